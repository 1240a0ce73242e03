{-# LANGUAGE DerivingStrategies #-}

-- | Whole numbers of any size that are never negative.
module Numeric.Natural (Natural) where

import Data.Bits
import Hsjvm.Base (Cause (Underflowed), Failure (..), raise)
import Hsjvm.Ix (Ix)
import Hsjvm.Read (Read (..), readListPrecDefault)
import Hsjvm.ReadPrec (pfail)

newtype Natural = Natural Integer
  deriving newtype (Eq, Ord, Show, Real, Integral, Ix)

checked :: Integer -> Natural
checked n = if n < 0 then raise (Failure Underflowed "arithmetic underflow") else Natural n

instance Num Natural where
  Natural m + Natural n = Natural (m + n)
  Natural m - Natural n = checked (m - n)
  Natural m * Natural n = Natural (m * n)
  negate (Natural n) = checked (negate n)
  abs n = n
  signum (Natural n) = Natural (signum n)
  fromInteger = checked

instance Enum Natural where
  succ n = n + 1
  pred n = n - 1
  toEnum n
    | n < 0 = errorWithoutStackTrace "toEnum: unexpected negative Int"
    | otherwise = Natural (toInteger n)
  fromEnum (Natural n) = fromEnum n
  enumFrom (Natural first) = map Natural [first ..]
  enumFromThen (Natural first) (Natural second) =
    map Natural (if second >= first then [first, second ..] else [first, second .. 0])
  enumFromTo (Natural first) (Natural limit) = map Natural [first .. limit]
  enumFromThenTo (Natural first) (Natural second) (Natural limit) =
    map Natural [first, second .. limit]

instance Read Natural where
  readPrec = readPrec >>= \n -> if n < 0 then pfail else pure (Natural n)
  readListPrec = readListPrecDefault

instance Bits Natural where
  Natural m .&. Natural n = Natural (m .&. n)
  Natural m .|. Natural n = Natural (m .|. n)
  xor (Natural m) (Natural n) = Natural (xor m n)
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shift (Natural n) count = Natural (shift n count)
  rotate = shift
  zeroBits = Natural 0
  bit = Natural . bit
  clearBit (Natural n) position = Natural (clearBit n position)
  testBit (Natural n) = testBit n
  popCount (Natural n) = popCount n
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False
