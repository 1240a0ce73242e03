-- | Between strict texts and strict ByteStrings.
module Data.Text.Encoding
  ( decodeASCII, decodeLatin1, decodeUtf8, decodeUtf8', decodeUtf8With
  , Decoding (..), streamDecodeUtf8, streamDecodeUtf8With
  , decodeUtf16LE, decodeUtf16BE, decodeUtf16LEWith, decodeUtf16BEWith
  , decodeUtf32LE, decodeUtf32BE, decodeUtf32LEWith, decodeUtf32BEWith
  , encodeUtf8, encodeUtf8Builder, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  ) where

import Control.Exception (evaluate, try)
import Data.Char (chr, ord)
import Data.Text.Encoding.Error
import Data.Word (Word8)
import Hsjvm.ByteString
import Hsjvm.ByteString.Builder (Builder (..))
import Hsjvm.Packed
import Hsjvm.Packed.Builder qualified as Builder
import Hsjvm.Packed.Strict qualified as Strict
import Hsjvm.Text
import System.IO.Unsafe (unsafePerformIO)

foreign import runtime "TextUtf8.encode" encodeUnits :: Units -> Int -> Int -> Bytes
foreign import runtime "TextUtf8.decode" decodeValid :: Buffer Text -> Bytes -> Int -> Int -> IO Int
foreign import runtime "TextUtf8.isUnfinished" isUnfinished :: Bytes -> Int -> Int -> Bool

-- | The text so far, the bytes of an unfinished character, and how to go on.
data Decoding = Some Text ByteString (ByteString -> Decoding)

instance Show Decoding where
  showsPrec precedence (Some text rest _) = showParen (precedence > 10) $
    showString "Some " . shows text . showChar ' ' . shows rest . showString " _"

decodeASCII, decodeLatin1, decodeUtf8 :: ByteString -> Text
decodeASCII = decodeUtf8
decodeLatin1 bytes = create (units bytes) (\buffer -> Strict.forEach bytes (add @_ @Char buffer))
decodeUtf8 = decodeUtf8With strictDecode

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' = unsafePerformIO . try . evaluate . decodeUtf8

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError = fst . decodeUntil Strict.null onError

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With onError bytes = case decodeUntil (withBytes isUnfinished) onError bytes of
  (text, rest) -> Some text rest (streamDecodeUtf8With onError . Strict.append rest)

-- | Decodes UTF-8 until the bytes that are left pass the test, and gives those too.
decodeUntil :: (ByteString -> Bool) -> OnDecodeError -> ByteString -> (Text, ByteString)
decodeUntil done onError whole = createWith (units whole) (`go` whole)
  where
    go buffer bytes = do
      valid <- withBytes (decodeValid buffer) bytes
      let rest = dropUnits valid bytes
      if done rest
        then return rest
        else do
          mapM_ (add buffer) (onError reason (Just (startingAt rest 0)))
          go buffer (dropUnits 1 rest)
    reason = "Data.Text.Internal.Encoding.decodeUtf8: Invalid UTF-8 stream"

encodeUtf8 :: Text -> ByteString
encodeUtf8 = fromBytes . withUnits encodeUnits

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = Builder . Builder.string . encodeUtf8

-- | An encoding by its name, and the weight of each byte of one of its units.
data Wide = Wide String [Int]

utf16LE, utf16BE, utf32LE, utf32BE :: Wide
utf16LE = Wide "16LE" [1, 0x100]
utf16BE = Wide "16BE" [0x100, 1]
utf32LE = Wide "32LE" [1, 0x100, 0x10000, 0x1000000]
utf32BE = Wide "32BE" [0x1000000, 0x10000, 0x100, 1]

decodeWide :: Wide -> OnDecodeError -> ByteString -> Text
decodeWide (Wide name weights) onError bytes = Strict.pack (go 0)
  where
    size = length weights
    unitAt at
      | at + size > units bytes = -1
      | otherwise = sum (zipWith (\i weight -> byteAt bytes i * weight) [at ..] weights)
    go at
      | at >= units bytes = []
      | size == 2 && within 0xD800 0xDBFF unit && within 0xDC00 0xDFFF low =
          chr (0x10000 + (unit - 0xD800) * 0x400 + low - 0xDC00) : go (at + 4)
      | within 0 0x10FFFF unit && not (within 0xD800 0xDFFF unit) = chr unit : go (at + size)
      | otherwise = maybe id (:) (onError reason Nothing) (go (at + 1))
      where
        unit = unitAt at
        low = unitAt (at + 2)
    within low high code = low <= code && code <= (high :: Int)
    reason = "Data.Text.Internal.Encoding.Fusion.streamUtf" ++ name ++ ": " ++ complaint
    complaint = "Invalid UTF-" ++ name ++ " stream"

encodeWide :: Wide -> Text -> ByteString
encodeWide (Wide _ weights) text = Strict.pack
  [ fromIntegral (unit `quot` weight) :: Word8
  | c <- Strict.unpack text, unit <- unitsOf (ord c), weight <- weights
  ]
  where
    unitsOf code
      | code < 0x10000 || length weights == 4 = [code]
      | (high, low) <- (code - 0x10000) `quotRem` 0x400 = [0xD800 + high, 0xDC00 + low]

decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith ::
  OnDecodeError -> ByteString -> Text
decodeUtf16LEWith = decodeWide utf16LE
decodeUtf16BEWith = decodeWide utf16BE
decodeUtf32LEWith = decodeWide utf32LE
decodeUtf32BEWith = decodeWide utf32BE

decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE :: ByteString -> Text
decodeUtf16LE = decodeUtf16LEWith strictDecode
decodeUtf16BE = decodeUtf16BEWith strictDecode
decodeUtf32LE = decodeUtf32LEWith strictDecode
decodeUtf32BE = decodeUtf32BEWith strictDecode

encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf16LE = encodeWide utf16LE
encodeUtf16BE = encodeWide utf16BE
encodeUtf32LE = encodeWide utf32LE
encodeUtf32BE = encodeWide utf32BE
