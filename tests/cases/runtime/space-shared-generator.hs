-- An inner generator that ignores the outer one is shared, and yet a long one streams.
-- heap: 64m
-- ghc: -fno-full-laziness
import Data.List (foldl')

upTo :: Int -> [Int]
upTo n = [1 .. n]
{-# NOINLINE upTo #-}

main :: IO ()
main = print (foldl' (+) 0 [x * y | x <- [1 .. 3], y <- upTo 4000000])
