-- Lists still stream in a program that forks and throws to threads, and inside handlers.
-- args: 4000000
-- heap: 48m
import Control.Concurrent
import Control.Exception
import Data.List (foldl')
import System.Environment (getArgs)
import System.Timeout

naturals :: [Int]
naturals = 0 : map (+ 1) naturals

total :: [Int] -> Maybe Int
total xs = Just (foldl' (+) 0 xs)
{-# NOINLINE total #-}

numbers :: Int -> [Int]
numbers n = [1 .. n]
{-# NOINLINE numbers #-}

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  timeout 100000000 (mapM evaluate (total (numbers n))) >>= print
  done <- newEmptyMVar
  let xs = numbers (n + 1)
  _ <- forkIO (print (total xs) `finally` putMVar done ())
  takeMVar done
  let ys = numbers (n + 2)
  bracket (return ()) return (\() -> mask_ (print (last ys)))
  case break (> n) (numbers (n + 3)) of
    (small, rest) -> print (length small) >> print rest
  print (foldl' (\s x -> s + x) 0 (takeWhile (< n) naturals))
