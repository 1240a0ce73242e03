-- | Whole numbers that are never negative.
module GHC.Natural (Natural, minusNaturalMaybe, naturalToInteger, naturalFromInteger) where

import Numeric.Natural

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe m n = if m >= n then Just (m - n) else Nothing

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger
