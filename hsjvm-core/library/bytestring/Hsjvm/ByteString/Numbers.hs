-- | Reading decimal integers from the front of a strict ByteString.
module Hsjvm.ByteString.Numbers (readInt, readInteger) where

import Data.Char (isDigit, ord)
import Hsjvm.ByteString
import Hsjvm.Packed
import Hsjvm.Packed.Digits
import Hsjvm.Packed.Strict qualified as Strict

-- | Wraps around on overflow.
readInt :: ByteString -> Maybe (Int, ByteString)
readInt s = readSigned (Strict.foldl' (\n c -> n * 10 + ord c - ord '0') 0) s
{-# INLINE readInt #-}

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = readSigned (digitsValue 10)

readSigned :: Num a => (ByteString -> a) -> ByteString -> Maybe (a, ByteString)
readSigned valueOf !s
  | end == start = Nothing
  | otherwise =
      let !magnitude = valueOf (slice start (end - start) s)
          !value = if sign == '-' then negate magnitude else magnitude
          !rest = dropUnits end s
       in Just (value, rest)
  where
    !sign = if Strict.null s then ' ' else startingAt s 0
    !start = if sign == '-' || sign == '+' then 1 else 0
    !end = Strict.skipForwards isDigit s start
{-# INLINE readSigned #-}
