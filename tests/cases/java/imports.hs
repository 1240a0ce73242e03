{-# LANGUAGE DataKinds #-}
-- Each form of `foreign import java`. GHC cannot run this, so the output follows Java's documents.
import Control.Concurrent
import Control.Exception
import Data.ByteString qualified as B
import Data.Int
import Data.Text qualified as T
import Data.Word
import Foreign.Java

type Builder = JObject "java.lang.StringBuilder"
type Point = JObject "java.awt.Point"
type List = JObject "java.util.ArrayList"
type Any = JObject "java.lang.Object"
newtype Ints = Ints (JObject "int[]")

foreign import java "static java.lang.Long.toHexString" hex :: Int -> String
foreign import java "static java.lang.Math.max" larger :: Double -> Double -> Double
foreign import java "static java.lang.Math.abs" magnitude :: Float -> Float
foreign import java "static java.lang.Byte.toString" showByte :: Word8 -> String
foreign import java "static java.lang.Integer.reverseBytes" swapped :: Word32 -> Word32
foreign import java "static java.lang.Character.toUpperCase" upper :: Char -> Char
foreign import java "static java.lang.Character.isLetter(int)" letter :: Char -> Bool
foreign import java "static java.lang.Long.parseLong" parse :: String -> IO Int
foreign import java "static java.lang.System.getProperty" property :: String -> IO (Maybe String)
foreign import java "static java.lang.System.getProperty" demanded :: String -> IO String
foreign import java "static java.util.Objects.toString" orElse :: Maybe Int -> String -> String
foreign import java "static field java.lang.Long.MIN_VALUE" smallest :: Int
foreign import java "java.math.BigInteger.shiftLeft" shifted :: Integer -> Int32 -> Integer
foreign import java "java.lang.String.concat" joined :: T.Text -> String -> T.Text
foreign import java "java.lang.String.getBytes" encode :: String -> String -> B.ByteString
foreign import java "new java.lang.String" decode :: B.ByteString -> String -> String
foreign import java "java.lang.String.split" split :: String -> String -> [String]
foreign import java "static java.lang.String.join" join :: String -> [String] -> String
foreign import java "static java.util.Arrays.copyOf" padded :: [Int16] -> Int32 -> [Int16]

foreign import java "new java.lang.StringBuilder" newBuilder :: IO Builder
foreign import java "java.lang.StringBuilder.append" addChar :: Builder -> Char -> IO ()
foreign import java "java.lang.StringBuilder.append" addInt :: Builder -> Int -> IO Builder
foreign import java "java.lang.CharSequence.length" size :: Builder -> IO Int32
foreign import java "java.lang.Object.toString" contents :: Builder -> IO String
foreign import java "new java.awt.Point" point :: Int32 -> Int32 -> IO Point
foreign import java "field java.awt.Point.x" getX :: Point -> IO Int32
foreign import java "field java.awt.Point.x" setX :: Point -> Int32 -> IO ()
foreign import java "new int[]" newInts :: Int32 -> IO Ints
foreign import java "array get" getInt :: Ints -> Int32 -> IO Int32
foreign import java "array set" setInt :: Ints -> Int32 -> Int32 -> IO ()
foreign import java "array length" lengthOf :: Ints -> Int32
foreign import java "cast" toAny :: String -> Any
foreign import java "cast" asString :: Any -> Maybe String
foreign import java "cast" asPoint :: Any -> Maybe Point

foreign import java "new java.util.ArrayList" newList :: [Int] -> IO List
foreign import java "java.util.List.sort" sortBy :: List -> (Int -> Int -> Int32) -> IO ()
foreign import java "java.util.List.forEach" each :: List -> (Int -> IO ()) -> IO ()
foreign import java "static java.util.List.copyOf" elements :: List -> IO [Int]
foreign import java "new java.lang.Thread" thread :: IO () -> IO (JObject "java.lang.Thread")
foreign import java "java.lang.Thread.start" start :: JObject "java.lang.Thread" -> IO ()
foreign import java "java.lang.Throwable.getMessage"
  message :: JObject "java.lang.Throwable" -> Maybe String

failure action = (action >> putStrLn "no exception") `catch` \e -> print (message (throwable e))

main = do
  print (hex (-1), larger 1 (1 / 0), magnitude (-2.5), showByte 255, swapped 255, smallest)
  print (upper 'a', letter '\x10400', orElse Nothing "none", orElse (Just 7) "none")
  print (shifted 1 64, shifted (-1) 63, shifted (2 ^ 70) (-68))
  print (joined (T.pack "\0\x1F600") "\0\x10FFFF", B.unpack (encode "\0é" "UTF-8"))
  print (decode (B.pack [0xF0, 0x9F, 0x98, 0x80]) "UTF-8", split "a,b" ",", join "-" [], join "-" ["a", "b"])
  print (padded [minBound, maxBound] 3, padded [] 0)
  property "no such property" >>= print
  failure (demanded "no such property")
  failure (parse "x")
  failure (evaluate (upper '\x10400'))

  builder <- newBuilder
  addChar builder '#' >> addInt builder 42
  (,) <$> size builder <*> contents builder >>= print
  p <- point 1 2
  setX p 9 >> getX p >>= print
  ints <- newInts 3
  setInt ints 2 7 >> mapM (getInt ints) [0 .. lengthOf ints - 1] >>= print
  failure (getInt ints 3)
  print (asString (toAny "text"), () <$ asPoint (toAny "text"))

  list <- newList [2, 3, 1]
  sortBy list (\a b -> fromIntegral (b - a)) >> elements list >>= print
  try (each list (\n -> print n >> throwIO Overflow)) >>= \outcome -> print (outcome :: Either ArithException ())
  result <- newEmptyMVar
  thread (putMVar result $! foldr (+) 0 [1 .. 1000000 :: Int]) >>= start
  takeMVar result >>= print
