-- | The strict ByteString type and its instances.
module Hsjvm.ByteString
  ( ByteString (..), Bytes, fromBytes, withBytes, byteAt, index, sort, addUtf8
  , bytesToJava, bytesFromJava
  ) where

import Data.String (IsString (..))
import Data.Word (Word8)
import Hsjvm.DeepSeq
import Hsjvm.Packed
import Hsjvm.Packed.Strict qualified as Strict

-- | A @byte[]@.
data Bytes

-- | An array, an offset and a length.
data ByteString = ByteString !Bytes !Int !Int

foreign import prim "array.byte.index" indexBytes :: Bytes -> Int -> Int
foreign import prim "array.byte.length" lengthBytes :: Bytes -> Int
foreign import prim "long.and" masked :: Int -> Int -> Int
foreign import prim "long.id" asWord8 :: Int -> Word8
foreign import prim "long.id" asChar :: Int -> Char

foreign import runtime "Bytes.compare" compareBytes :: Bytes -> Int -> Int -> Slice Int
foreign import runtime "Bytes.search" searchBytes :: Bytes -> Int -> Int -> Slice Int
foreign import runtime "Bytes.reverse" reverseBytes :: Slice Bytes
foreign import runtime "Bytes.sort" sortBytes :: Slice Bytes
foreign import runtime "Bytes.copy" copyBytes :: Slice (IO Bytes)
foreign import runtime "Bytes.newBuffer" newBytes :: Int -> IO (Buffer ByteString)
foreign import runtime "Bytes.add" addWord8 :: Buffer ByteString -> Word8 -> IO ()
foreign import runtime "Bytes.addChar8" addChar8 :: Buffer ByteString -> Char -> IO ()
foreign import runtime "Bytes.addUtf8" addUtf8 :: Buffer ByteString -> Char -> IO ()
foreign import runtime "Bytes.addSlice" addSlice :: Buffer ByteString -> Slice (IO ())
foreign import runtime "Bytes.filled" filledBytes :: Buffer ByteString -> IO Int
foreign import runtime "Bytes.drain" drainBytes :: Buffer ByteString -> IO Bytes

type Slice result = Bytes -> Int -> Int -> result

withBytes :: (Bytes -> Int -> Int -> a) -> ByteString -> a
withBytes use (ByteString bytes offset count) = use bytes offset count
{-# INLINE withBytes #-}

fromBytes :: Bytes -> ByteString
fromBytes bytes = ByteString bytes 0 (lengthBytes bytes)

bytesToJava :: ByteString -> IO Bytes
bytesToJava = withBytes copyBytes

bytesFromJava :: Bytes -> IO ByteString
bytesFromJava bytes = fromBytes <$> bytesToJava (fromBytes bytes)

-- | From 0 to 255. The position is not checked.
byteAt :: ByteString -> Int -> Int
byteAt (ByteString bytes offset _) at = indexBytes bytes (offset + at) `masked` 255
{-# INLINE byteAt #-}

index :: Element ByteString e => ByteString -> Int -> e
index s at = if 0 <= at && at < units s then startingAt s at else outOfRange at (units s)
{-# INLINE index #-}

outOfRange :: Int -> Int -> a
outOfRange at count = error ("Data.ByteString.index: " ++ reason)
  where
    reason
      | at < 0 = "negative index: " ++ show at
      | otherwise = "index too large: " ++ show at ++ ", length = " ++ show count
{-# NOINLINE outOfRange #-}

sort :: ByteString -> ByteString
sort = fromBytes . withBytes sortBytes

instance Packed ByteString where
  empty = create 0 (\_ -> return ())
  units (ByteString _ _ count) = count
  slice at count (ByteString bytes offset _) = ByteString bytes (offset + at) count
  elementCount = units
  frontWidth count s = max 0 (min count (units s))
  backWidth = frontWidth
  search part s = withBytes (withBytes searchBytes part) s
  reversed s = fromBytes (withBytes reverseBytes s)
  newBuffer = newBytes
  addString buffer s = withBytes (addSlice buffer) s
  filled = filledBytes
  drain buffer = do
    count <- filledBytes buffer
    bytes <- drainBytes buffer
    return $! ByteString bytes 0 count
  emptyFailure _ caller = error ("Data.ByteString." ++ caller ++ ": empty ByteString")

instance Element ByteString Word8 where
  startingAt s at = asWord8 (byteAt s at)
  endingAt s at = startingAt s (at - 1)
  width _ _ = 1
  add = addWord8

instance Element ByteString Char where
  startingAt s at = asChar (byteAt s at)
  endingAt s at = startingAt s (at - 1)
  width _ _ = 1
  add = addChar8

instance Eq ByteString where
  a == b = units a == units b && withBytes (withBytes compareBytes a) b == 0

instance Ord ByteString where
  compare a b = compare (withBytes (withBytes compareBytes a) b) 0

instance Show ByteString where
  showsPrec precedence s = showsPrec precedence (Strict.unpack s :: String)

instance Read ByteString where
  readsPrec precedence input = [(fromString s, rest) | (s, rest) <- readsPrec precedence input]

instance IsString ByteString where
  fromString = Strict.pack

instance Semigroup ByteString where
  (<>) = Strict.append

instance Monoid ByteString where
  mempty = empty
  mconcat = Strict.concat

instance NFData ByteString where
  rnf = rwhnf
