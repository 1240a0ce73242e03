-- | Floating-point numbers in a chosen notation and precision.
module Hsjvm.FloatFormat (Notation (..), formatFloating, floatToDigits) where

import Hsjvm.Base (ord, unsafeChr)
import Hsjvm.JavaString

data Decimals

foreign import runtime "Decimals.generate"
  generate :: Int -> Integer -> Int -> Int -> Int -> Decimals
foreign import runtime "Decimals.digits" decimalDigits :: Decimals -> JavaString
foreign import runtime "Decimals.exponent" decimalExponent :: Decimals -> Int

-- | The shortest digits that identify a number that is not negative, and the power of the base
-- by which to scale them, with the point in front.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x
  | x == 0 = ([0], 0)
  | otherwise = ([ord d - ord '0' | d <- digits], decimalExponent decimals)
  where
    (mantissa, scale) = decodeFloat x
    leastScale = fst (floatRange x) - floatDigits x
    decimals = generate (fromInteger base) (abs mantissa) scale (floatDigits x) leastScale
    digits = fromJavaString (decimalDigits decimals)

data Notation = Exponential | Fixed | General

-- | Takes the number of places, and whether to keep a point that no digit follows.
formatFloating :: RealFloat a => Notation -> Maybe Int -> Bool -> a -> String
formatFloating notation places keepsPoint x
  | isNaN x = "NaN"
  | isInfinite x = if x < 0 then "-Infinity" else "Infinity"
  | x < 0 || isNegativeZero x = '-' : format (floatToDigits 10 (negate x))
  | otherwise = format (floatToDigits 10 x)
  where
    format (digits, scale) = case notation of
      Fixed -> fixed (max 0 <$> places) keepsPoint digits scale
      General | scale >= 0 && scale <= 7 -> fixed (max 0 <$> places) keepsPoint digits scale
      _ -> exponential (max 0 <$> places) digits scale
{-# INLINE formatFloating #-}

fixed :: Maybe Int -> Bool -> [Int] -> Int -> String
fixed places keepsPoint digits scale = pointed keepsPoint (splitAt (length shown - count) shown)
  where
    count = maybe (max 1 (length digits - scale)) id places
    rounded = roundTo (scale + count) digits
    shown = replicate (count + 1 - length rounded) 0 ++ rounded

exponential :: Maybe Int -> [Int] -> Int -> String
exponential places digits scale = pointed False (splitAt 1 shown) ++ 'e' : show power
  where
    count = maybe (max 1 (length digits - 1)) id places
    rounded = roundTo (count + 1) digits
    shown = take (count + 1) (rounded ++ repeat 0)
    power = if null rounded then 0 else scale - 1 + length rounded - (count + 1)

pointed :: Bool -> ([Int], [Int]) -> String
pointed keepsPoint (whole, fraction) =
  spelt whole ++ (if null fraction && not keepsPoint then "" else '.' : spelt fraction)
  where
    spelt = map (\digit -> unsafeChr (ord '0' + digit))

-- | The whole number that the first so many digits make, with ties rounded to even. It has no
-- leading zeros, so zero has no digits.
roundTo :: Int -> [Int] -> [Int]
roundTo count digits
  | count < 0 = []
  | otherwise = dropWhile (== 0) (reverse (if roundsUp then increment kept else kept))
  where
    kept = reverse (take count (digits ++ repeat 0))
    roundsUp = case drop count digits of
      5 : rest -> any (> 0) rest || any odd (take 1 kept)
      rest -> any (> 5) (take 1 rest)
    increment (9 : higher) = 0 : increment higher
    increment (digit : higher) = digit + 1 : higher
    increment [] = [1]
