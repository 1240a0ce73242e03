{-# LANGUAGE RoleAnnotations #-}

-- | The element types that fit the JVM's primitive arrays.
module Hsjvm.Unboxed (Packed, Unboxed (..), copyPacked) where

import Hsjvm.Base (ord, unsafeChr)
import Hsjvm.Builtin (Type)
import Hsjvm.Sized
import Hsjvm.Word (Word (..))

type role Packed nominal
data Packed (e :: Type)

class Unboxed e where
  -- | Filled with zeros.
  newPacked :: Int -> IO (Packed e)

  readPacked :: Packed e -> Int -> IO e
  writePacked :: Packed e -> Int -> e -> IO ()
  packedAt :: Packed e -> Int -> e

foreign import runtime "ArrayCopies.copy" copyPacked :: Packed e -> IO (Packed e)

-- | Converts an element as it is read, so that no thunk is made.
decoding :: (Int -> e) -> IO Int -> IO e
decoding decode action = action >>= \stored -> pure $! decode stored
{-# INLINE decoding #-}

instance Unboxed Int where
  newPacked = newLongs
  readPacked = readLong
  writePacked = writeLong
  packedAt = longAt

instance Unboxed Double where
  newPacked = newDoubles
  readPacked = readDouble
  writePacked = writeDouble
  packedAt = doubleAt

instance Unboxed Float where
  newPacked = newFloats
  readPacked = readFloat
  writePacked = writeFloat
  packedAt = floatAt

instance Unboxed Bool where
  newPacked = newBytes
  readPacked packed offset = decoding (/= 0) (readByte packed offset)
  writePacked packed offset x = writeByte packed offset (fromEnum x)
  packedAt packed offset = byteAt packed offset /= 0

instance Unboxed Char where
  newPacked = newInts
  readPacked packed offset = decoding unsafeChr (readInt packed offset)
  writePacked packed offset c = writeInt packed offset (ord c)
  packedAt packed offset = unsafeChr (intAt packed offset)

instance Unboxed Word where
  newPacked = newLongs
  readPacked packed offset = decoding Word (readLong packed offset)
  writePacked packed offset (Word x) = writeLong packed offset x
  packedAt packed offset = Word (longAt packed offset)

instance Unboxed Word64 where
  newPacked = newLongs
  readPacked packed offset = decoding W64 (readLong packed offset)
  writePacked packed offset (W64 x) = writeLong packed offset x
  packedAt packed offset = W64 (longAt packed offset)

instance Unboxed Int8 where
  newPacked = newBytes
  readPacked packed offset = decoding I8 (readByte packed offset)
  writePacked packed offset (I8 x) = writeByte packed offset x
  packedAt packed offset = I8 (byteAt packed offset)

instance Unboxed Int16 where
  newPacked = newShorts
  readPacked packed offset = decoding I16 (readShort packed offset)
  writePacked packed offset (I16 x) = writeShort packed offset x
  packedAt packed offset = I16 (shortAt packed offset)

instance Unboxed Int32 where
  newPacked = newInts
  readPacked packed offset = decoding I32 (readInt packed offset)
  writePacked packed offset (I32 x) = writeInt packed offset x
  packedAt packed offset = I32 (intAt packed offset)

instance Unboxed Int64 where
  newPacked = newLongs
  readPacked packed offset = decoding I64 (readLong packed offset)
  writePacked packed offset (I64 x) = writeLong packed offset x
  packedAt packed offset = I64 (longAt packed offset)

instance Unboxed Word8 where
  newPacked = newBytes
  readPacked packed offset = decoding narrow (readByte packed offset)
  writePacked packed offset (W8 x) = writeByte packed offset x
  packedAt packed offset = narrow (byteAt packed offset)

instance Unboxed Word16 where
  newPacked = newShorts
  readPacked packed offset = decoding narrow (readShort packed offset)
  writePacked packed offset (W16 x) = writeShort packed offset x
  packedAt packed offset = narrow (shortAt packed offset)

instance Unboxed Word32 where
  newPacked = newInts
  readPacked packed offset = decoding narrow (readInt packed offset)
  writePacked packed offset (W32 x) = writeInt packed offset x
  packedAt packed offset = narrow (intAt packed offset)

foreign import prim "array.long.new" newLongs :: Int -> IO (Packed e)
foreign import prim "array.long.read" readLong :: Packed e -> Int -> IO Int
foreign import prim "array.long.write" writeLong :: Packed e -> Int -> Int -> IO ()
foreign import prim "array.long.index" longAt :: Packed e -> Int -> Int

foreign import prim "array.int.new" newInts :: Int -> IO (Packed e)
foreign import prim "array.int.read" readInt :: Packed e -> Int -> IO Int
foreign import prim "array.int.write" writeInt :: Packed e -> Int -> Int -> IO ()
foreign import prim "array.int.index" intAt :: Packed e -> Int -> Int

foreign import prim "array.short.new" newShorts :: Int -> IO (Packed e)
foreign import prim "array.short.read" readShort :: Packed e -> Int -> IO Int
foreign import prim "array.short.write" writeShort :: Packed e -> Int -> Int -> IO ()
foreign import prim "array.short.index" shortAt :: Packed e -> Int -> Int

foreign import prim "array.byte.new" newBytes :: Int -> IO (Packed e)
foreign import prim "array.byte.read" readByte :: Packed e -> Int -> IO Int
foreign import prim "array.byte.write" writeByte :: Packed e -> Int -> Int -> IO ()
foreign import prim "array.byte.index" byteAt :: Packed e -> Int -> Int

foreign import prim "array.double.new" newDoubles :: Int -> IO (Packed e)
foreign import prim "array.double.read" readDouble :: Packed e -> Int -> IO Double
foreign import prim "array.double.write" writeDouble :: Packed e -> Int -> Double -> IO ()
foreign import prim "array.double.index" doubleAt :: Packed e -> Int -> Double

foreign import prim "array.float.new" newFloats :: Int -> IO (Packed e)
foreign import prim "array.float.read" readFloat :: Packed e -> Int -> IO Float
foreign import prim "array.float.write" writeFloat :: Packed e -> Int -> Float -> IO ()
foreign import prim "array.float.index" floatAt :: Packed e -> Int -> Float
