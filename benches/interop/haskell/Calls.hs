-- | The exports that CallTimes.java measures.
module Calls () where

foreign export java "bench.Calls.add" add :: Int -> Int -> Int
foreign export java "bench.Calls.total" total :: [Int] -> Double -> IO Double
foreign export java "bench.Calls.fibonacci" fibonacci :: Int -> Int

add :: Int -> Int -> Int
add a b = a + b

total :: [Int] -> Double -> IO Double
total prices tax = pure (fromIntegral (sum prices) * (1 + tax))

-- | Recursive, so each call moves to a thread with a deep stack.
fibonacci :: Int -> Int
fibonacci n = if n < 2 then n else fibonacci (n - 1) + fibonacci (n - 2)
