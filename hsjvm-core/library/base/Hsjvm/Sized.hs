-- | Integers of a fixed size. Each holds an 'Int' whose upper bits repeat its sign, or are zero if
-- it has none. "Data.Int" and "Data.Word" derive the instances via 'Narrow'.
module Hsjvm.Sized where

import Data.Bits
import Hsjvm.Base (Num (..), andInt, shiftLeftInt, shiftRightInt, shiftRightUnsigned)
import Hsjvm.Enum (noPredecessor, noSuccessor)
import Hsjvm.Ix
import Hsjvm.Read (Read (..), plainIntegral, readIntegral, readListPrecDefault)
import Hsjvm.Real (Integral (..), overflow)
import Hsjvm.Word

newtype Int8 = I8 Int
newtype Int16 = I16 Int
newtype Int32 = I32 Int
newtype Int64 = I64 Int
newtype Word8 = W8 Int
newtype Word16 = W16 Int
newtype Word32 = W32 Int
newtype Word64 = W64 Int

-- | The types whose values are all values of 'Int'. The last three ignore their argument.
class Sized a where
  narrow :: Int -> a
  widen :: a -> Int
  width :: a -> Int
  signed :: a -> Bool
  sizedName :: a -> String

instance Sized Int8 where
  narrow n = I8 (narrow8 n)
  widen (I8 n) = n
  width _ = 8
  signed _ = True
  sizedName _ = "Int8"

instance Sized Int16 where
  narrow n = I16 (narrow16 n)
  widen (I16 n) = n
  width _ = 16
  signed _ = True
  sizedName _ = "Int16"

instance Sized Int32 where
  narrow n = I32 (narrow32 n)
  widen (I32 n) = n
  width _ = 32
  signed _ = True
  sizedName _ = "Int32"

instance Sized Int64 where
  narrow n = I64 n
  widen (I64 n) = n
  width _ = 64
  signed _ = True
  sizedName _ = "Int64"

instance Sized Word8 where
  narrow n = W8 (andInt n 0xFF)
  widen (W8 n) = n
  width _ = 8
  signed _ = False
  sizedName _ = "Word8"

instance Sized Word16 where
  narrow n = W16 (andInt n 0xFFFF)
  widen (W16 n) = n
  width _ = 16
  signed _ = False
  sizedName _ = "Word16"

instance Sized Word32 where
  narrow n = W32 (andInt n 0xFFFFFFFF)
  widen (W32 n) = n
  width _ = 32
  signed _ = False
  sizedName _ = "Word32"

foreign import prim "long.narrow8" narrow8 :: Int -> Int
foreign import prim "long.narrow16" narrow16 :: Int -> Int
foreign import prim "long.narrow32" narrow32 :: Int -> Int

newtype Narrow a = Narrow a

wrap :: Sized a => Int -> Narrow a
wrap n = Narrow (narrow n)
{-# INLINE wrap #-}

value :: Sized a => Narrow a -> Int
value (Narrow x) = widen x
{-# INLINE value #-}

-- | The bits of a value, with zeros above them.
ownBits :: Sized a => Narrow a -> Int
ownBits (Narrow x) = widen x .&. shiftRightUnsigned (-1) (64 - width x)
{-# INLINE ownBits #-}

nameOf :: Sized a => Narrow a -> String
nameOf (Narrow x) = sizedName x

instance Sized a => Eq (Narrow a) where
  x == y = value x == value y
  x /= y = value x /= value y
  {-# INLINE (==) #-}
  {-# INLINE (/=) #-}

instance Sized a => Ord (Narrow a) where
  compare x y = compare (value x) (value y)
  x < y = value x < value y
  x <= y = value x <= value y
  x > y = value x > value y
  x >= y = value x >= value y
  {-# INLINE compare #-}
  {-# INLINE (<) #-}
  {-# INLINE (<=) #-}
  {-# INLINE (>) #-}
  {-# INLINE (>=) #-}

instance Sized a => Bounded (Narrow a) where
  minBound = wrap (if signed sample then shiftLeftInt 1 (width sample - 1) else 0)
    where
      sample = narrow 0 :: a
  maxBound = wrap (value (minBound :: Narrow a) - 1)
  {-# INLINE minBound #-}
  {-# INLINE maxBound #-}

instance Sized a => Num (Narrow a) where
  x + y = wrap (value x + value y)
  x - y = wrap (value x - value y)
  x * y = wrap (value x * value y)
  negate x = wrap (negate (value x))
  abs x = wrap (abs (value x))
  signum x = wrap (signum (value x))
  fromInteger n = wrap (fromInteger n)
  fromSigned n = wrap n
  fromUnsigned n = wrap n
  {-# INLINE (+) #-}
  {-# INLINE (-) #-}
  {-# INLINE (*) #-}
  {-# INLINE negate #-}
  {-# INLINE fromInteger #-}
  {-# INLINE fromSigned #-}
  {-# INLINE fromUnsigned #-}

instance Sized a => Real (Narrow a) where
  toRational x = toRational (value x)

instance Sized a => Integral (Narrow a) where
  quot n d = if value d == -1 && n == minBound then overflow else wrap (value n `quot` value d)
  div n d = if value d == -1 && n == minBound then overflow else wrap (value n `div` value d)
  rem n d = wrap (value n `rem` value d)
  mod n d = wrap (value n `mod` value d)
  quotRem n d = let !q = quot n d; !r = n - q * d in (q, r)
  divMod n d = let !q = div n d; !r = n - q * d in (q, r)
  toInteger x = toInteger (value x)
  convertIntegral x = fromSigned (value x)
  isEven x = even (value x)
  {-# INLINE quot #-}
  {-# INLINE div #-}
  {-# INLINE rem #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}
  {-# INLINE toInteger #-}
  {-# INLINE convertIntegral #-}
  {-# INLINE isEven #-}

instance Sized a => Enum (Narrow a) where
  succ x = if x == maxBound then noSuccessor "Enum" (nameOf x) else wrap (value x + 1)
  pred x = if x == minBound then noPredecessor "Enum" (nameOf x) else wrap (value x - 1)
  toEnum n
    | value x == n = x
    | otherwise = outsideBounds (nameOf x) n (limit minBound) (limit maxBound)
    where
      x = wrap n
      limit = toInteger :: Narrow a -> Integer
  fromEnum = value
  enumFrom x = enumFromTo x maxBound
  enumFromThen x y = enumFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo x z = [wrap n | n <- [value x .. value z]]
  enumFromThenTo x y z = [wrap n | n <- [value x, value y .. value z]]
  {-# INLINE fromEnum #-}
  {-# INLINE enumFromTo #-}

instance Sized a => Show (Narrow a) where
  showsPrec precedence x = showsPrec precedence (value x)

instance Sized a => Read (Narrow a) where
  readPrec = readIntegral
  readListPrec = readListPrecDefault
  readPlainly = plainIntegral

instance Sized a => Ix (Narrow a) where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = value i - value low
  inRange = between
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}

instance Sized a => Bits (Narrow a) where
  x .&. y = wrap (value x .&. value y)
  x .|. y = wrap (value x .|. value y)
  xor x y = wrap (value x `xor` value y)
  complement x = wrap (complement (value x))
  shiftL x n = wrap (value x `shiftL` n)
  shiftR x n = wrap (value x `shiftR` n)
  unsafeShiftL x n = wrap (shiftLeftInt (value x) n)
  unsafeShiftR x n = wrap (shiftRightInt (value x) n)
  rotate x n = wrap (shiftLeftInt (ownBits x) left .|. shiftRightUnsigned (ownBits x) (size - left))
    where
      size = finiteBitSize x
      left = n .&. (size - 1)
  zeroBits = wrap 0
  bit n = wrap (bit n)
  testBit x n = testBit (ownBits x) n
  popCount x = popCount (ownBits x)
  bitSizeMaybe (Narrow x) = Just (width x)
  isSigned (Narrow x) = signed x
  {-# INLINE (.&.) #-}
  {-# INLINE (.|.) #-}
  {-# INLINE xor #-}
  {-# INLINE complement #-}
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE unsafeShiftL #-}
  {-# INLINE unsafeShiftR #-}
  {-# INLINE rotate #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}
  {-# INLINE popCount #-}

instance Sized a => FiniteBits (Narrow a) where
  finiteBitSize (Narrow x) = width x
  countLeadingZeros x = countLeadingZeros (ownBits x) - (64 - finiteBitSize x)
  countTrailingZeros x = min (finiteBitSize x) (countTrailingZeros (value x))
  {-# INLINE finiteBitSize #-}
  {-# INLINE countLeadingZeros #-}
  {-# INLINE countTrailingZeros #-}
