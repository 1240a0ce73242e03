-- Haskell 98 has n + k patterns and datatype contexts, and a nested block need not be indented.
{-# LANGUAGE Haskell98 #-}
import Control.Monad (when)

data Eq a => Set a = Set [a] deriving Show

factorial :: Integer -> Integer
factorial 0 = 1
factorial (n + 1) = (n + 1) * factorial n

halve :: Int -> Maybe Int
halve (n + 2) = fmap succ (halve n)
halve n = if n == 0 then Just 0 else Nothing

foreign, forall :: Int
foreign = 1
forall = 2

main :: IO ()
main = do
  print (factorial 20, map halve [-2, 0, 1, 6], Set [foreign, forall])
  when True $ do
  putStrLn "first"
  putStrLn "second"
