-- | Lazy ByteStrings put together from many pieces in linear time.
module Data.ByteString.Builder
  ( Builder, char7, char8, charUtf8, doubleBE, doubleLE, floatBE, floatLE, hPutBuilder, int16BE
  , int16LE, int32BE, int32LE, int64BE, int64LE, int8, string7, string8, stringUtf8
  , toLazyByteString, word16BE, word16LE, word32BE, word32LE, word64BE, word64LE, word8, byteString
  , byteStringHex, doubleDec, doubleHexFixed, floatDec, floatHexFixed, int16Dec, int16HexFixed
  , int32Dec, int32HexFixed, int64Dec, int64HexFixed, int8Dec, int8HexFixed, intDec, integerDec
  , lazyByteString, lazyByteStringHex, shortByteString, word16Dec, word16Hex, word16HexFixed
  , word32Dec, word32Hex, word32HexFixed, word64Dec, word64Hex, word64HexFixed, word8Dec, word8Hex
  , word8HexFixed, wordDec, wordHex
  ) where

import Data.Bits (countLeadingZeros, unsafeShiftR, (.&.))
import Data.ByteString.Short (ShortByteString, fromShort)
import Data.Char (chr, intToDigit, ord)
import Data.Int
import Data.Word
import Hsjvm.ByteString
import Hsjvm.ByteString.Builder
import Hsjvm.ByteString.IO ()
import Hsjvm.ByteString.Lazy qualified as Lazy
import Hsjvm.IO (Handle)
import Hsjvm.Packed
import Hsjvm.Packed.Builder qualified as Packed
import Hsjvm.Packed.IO (hPutLazy)
import Hsjvm.Packed.Strict qualified as Strict

foreign import runtime "Bytes.add" addLowByte :: Buffer ByteString -> Int -> IO ()
foreign import runtime "Bytes.addDecimal" addDecimal :: Buffer ByteString -> Int -> IO ()
foreign import runtime "Bytes.floatBits" floatBits :: Float -> Int
foreign import runtime "Bytes.doubleBits" doubleBits :: Double -> Int

-- | These take how many bytes, or digits, of the number to write.
bigEndian, littleEndian, hexFixed :: Int -> Int -> Builder
bigEndian count n = write $ \buffer ->
  mapM_ (\i -> addLowByte buffer (unsafeShiftR n (8 * (count - i)))) [1 .. count]
littleEndian count n = write $ \buffer ->
  mapM_ (\i -> addLowByte buffer (unsafeShiftR n (8 * i))) [0 .. count - 1]
hexFixed count n = write $ \buffer ->
  mapM_ (\i -> add buffer (intToDigit (unsafeShiftR n (4 * (count - i)) .&. 15))) [1 .. count]

hex, decimal :: Int -> Builder
hex n = hexFixed (max 1 (16 - countLeadingZeros n `quot` 4)) n
decimal n = write (`addDecimal` n)

char7, char8, charUtf8 :: Char -> Builder
char7 c = word8 (fromIntegral (ord c .&. 0x7F))
char8 c = write (`add` c)
charUtf8 c = write (`addUtf8` c)

doubleBE, doubleLE, doubleDec, doubleHexFixed :: Double -> Builder
doubleBE = bigEndian 8 . doubleBits
doubleLE = littleEndian 8 . doubleBits
doubleDec = string7 . show
doubleHexFixed = hexFixed 16 . doubleBits

floatBE, floatLE, floatDec, floatHexFixed :: Float -> Builder
floatBE = bigEndian 4 . floatBits
floatLE = littleEndian 4 . floatBits
floatDec = string7 . show
floatHexFixed = hexFixed 8 . floatBits

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle builder = hPutLazy handle (toLazyByteString builder)

int16BE, int16LE, int16Dec, int16HexFixed :: Int16 -> Builder
int16BE = bigEndian 2 . fromIntegral
int16LE = littleEndian 2 . fromIntegral
int16Dec = decimal . fromIntegral
int16HexFixed = hexFixed 4 . fromIntegral

int32BE, int32LE, int32Dec, int32HexFixed :: Int32 -> Builder
int32BE = bigEndian 4 . fromIntegral
int32LE = littleEndian 4 . fromIntegral
int32Dec = decimal . fromIntegral
int32HexFixed = hexFixed 8 . fromIntegral

int64BE, int64LE, int64Dec, int64HexFixed :: Int64 -> Builder
int64BE = bigEndian 8 . fromIntegral
int64LE = littleEndian 8 . fromIntegral
int64Dec = decimal . fromIntegral
int64HexFixed = hexFixed 16 . fromIntegral

int8, int8Dec, int8HexFixed :: Int8 -> Builder
int8 = littleEndian 1 . fromIntegral
int8Dec = decimal . fromIntegral
int8HexFixed = hexFixed 2 . fromIntegral

string7, string8, stringUtf8 :: String -> Builder
string7 s = Builder (Packed.elements (\buffer c -> add buffer (chr (ord c .&. 0x7F))) s)
string8 s = Builder (Packed.elements add s)
stringUtf8 s = Builder (Packed.elements addUtf8 s)

toLazyByteString :: Builder -> Lazy.ByteString
toLazyByteString (Builder builder) = fromPieces (Packed.chunks builder)

word16BE, word16LE, word16Dec, word16Hex, word16HexFixed :: Word16 -> Builder
word16BE = bigEndian 2 . fromIntegral
word16LE = littleEndian 2 . fromIntegral
word16Dec = decimal . fromIntegral
word16Hex = hex . fromIntegral
word16HexFixed = hexFixed 4 . fromIntegral

word32BE, word32LE, word32Dec, word32Hex, word32HexFixed :: Word32 -> Builder
word32BE = bigEndian 4 . fromIntegral
word32LE = littleEndian 4 . fromIntegral
word32Dec = decimal . fromIntegral
word32Hex = hex . fromIntegral
word32HexFixed = hexFixed 8 . fromIntegral

word64BE, word64LE, word64Dec, word64Hex, word64HexFixed :: Word64 -> Builder
word64BE = bigEndian 8 . fromIntegral
word64LE = littleEndian 8 . fromIntegral
word64Dec = integerDec . toInteger
word64Hex = hex . fromIntegral
word64HexFixed = hexFixed 16 . fromIntegral

word8, word8Dec, word8Hex, word8HexFixed :: Word8 -> Builder
word8 byte = write (`add` byte)
word8Dec = decimal . fromIntegral
word8Hex = hex . fromIntegral
word8HexFixed = hexFixed 2 . fromIntegral

byteString, byteStringHex :: ByteString -> Builder
byteString s = Builder (Packed.string s)
byteStringHex = foldMap word8HexFixed . Strict.unpack

intDec :: Int -> Builder
intDec = decimal

integerDec :: Integer -> Builder
integerDec = string7 . show

lazyByteString, lazyByteStringHex :: Lazy.ByteString -> Builder
lazyByteString = foldMap byteString . toChunks
lazyByteStringHex = foldMap byteStringHex . toChunks

shortByteString :: ShortByteString -> Builder
shortByteString = byteString . fromShort

wordDec, wordHex :: Word -> Builder
wordDec = integerDec . toInteger
wordHex = hex . fromIntegral
