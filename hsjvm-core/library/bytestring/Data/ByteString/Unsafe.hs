-- | Operations on strict ByteStrings that do not check their bounds.
module Data.ByteString.Unsafe
  ( unsafeHead, unsafeLast, unsafeTail, unsafeInit, unsafeIndex, unsafeTake, unsafeDrop
  ) where

import Data.Word (Word8)
import Hsjvm.ByteString
import Hsjvm.Packed

unsafeHead, unsafeLast :: ByteString -> Word8
unsafeHead s = startingAt s 0
unsafeLast s = endingAt s (units s)

unsafeTail, unsafeInit :: ByteString -> ByteString
unsafeTail = dropUnits 1
unsafeInit s = takeUnits (units s - 1) s

unsafeIndex :: ByteString -> Int -> Word8
unsafeIndex = startingAt

unsafeTake, unsafeDrop :: Int -> ByteString -> ByteString
unsafeTake = takeUnits
unsafeDrop = dropUnits
