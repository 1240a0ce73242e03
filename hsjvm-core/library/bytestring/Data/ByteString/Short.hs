-- | Byte strings that never keep a larger array alive.
module Data.ByteString.Short
  ( ShortByteString, toShort, fromShort, pack, unpack, empty, null, length, index
  ) where

import Data.String (IsString)
import Data.Word (Word8)
import Hsjvm.ByteString (ByteString)
import Hsjvm.ByteString qualified as ByteString
import Hsjvm.DeepSeq
import Hsjvm.Packed.Strict qualified as Strict
import Prelude hiding (length, null)

newtype ShortByteString = Short ByteString
  deriving (Eq, Ord, Semigroup, Monoid, IsString, NFData)

instance Show ShortByteString where
  showsPrec precedence = showsPrec precedence . fromShort

toShort :: ByteString -> ShortByteString
toShort = Short . Strict.copy

fromShort :: ShortByteString -> ByteString
fromShort (Short s) = s

pack :: [Word8] -> ShortByteString
pack = Short . Strict.pack

unpack :: ShortByteString -> [Word8]
unpack = Strict.unpack . fromShort

empty :: ShortByteString
empty = mempty

null :: ShortByteString -> Bool
null = Strict.null . fromShort

length :: ShortByteString -> Int
length = Strict.length . fromShort

index :: ShortByteString -> Int -> Word8
index = ByteString.index . fromShort
