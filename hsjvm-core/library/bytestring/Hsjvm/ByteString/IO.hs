-- | Strict ByteStrings and handles. Bytes pass as they are, whatever the handle's encoding.
module Hsjvm.ByteString.IO (hGetLine, hGet, hGetSome, hGetNonBlocking) where

import Hsjvm.ByteString
import Hsjvm.IO (Handle, IOErrorType (..), IOException (..))
import Hsjvm.Packed
import Hsjvm.Packed.IO
import Hsjvm.Packed.Slices qualified as Strict
import System.IO.Error (catchIOError)

foreign import prim "array.byte.new" newBytes :: Int -> IO Bytes

foreign import runtime "Handle.putBytes" putBytes :: Handle -> Bytes -> Int -> Int -> IO ()
foreign import runtime "Input.getBytes" getBytes :: Handle -> Bytes -> Int -> Int -> IO Int
foreign import runtime "Input.getByteLine" getByteLine :: Handle -> IO Bytes
foreign import runtime "Input.isReady" isReady :: Handle -> IO Bool

instance Stream ByteString where
  hGetChunk handle = hGetSome handle chunkSize
  hPutStr handle s = withBytes (putBytes handle) s

chunkSize :: Int
chunkSize = 32768

hGetLine :: Handle -> IO ByteString
hGetLine handle = getByteLine handle >>= \bytes -> return $! fromBytes bytes

hGet, hGetSome, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet handle wanted = checkSize "hGet" handle wanted >> go [] wanted
  where
    go chunks missing = do
      chunk <- hGetSome handle missing
      if Strict.null chunk
        then return $! Strict.concat (reverse chunks)
        else go (chunk : chunks) (missing - units chunk)
hGetSome _ 0 = return empty
hGetSome handle wanted = do
  checkSize "hGetSome" handle wanted
  let limit = min wanted chunkSize
  bytes <- newBytes limit
  count <- getBytes handle bytes 0 limit
  return $! (if 2 * count < limit then Strict.copy else id) (ByteString bytes 0 count)
hGetNonBlocking handle wanted = do
  checkSize "hGetNonBlocking" handle wanted
  ready <- isReady handle `catchIOError` notAtEnd
  if ready then hGetSome handle wanted else return empty
  where
    notAtEnd problem = if ioe_type problem == EOF then return False else ioError problem

checkSize :: String -> Handle -> Int -> IO ()
checkSize caller handle wanted
  | wanted >= 0 = return ()
  | otherwise = ioError (IOError (Just handle) IllegalOperation message "" Nothing Nothing)
  where
    message = caller ++ ": illegal ByteString size " ++ showsPrec 9 wanted ""
