-- | Reading numbers from strict strings.
module Hsjvm.Packed.Digits (digitsValue) where

import Data.Char (digitToInt)
import Hsjvm.Packed
import Hsjvm.Packed.Strict qualified as Strict

-- | The value of digits in a base up to 16. Halving keeps long numbers from taking quadratic time.
digitsValue :: Element s Char => Int -> s -> Integer
digitsValue base digits
  | units digits <= 15 = toInteger (Strict.foldl' (\n c -> n * base + digitToInt c) 0 digits)
  | otherwise = digitsValue base high * toInteger base ^ units low + digitsValue base low
  where
    (high, low) = Strict.splitUnits (units digits `quot` 2) digits
