-- What is generalised, over which constraints, and what is left to defaulting.
{-# LANGUAGE FlexibleContexts, ScopedTypeVariables, BangPatterns #-}
import Data.List (genericLength)

-- A recursive group whose members need different parts of its context.
ping n x = if n <= 0 then show (x + 1) else pong (n - 1) ++ ping (n - 1) x
pong n = if n <= 0 then "end" else ping (n - 1) 7

evens (x : xs) = x : odds xs
evens [] = []
odds (_ : xs) = evens xs
odds [] = []

-- Restricted, and decided by a later use.
limit = 10
scaled = map (* limit) [1.5, 2]

(left, right) = (id, const)

count, total :: Int
(count, total) = (length xs, sum xs) where xs = [1 .. 4]

nothing :: Maybe a
Just nothing = Just Nothing

average xs = sum xs / genericLength xs

outer x = let inner y = (x + 1, y + 1)
              twice f = f . f
          in (inner (1 :: Int), inner 2.5, twice succ 'a', twice not True)

nested a = let f b = let g c = show a ++ show b ++ show c in g 'c' ++ g () in f True ++ f [a]

pairs x = [x] == [x] && (x, x) < (x, x)

scoped (xs :: [a]) = let ys :: [a]; ys = reverse xs in ys ++ xs

strict n = let !m = n * 2; (q, r) = m `divMod` 3 in q + r

signedOdd :: Integral a => a -> Bool
signedOdd 0 = False
signedOdd n = unsignedEven (n - 1) && unsignedEven (0 :: Int)
unsignedEven 0 = True
unsignedEven n = signedOdd (n - 1)

main = do
  print (evens "abcdef", odds [1 .. 5], scaled, limit)
  print (left 'a', left True, right 'a' (), count, total, nothing :: Maybe (), nothing == Just 'x')
  print (average [1, 2, 6], outer 1, nested 0, pairs 'a', scoped "ab", strict 5, signedOdd 7)
  print (ping 3 0.5, pong 2)
  let size = fromIntegral (length "abc")
      none = []
  print (size / 2, 'a' : none, True : none, 2 ^ 70, truncate 1e3, toEnum 65 `asTypeOf` 'x')
