{-# LANGUAGE NoImplicitPrelude #-}

-- | Unsigned 64-bit numbers.
module Hsjvm.Word (Word (..), unsignedToEnum, unsignedFromEnum, outsideBounds) where

import Hsjvm.Base
import Hsjvm.Enum
import Hsjvm.Real
import Hsjvm.Show

newtype Word = Word Int
  deriving (Eq)

-- | Maps the order of words onto that of signed numbers, and back.
flipSign :: Int -> Int
flipSign bits = xorInt bits minBound

instance Ord Word where
  compare (Word x) (Word y) = compare (flipSign x) (flipSign y)
  Word x < Word y = flipSign x < flipSign y
  Word x <= Word y = flipSign x <= flipSign y
  Word x > Word y = flipSign x > flipSign y
  Word x >= Word y = flipSign x >= flipSign y

instance Bounded Word where
  minBound = Word 0
  maxBound = Word (-1)

instance Num Word where
  Word x + Word y = Word (x + y)
  Word x - Word y = Word (x - y)
  Word x * Word y = Word (x * y)
  negate (Word x) = Word (negate x)
  abs x = x
  signum (Word x) = Word (if x == 0 then 0 else 1)
  fromInteger n = Word (fromInteger n)
  fromSigned = Word
  fromUnsigned = Word
  {-# INLINE fromInteger #-}

instance Real Word where
  toRational x = toInteger x :% 1

instance Integral Word where
  quot (Word !n) (Word d) = if d == 0 then divisionByZero else Word (quotUnsigned n d)
  rem (Word !n) (Word d) = if d == 0 then divisionByZero else Word (n - quotUnsigned n d * d)
  div = quot
  mod = rem
  quotRem n d = let !q = quot n d; !r = n - q * d in (q, r)
  divMod = quotRem
  toInteger (Word x) = unsignedInteger x
  convertIntegral (Word x) = fromUnsigned x
  isEven (Word x) = isEven x
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE quotRem #-}
  {-# INLINE convertIntegral #-}

foreign import runtime "Integers.quotUnsigned" quotUnsigned :: Int -> Int -> Int

instance Enum Word where
  succ x = if x == maxBound then noSuccessor "Enum" "Word" else x + Word 1
  pred x = if x == minBound then noPredecessor "Enum" "Word" else x - Word 1
  toEnum = unsignedToEnum "Word"
  fromEnum = unsignedFromEnum "Word"
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo (Word x) (Word z) = [Word (flipSign n) | n <- enumFromToInt (flipSign x) (flipSign z)]
  enumFromThenTo (Word x) (Word y) (Word z) =
    [Word (flipSign n) | n <- enumFromThenToInt (flipSign x) (flipSign y) (flipSign z)]
  {-# INLINE enumFromTo #-}

instance Show Word where
  showsPrec _ x = showsInteger (toInteger x)

unsignedToEnum :: String -> Int -> Word
unsignedToEnum typeName n
  | n >= 0 = Word n
  | otherwise = outsideBounds typeName n 0 (toInteger (maxBound :: Word))

unsignedFromEnum :: String -> Word -> Int
unsignedFromEnum typeName (Word x) = if x >= 0 then x else tooLargeForInt typeName (Word x)

tooLargeForInt :: String -> Word -> a
tooLargeForInt typeName x = errorWithoutStackTrace $
  "Enum.fromEnum{" ++ typeName ++ "}: value (" ++ show x ++ ") is outside of Int's bounds "
    ++ showsTuple [showsInt minBound, showsInt maxBound] ""
{-# NOINLINE tooLargeForInt #-}

outsideBounds :: String -> Int -> Integer -> Integer -> a
outsideBounds typeName n least greatest = errorWithoutStackTrace $
  "Enum.toEnum{" ++ typeName ++ "}: tag (" ++ show n ++ ") is outside of bounds "
    ++ showsTuple [shows least, shows greatest] ""
{-# NOINLINE outsideBounds #-}
