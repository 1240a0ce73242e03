-- | Operations on the bits of numbers.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  ) where

import Hsjvm.Base
  (andInt, orInt, shiftLeftInt, shiftRightInt, shiftRightUnsigned, xorInt)
import Hsjvm.Real (overflow, shiftInteger)
import Hsjvm.Word (Word (..))

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.), (.|.), xor :: a -> a -> a
  complement :: a -> a
  shift, rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit, clearBit, complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL, unsafeShiftL, shiftR, unsafeShiftR, rotateL, rotateR :: a -> Int -> a
  popCount :: a -> Int
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | shiftL, shiftR), (rotate | rotateL, rotateR),
              bitSizeMaybe, isSigned, testBit, bit, popCount #-}

  shift x n = if n < 0 then shiftR x (negate n) else shiftL x n
  rotate x n = if n < 0 then rotateR x (negate n) else rotateL x n
  zeroBits = clearBit (bit 0) 0
  setBit x n = x .|. bit n
  clearBit x n = x .&. complement (bit n)
  complementBit x n = x `xor` bit n
  bitSize x = maybe (errorWithoutStackTrace "bitSize is undefined") id (bitSizeMaybe x)
  shiftL x n = shift x n
  shiftR x n = shift x (negate n)
  unsafeShiftL x n = shiftL x n
  unsafeShiftR x n = shiftR x n
  rotateL x n = rotate x n
  rotateR x n = rotate x (negate n)
  {-# INLINE shift #-}
  {-# INLINE setBit #-}
  {-# INLINE clearBit #-}
  {-# INLINE complementBit #-}
  {-# INLINE rotateL #-}
  {-# INLINE rotateR #-}

class Bits b => FiniteBits b where
  finiteBitSize, countLeadingZeros, countTrailingZeros :: b -> Int
  countLeadingZeros x = clearAmong x (reverse [0 .. finiteBitSize x - 1])
  countTrailingZeros x = clearAmong x [0 .. finiteBitSize x - 1]
  {-# MINIMAL finiteBitSize #-}

clearAmong :: Bits a => a -> [Int] -> Int
clearAmong x positions = length (takeWhile (not . testBit x) positions)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault n = 1 `shiftL` n
{-# INLINE bitDefault #-}

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x n = x .&. bit n /= 0
{-# INLINE testBitDefault #-}

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = go 0
  where
    go !count x = if x == 0 then count else go (count + 1) (x .&. (x - 1))

toIntegralSized :: (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | x < 0 && not (isSigned y) = Nothing
  | toInteger y == toInteger x = Just y
  | otherwise = Nothing
  where
    y = fromIntegral x

-- | Gives the last argument for a count below 64, and the one before it for a greater count.
forCount :: Int -> a -> a -> a
forCount n beyond within
  | n .&. (-64) == 0 = within
  | n < 0 = overflow
  | otherwise = beyond
{-# INLINE forCount #-}

instance Bits Int where
  (.&.) = andInt
  (.|.) = orInt
  xor = xorInt
  complement = notInt
  shiftL !x n = forCount n 0 (shiftLeftInt x n)
  shiftR !x n = forCount n (shiftRightInt x 63) (shiftRightInt x n)
  unsafeShiftL = shiftLeftInt
  unsafeShiftR = shiftRightInt
  rotate x n = shiftLeftInt x n .|. shiftRightUnsigned x (negate n)
  zeroBits = 0
  bit = bitDefault
  testBit = testBitDefault
  popCount = popCountInt
  bitSizeMaybe _ = Just 64
  isSigned _ = True
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}

instance FiniteBits Int where
  finiteBitSize _ = 64
  countLeadingZeros = leadingZeros
  countTrailingZeros = trailingZeros

foreign import prim "long.not" notInt :: Int -> Int
foreign import prim "long.popCount" popCountInt :: Int -> Int
foreign import prim "long.leadingZeros" leadingZeros :: Int -> Int
foreign import prim "long.trailingZeros" trailingZeros :: Int -> Int

instance Bits Word where
  Word x .&. Word y = Word (x .&. y)
  Word x .|. Word y = Word (x .|. y)
  xor (Word x) (Word y) = Word (xor x y)
  complement (Word x) = Word (complement x)
  shiftL (Word x) n = Word (shiftL x n)
  shiftR (Word !x) n = Word (forCount n 0 (shiftRightUnsigned x n))
  unsafeShiftL (Word x) n = Word (shiftLeftInt x n)
  unsafeShiftR (Word x) n = Word (shiftRightUnsigned x n)
  rotate (Word x) n = Word (rotate x n)
  zeroBits = Word 0
  bit n = Word (bit n)
  testBit (Word x) n = testBit x n
  popCount (Word x) = popCount x
  bitSizeMaybe _ = Just 64
  isSigned _ = False
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE bit #-}
  {-# INLINE testBit #-}

instance FiniteBits Word where
  finiteBitSize _ = 64
  countLeadingZeros (Word x) = leadingZeros x
  countTrailingZeros (Word x) = trailingZeros x

instance Bits Integer where
  (.&.) = andInteger
  (.|.) = orInteger
  xor = xorInteger
  complement x = -1 - x
  shift = shiftInteger
  rotate = shiftInteger
  zeroBits = 0
  bit = shiftInteger 1
  testBit = testInteger
  popCount = popCountInteger
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  isSigned _ = True

foreign import runtime "Integers.and" andInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.or" orInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.xor" xorInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.testBit" testInteger :: Integer -> Int -> Bool
foreign import runtime "Integers.popCount" popCountInteger :: Integer -> Int

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x n = x && n == 0
  rotate x _ = x
  bit n = n == 0
  testBit x n = x && n == 0
  popCount = fromEnum
  bitSizeMaybe _ = Just 1
  isSigned _ = False

instance FiniteBits Bool where
  finiteBitSize _ = 1
