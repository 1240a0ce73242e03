-- Integers on both sides of each size at which an algorithm gives way to another, with runs of ones
-- and zeros that make carries travel and quotient guesses miss. Each line digests one operation.
import Data.Bits
import Data.List (foldl')

numbers :: [Integer]
numbers =
  [ sign * n
  | bits <- [1, 30, 31, 32, 61, 62, 63, 64, 124, 125, 500, 1984, 3100, 7000, 37200, 90000]
  , (sign, n) <- [(1, bit bits), (-1, bit bits - 1), (1, 3 ^ (bits * 5 `div` 8)), (-1, bit bits - bit (bits `div` 2) + 5)]
  ]

digest :: [Integer] -> Integer
digest = foldl' (\h n -> (h * 31 + n `mod` 1000000007 + toInteger (popCount n)) `mod` 998244353) 0

main :: IO ()
main = do
  let table name f = putStrLn (name ++ " " ++ show (digest [f a b | a <- numbers, b <- numbers]))
      modest = filter ((< bit 8000) . abs) numbers
  mapM_ (uncurry table)
    [ ("+", (+)), ("-", (-)), ("*", (*)), ("quot", quot), ("rem", rem), ("div", div), ("mod", mod)
    , ("and", (.&.)), ("or", (.|.)), ("xor", xor), ("compare", \a b -> toInteger (fromEnum (compare a b)))
    ]
  print (digest [gcd (a * c) (b * c) | a <- modest, b <- modest, let c = 7 ^ 40])
  print (digest [shift n by | n <- numbers, by <- [-100000, -125, -62, -1, 0, 1, 61, 62, 200]])
  print (length [() | n <- numbers, i <- [0, 61, 62, 63, 64, 3000], testBit n i])
  print (all (\n -> read (show n) == n) numbers, sum (map (length . show) numbers))
  print [10 ^ 36, 10 ^ 36 - 1, 10 ^ 72 + 1, -(2 ^ 63), 2 ^ 63, -340282366920938463463374607431768211456]
