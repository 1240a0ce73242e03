{-# LANGUAGE DerivingVia #-}

-- | Unsigned integers of a fixed size.
module Data.Word
  ( Word, Word8, Word16, Word32, Word64
  , byteSwap16, byteSwap32, byteSwap64, bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import Data.Bits
import Hsjvm.Base (coerce)
import Hsjvm.Enum (noPredecessor, noSuccessor)
import Hsjvm.Ix (Ix)
import Hsjvm.Sized
import Hsjvm.Word

deriving via Narrow Word8 instance Eq Word8
deriving via Narrow Word8 instance Ord Word8
deriving via Narrow Word8 instance Bounded Word8
deriving via Narrow Word8 instance Enum Word8
deriving via Narrow Word8 instance Num Word8
deriving via Narrow Word8 instance Real Word8
deriving via Narrow Word8 instance Integral Word8
deriving via Narrow Word8 instance Show Word8
deriving via Narrow Word8 instance Read Word8
deriving via Narrow Word8 instance Ix Word8
deriving via Narrow Word8 instance Bits Word8
deriving via Narrow Word8 instance FiniteBits Word8

deriving via Narrow Word16 instance Eq Word16
deriving via Narrow Word16 instance Ord Word16
deriving via Narrow Word16 instance Bounded Word16
deriving via Narrow Word16 instance Enum Word16
deriving via Narrow Word16 instance Num Word16
deriving via Narrow Word16 instance Real Word16
deriving via Narrow Word16 instance Integral Word16
deriving via Narrow Word16 instance Show Word16
deriving via Narrow Word16 instance Read Word16
deriving via Narrow Word16 instance Ix Word16
deriving via Narrow Word16 instance Bits Word16
deriving via Narrow Word16 instance FiniteBits Word16

deriving via Narrow Word32 instance Eq Word32
deriving via Narrow Word32 instance Ord Word32
deriving via Narrow Word32 instance Bounded Word32
deriving via Narrow Word32 instance Enum Word32
deriving via Narrow Word32 instance Num Word32
deriving via Narrow Word32 instance Real Word32
deriving via Narrow Word32 instance Integral Word32
deriving via Narrow Word32 instance Show Word32
deriving via Narrow Word32 instance Read Word32
deriving via Narrow Word32 instance Ix Word32
deriving via Narrow Word32 instance Bits Word32
deriving via Narrow Word32 instance FiniteBits Word32

deriving via Word instance Eq Word64
deriving via Word instance Ord Word64
deriving via Word instance Bounded Word64
deriving via Word instance Num Word64
deriving via Word instance Real Word64
deriving via Word instance Integral Word64
deriving via Word instance Show Word64
deriving via Word instance Read Word64
deriving via Word instance Ix Word64
deriving via Word instance Bits Word64
deriving via Word instance FiniteBits Word64

instance Enum Word64 where
  succ x = if x == maxBound then noSuccessor "Enum" "Word64" else x + 1
  pred x = if x == minBound then noPredecessor "Enum" "Word64" else x - 1
  toEnum n = coerce (unsignedToEnum "Word64" n)
  fromEnum x = unsignedFromEnum "Word64" (coerce x)
  enumFrom = coerce (enumFrom @Word)
  enumFromThen = coerce (enumFromThen @Word)
  enumFromTo = coerce (enumFromTo @Word)
  enumFromThenTo = coerce (enumFromThenTo @Word)

byteSwap16 :: Word16 -> Word16
byteSwap16 (W16 x) = narrow (reverseBytes x `shiftR` 48)

byteSwap32 :: Word32 -> Word32
byteSwap32 (W32 x) = narrow (reverseBytes x `shiftR` 32)

byteSwap64 :: Word64 -> Word64
byteSwap64 (W64 x) = W64 (reverseBytes x)

bitReverse8 :: Word8 -> Word8
bitReverse8 (W8 x) = narrow (reverseBits x `shiftR` 56)

bitReverse16 :: Word16 -> Word16
bitReverse16 (W16 x) = narrow (reverseBits x `shiftR` 48)

bitReverse32 :: Word32 -> Word32
bitReverse32 (W32 x) = narrow (reverseBits x `shiftR` 32)

bitReverse64 :: Word64 -> Word64
bitReverse64 (W64 x) = W64 (reverseBits x)

foreign import runtime "Integers.reverseBytes" reverseBytes :: Int -> Int
foreign import runtime "Integers.reverseBits" reverseBits :: Int -> Int
