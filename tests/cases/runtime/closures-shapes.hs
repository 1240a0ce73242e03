-- Cyclic values, local functions of many shapes, and calls of every width.
-- args: 3
import Data.Function (fix)
import System.Environment (getArgs)

data Ring = Ring {label :: !Int, weight :: !Double, following :: Ring}

data Shape = Dot | Line !Double | Blank | Box !Float Int | Gap | Star !Char [Shape] | End
  deriving (Eq, Ord, Show)

ones, alternating :: [Int]
ones = 1 : ones
alternating = 0 : 1 : alternating

first, second :: Ring
first = Ring 1 0.5 second
second = Ring 2 1.5 first

knots :: Int -> Double -> [Int]
knots n scale = take 7 (zipWith (+) ups (map label (iterate following here)))
  where
    here = Ring n scale there
    there = Ring (round (weight here * 4)) 0 here
    (ups, downs) = (n : map step downs, n + 1 : map negate ups)
    step k = if k > 100 then head ups else twice step' k
    step' k = k + label there + n + floor scale
    twice f = f . f
{-# NOINLINE knots #-}

machine :: Int -> Int -> Int -> Int -> [Int] -> [Int]
machine a b c d = low
  where
    low [] = [a, b]
    low (x : xs) = if x > c then high xs else x + a : low xs
    high [] = [c, d]
    high (x : xs) = if x < b then low xs else concatMap high [xs | x == d] ++ [x]
{-# NOINLINE machine #-}

nine :: Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int -> Int
nine a b c d e f g h i j =
  foldl (\sofar digit -> 10 * sofar + digit) 0 [a, b, c, d, e, f, g, h, i, j]
{-# NOINLINE nine #-}

opaque :: a -> a
opaque x = x
{-# NOINLINE opaque #-}

classify :: Int -> String
classify n = case n of
  0 -> "zero"
  1 -> "one"
  2 -> "two"
  -1000 -> "far"
  7 -> "seven"
  _ -> "other"
{-# NOINLINE classify #-}

main :: IO ()
main = do
  [n] <- map read <$> getArgs
  print (take n ones, take 5 alternating, map weight (take n (iterate following first)))
  print (knots n 1.25, machine 1 2 n 9 [1, 5, 9, 4, 1, 3, 8])
  print (opaque nine 1 2 n 4 5 6 7 8 9 0, opaque (opaque nine 1 2 n 4 5 6 7 8) 9 0)
  print (opaque (\a b -> opaque (\c -> opaque (nine a b c))) 9 8 7 6 5 4 n 2 1 0)
  print (fix (\go k -> if k == 0 then 1 else k * go (k - 1)) n)
  print (map classify [n - 3, 2 ^ 32 + n - 2, n + 4, -1000, minBound])
  let shapes = opaque [End, Star '\x1F600' [Gap], Dot, Box 1.5 n, Blank, Line (0 / 0), Line 2]
  print (shapes, [compare x y | (x, y) <- zip shapes (tail shapes)], map (== Blank) shapes)
  print [(x `div` 4, x `mod` 8, x `quot` 4, x `rem` 8) | x <- opaque [n - 12, n + 6]]
