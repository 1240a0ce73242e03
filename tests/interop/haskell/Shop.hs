{-# LANGUAGE DataKinds #-}

-- | The exports that the Java and the Rust caller both exercise.
module Shop () where

import Data.ByteString (ByteString)
import Data.IORef
import Data.Int
import Data.Text (Text)
import Data.Word
import Foreign.Java
import System.IO.Unsafe (unsafePerformIO)

data Size = Small | Large
data Item = Item {name :: String, unitPrice :: !Double, size :: Size, parts :: [Item]}
data Formula = Number Integer | Sum Formula Formula | Unknown
data Sample = Sample
  {flag :: Bool, letter :: Char, tiny :: Int8, wide :: Word64, ratio :: Float, extra :: Maybe Word16}

foreign export java "com.example.Pricing.total" total :: [Int] -> Double -> IO Double
foreign export java "com.example.Pricing.add" add :: Int -> Int -> Int
foreign export java "com.example.Pricing.divide" divide :: Int -> Int -> Int
foreign export java "com.example.Pricing.enlarge" enlarge :: Item -> Item
foreign export java "com.example.Pricing.simplify" simplify :: Formula -> Formula
foreign export java "com.example.Pricing.deepSum" deepSum :: Int -> Int
foreign export java "com.example.Pricing.nextTicket" nextTicket :: IO Int
foreign export java "com.example.Pricing.greet" putStrLn :: String -> IO ()
foreign export java "com.example.Pricing.refuse" errorWithoutStackTrace :: String -> Int
foreign export java "com.example.Pricing.shallowThread" shallowThread :: IO String
foreign export java "com.example.Pricing.deepThread" deepThread :: Int -> IO String
foreign export java "com.example.Echo.strings" id :: [String] -> [String]
foreign export java "com.example.Echo.text" id :: Maybe Text -> Maybe Text
foreign export java "com.example.Echo.bytes" id :: ByteString -> ByteString
foreign export java "com.example.Echo.octets" id :: [Word8] -> [Word8]
foreign export java "com.example.Echo.table" id :: [[Maybe Int]] -> [[Maybe Int]]
foreign export java "com.example.Echo.real" id :: Double -> Double
foreign export java "com.example.Echo.sample" id :: Sample -> Sample

foreign import java "static java.lang.Thread.currentThread" current :: IO (JObject "java.lang.Thread")
foreign import java "java.lang.Thread.getName" nameOf :: JObject "java.lang.Thread" -> IO String

total prices tax = pure (fromIntegral (sum prices) * (1 + tax))

add, divide :: Int -> Int -> Int
add = (+)
divide = div

enlarge item = item {size = Large, unitPrice = 2 * unitPrice item, parts = map enlarge (parts item)}

simplify (Sum a b) | Number x <- simplify a, Number y <- simplify b = Number (x + y)
simplify other = other

deepSum :: Int -> Int
deepSum 0 = 0
deepSum n = n + deepSum (n - 1)

tickets :: IORef Int
tickets = unsafePerformIO (newIORef 0)
{-# NOINLINE tickets #-}

nextTicket = atomicModifyIORef' tickets (\n -> (n + 1, n + 1))

shallowThread = current >>= nameOf

deepThread n = deepSum n `seq` shallowThread
