-- | Mutable arrays in 'IO'.
module Data.Array.IO (IOArray, IOUArray, hGetArray, hPutArray, module Data.Array.MArray) where

import Data.Array.MArray
import Data.Word (Word8)
import Hsjvm.IArray (UArray (..))
import Hsjvm.IO (Handle, IOErrorType (InvalidArgument), IOException (..))
import Hsjvm.MArray
import Hsjvm.Unboxed (Packed)

hGetArray :: Handle -> IOUArray Int Word8 -> Int -> IO Int
hGetArray handle xs count = bytesOf "hGetArray" handle xs count >>= go 0
  where
    go done bytes = getBytes handle bytes done (count - done) >>= \received ->
      if received == 0 then pure done else go (done + received) bytes

hPutArray :: Handle -> IOUArray Int Word8 -> Int -> IO ()
hPutArray handle xs count =
  bytesOf "hPutArray" handle xs count >>= \bytes -> putBytes handle bytes 0 count

bytesOf :: String -> Handle -> IOUArray Int Word8 -> Int -> IO (Packed Word8)
bytesOf location handle (IOUArray (UArray _ _ size bytes)) count
  | count >= 0 && count <= size = pure bytes
  | otherwise = ioError (IOError (Just handle) InvalidArgument location problem Nothing Nothing)
  where
    problem = "illegal buffer size " ++ showsPrec 9 count ""

foreign import runtime "Input.getBytes" getBytes :: Handle -> Packed Word8 -> Int -> Int -> IO Int
foreign import runtime "Handle.putBytes" putBytes :: Handle -> Packed Word8 -> Int -> Int -> IO ()
