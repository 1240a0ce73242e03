-- | Whole files and streams as strict and lazy strings.
module Hsjvm.Packed.IO
  ( Stream (..), hPutStrLn, hGetContents, readFile, writeFile, appendFile
  , hGetChunks, hPutLazy, hGetLazy, readLazy, writeLazy, appendLazy
  ) where

import Hsjvm.Cleanup (finally, onException)
import Hsjvm.IO (Handle, IOMode (..), hClose, hPutChar, openFile, unsafeInterleaveIO)
import Hsjvm.Packed
import Prelude hiding (appendFile, readFile, writeFile)

class Packed s => Stream s where
  -- | What can be read without waiting twice. It is empty only at the end.
  hGetChunk :: Handle -> IO s
  hPutStr :: Handle -> s -> IO ()

hPutStrLn :: Stream s => Handle -> s -> IO ()
hPutStrLn handle s = hPutStr handle s >> hPutChar handle '\n'

-- | Closes the handle.
hGetContents :: Stream s => Handle -> IO s
hGetContents handle = (newBuffer 0 >>= go) `finally` hClose handle
  where
    go buffer = do
      chunk <- hGetChunk handle
      if units chunk == 0 then drain buffer else addString buffer chunk >> go buffer

readFile :: Stream s => FilePath -> IO s
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: Stream s => FilePath -> s -> IO ()
writeFile path s = putChunks WriteMode path [s]
appendFile path s = putChunks AppendMode path [s]

putChunks :: Stream s => IOMode -> FilePath -> [s] -> IO ()
putChunks mode path chunks = do
  handle <- openFile path mode
  -- A handler around the whole loop would keep the first chunk, and so all of them, alive.
  let go rest = (step rest `onException` hClose handle) >>= maybe (hClose handle) go
      step [] = return Nothing
      step (chunk : rest) = Just rest <$ hPutStr handle chunk
  go chunks

-- | Reads each chunk when it is needed, and closes the handle at the end.
hGetChunks :: Stream s => Handle -> IO [s]
hGetChunks handle = unsafeInterleaveIO $ do
  chunk <- hGetChunk handle
  if units chunk == 0 then [] <$ hClose handle else (chunk :) <$> hGetChunks handle

hGetLazy :: (Chunked l s, Stream s) => Handle -> IO l
hGetLazy handle = fromPieces <$> hGetChunks handle

hPutLazy :: (Chunked l s, Stream s) => Handle -> l -> IO ()
hPutLazy handle l = mapM_ (hPutStr handle) (toChunks l)

readLazy :: (Chunked l s, Stream s) => FilePath -> IO l
readLazy path = openFile path ReadMode >>= hGetLazy

writeLazy, appendLazy :: (Chunked l s, Stream s) => FilePath -> l -> IO ()
writeLazy path l = putChunks WriteMode path (toChunks l)
appendLazy path l = putChunks AppendMode path (toChunks l)
