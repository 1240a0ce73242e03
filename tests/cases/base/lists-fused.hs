-- Fused list functions give the results of the plain ones, and look at no more of their input.
import Control.Exception
import Data.List

attempt :: Show a => a -> IO ()
attempt x = try (evaluate (length (show x))) >>= either (\(ErrorCall message) -> putStrLn message) (\_ -> print x)

opaque :: a -> a
opaque x = x
{-# NOINLINE opaque #-}

main :: IO ()
main = mapM_ run [0, 1, 5]

run :: Int -> IO ()
run n = do
  attempt (maximum (map negate [1 .. n]))
  attempt (minimum [x * x - 4 * x | x <- [1 .. n]])
  attempt (foldl1' (-) (filter odd [1 .. n]))
  attempt (maximumBy (\a b -> compare (fst a) (fst b)) [(x `div` 2, x) | x <- [1 .. n]])
  attempt (minimumBy (\a b -> compare (fst a) (fst b)) [(x `div` 3, x) | x <- [1 .. n]])
  attempt (sum (scanl (+) 7 [1 .. n]), take 1 (scanl (+) n (map succ (opaque undefined))))
  attempt (length (scanl (\_ _ -> undefined) n [1 .. n]))
  attempt (zip (opaque [1 .. n]) (map succ (opaque ([1 .. n] ++ error "second list"))))
  attempt (zip (opaque ([1 .. n] ++ error "first list")) [1 .. n])
  attempt (sum (zipWith (*) (opaque (cycle [1, -1])) (filter even [1 .. 3 * n])))
  attempt (zip3 [1 .. n] (opaque "ab") (opaque (True : False : error "third list")))
  attempt (zipWith3 (\a b c -> a + b * c) [1 .. n] (opaque [2 ..]) (opaque [3, 4, 5]))
  let names = opaque (map show [1 .. n])
  attempt ("[" ++ intercalate ", " names ++ "]", unwords names ++ ".", unlines names ++ "end")
  attempt (take 2 (intercalate "-" (opaque ("ab" : undefined)) ++ "!"))
  attempt (take 2 (unwords (opaque ("ab" : undefined)) ++ "!"), take 3 (unlines (opaque ("ab" : undefined)) ++ "!"))
