-- | Between lazy texts and lazy ByteStrings. UTF-16 and UTF-32 are decoded whole.
module Data.Text.Lazy.Encoding
  ( decodeASCII, decodeLatin1, decodeUtf8, decodeUtf8', decodeUtf8With
  , decodeUtf16LE, decodeUtf16BE, decodeUtf16LEWith, decodeUtf16BEWith
  , decodeUtf32LE, decodeUtf32BE, decodeUtf32LEWith, decodeUtf32BEWith
  , encodeUtf8, encodeUtf8Builder, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE
  ) where

import Control.Exception (evaluate, try)
import Data.Text.Encoding (Decoding (..))
import Data.Text.Encoding qualified as Strict
import Data.Text.Encoding.Error
import Hsjvm.ByteString.Builder (Builder)
import Hsjvm.ByteString.Lazy (ByteString)
import Hsjvm.DeepSeq
import Hsjvm.Packed (Chunked (..))
import Hsjvm.Packed.Lazy (fromChunks, fromStrict, toStrict)
import Hsjvm.Text.Lazy (Text)
import System.IO.Unsafe (unsafePerformIO)

chunkwise, whole :: (Chunked from a, Chunked to b) => (a -> b) -> from -> to
chunkwise convert = fromPieces . map convert . toChunks
whole convert = fromStrict . convert . toStrict

decodeASCII, decodeLatin1, decodeUtf8 :: ByteString -> Text
decodeASCII = decodeUtf8
decodeLatin1 = chunkwise Strict.decodeLatin1
decodeUtf8 = decodeUtf8With strictDecode

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' bytes = unsafePerformIO (try (text <$ evaluate (rnf text)))
  where
    text = decodeUtf8 bytes

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With onError = fromChunks . go mempty . toChunks
  where
    go unfinished [] = [Strict.decodeUtf8With onError unfinished]
    go unfinished (chunk : rest) = case Strict.streamDecodeUtf8With onError (unfinished <> chunk) of
      Some text left _ -> text : go left rest

decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith ::
  OnDecodeError -> ByteString -> Text
decodeUtf16LEWith = whole . Strict.decodeUtf16LEWith
decodeUtf16BEWith = whole . Strict.decodeUtf16BEWith
decodeUtf32LEWith = whole . Strict.decodeUtf32LEWith
decodeUtf32BEWith = whole . Strict.decodeUtf32BEWith

decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE :: ByteString -> Text
decodeUtf16LE = whole Strict.decodeUtf16LE
decodeUtf16BE = whole Strict.decodeUtf16BE
decodeUtf32LE = whole Strict.decodeUtf32LE
decodeUtf32BE = whole Strict.decodeUtf32BE

encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf8 = chunkwise Strict.encodeUtf8
encodeUtf16LE = chunkwise Strict.encodeUtf16LE
encodeUtf16BE = chunkwise Strict.encodeUtf16BE
encodeUtf32LE = chunkwise Strict.encodeUtf32LE
encodeUtf32BE = chunkwise Strict.encodeUtf32BE

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = foldMap Strict.encodeUtf8Builder . toChunks
