-- | Exact fractions.
module Data.Ratio (Ratio, Rational, (%), numerator, denominator, approxRational) where

import Hsjvm.Real (Ratio, denominator, numerator, (%))

-- | The simplest fraction that differs from a number by at most a tolerance.
approxRational :: RealFrac a => a -> a -> Rational
approxRational x tolerance
  | low > 0 = simplest low high
  | high < 0 = negate (simplest (negate high) (negate low))
  | otherwise = 0
  where
    low = toRational x - abs (toRational tolerance)
    high = toRational x + abs (toRational tolerance)

-- | Follows the continued fractions of two positive numbers for as long as they agree.
simplest :: Rational -> Rational -> Rational
simplest low high
  | whole == low = whole
  | whole + 1 <= high = whole + 1
  | otherwise = whole + recip (simplest (recip (high - whole)) (recip (low - whole)))
  where
    whole = fromInteger (floor low)
