{-# LANGUAGE OverloadedStrings #-}
-- heap: 48m
-- Lazy strings give the strict answers wherever their chunks end, and long ones stream.
import Control.Exception
import qualified Data.ByteString as B
import Data.ByteString.Builder
import qualified Data.ByteString.Lazy as LB
import qualified Data.ByteString.Lazy.Char8 as L
import qualified Data.Text as T
import Data.Text.Encoding (encodeUtf8)
import Data.Text.Encoding.Error (lenientDecode)
import qualified Data.Text.IO as T
import qualified Data.Text.Lazy as TL
import qualified Data.Text.Lazy.Builder as TB
import qualified Data.Text.Lazy.Builder.RealFloat as TB
import qualified Data.Text.Lazy.Encoding as TL
import qualified Data.Text.Lazy.IO as TL
import qualified Data.Text.Lazy.Read as TL
import Data.List (nub)
import System.Directory (getTemporaryDirectory, removeFile)
import System.IO
import Text.Printf

main :: IO ()
main = do
  let text = "-12.5e1 a\x10400\x10400\&b, ß\xFFFD\n\x10400\&b, end" :: T.Text
      cuts = [TL.fromChunks (T.chunksOf n text) | n <- [1 .. 9]]
      byteCuts bytes = [LB.fromChunks [B.take n bytes, B.drop n bytes] | n <- [0 .. B.length bytes]]
  print (nub [(TL.splitOn "\x10400\&b," t, TL.breakOnEnd "," t, TL.words t, TL.takeEnd 7 t, TL.double t) | t <- cuts])
  print (nub (map TL.decodeUtf8 (byteCuts (encodeUtf8 text))), nub (map (TL.decodeUtf8With lenientDecode) (byteCuts "a\xe2\x82z\xf0\x9f")))
  print (nub (map L.readInteger (byteCuts "-123456789012345678901234567890 x")), nub (map L.readInt (byteCuts "+7")))
  print (compare ("\xFFFD" :: T.Text) "\x10400", T.reverse "a\x10400", T.pack "\xD800", T.toUpper "ßﬁ", T.toTitle "it's a-b")
  printf "%5s|%-4s|\n" ("ab" :: T.Text) ("c" :: TL.Text)
  print (toLazyByteString (intDec minBound <> word16BE 258 <> int32LE (-2) <> wordHex 255 <> floatHexFixed 1.5 <> charUtf8 '\x10400'))
  print (TB.toLazyText (foldMap (\x -> TB.realFloat x <> " ") [0, 0.01, 12.5, 1e9 :: Double]))
  print (L.take 9 (toLazyByteString (foldMap intDec [1 ..])), TL.take 3 (TB.toLazyText (TB.fromString (cycle "xy"))))
  print (length (L.lines (toLazyByteString (foldMap (\i -> intDec i <> string7 (replicate 40 '.') <> "\n") [1 .. 1500000]))))
  (path, handle) <- getTemporaryDirectory >>= (`openTempFile` "chunks")
  hSetEncoding handle utf8
  TL.hPutStr handle (TL.replicate 20000 (TL.fromStrict text)) >> hClose handle
  withFile path ReadMode (\h -> (,) <$> B.hGet h 4 <*> B.hGetLine h) >>= print
  withFile path ReadMode (\h -> hSetEncoding h utf8 >> T.hGetContents h) >>= print . (== T.replicate 20000 text)
  LB.writeFile path (L.replicate 60000000 'x')
  LB.readFile path >>= print . LB.length
  removeFile path
  try (evaluate (T.head "")) >>= either (\(ErrorCall message) -> putStrLn message) print
