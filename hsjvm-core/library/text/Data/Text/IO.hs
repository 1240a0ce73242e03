-- | Strict texts and handles, in the handle's encoding.
module Data.Text.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetChunk, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Hsjvm.IO (Handle, stdin, stdout)
import Hsjvm.JavaString (JavaString)
import Hsjvm.Packed.IO qualified as Packed
import Hsjvm.Text
import Prelude hiding
  (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

foreign import runtime "Files.putText" putText :: Handle -> JavaString -> IO ()
foreign import runtime "Input.getText" getText :: Handle -> Bool -> IO JavaString

instance Packed.Stream Text where
  hGetChunk = hGetChunk
  hPutStr = hPutStr

readFile :: FilePath -> IO Text
readFile = Packed.readFile

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile = Packed.writeFile
appendFile = Packed.appendFile

hGetContents, hGetChunk, hGetLine :: Handle -> IO Text
hGetContents = Packed.hGetContents
hGetChunk handle = getText handle False >>= \s -> return $! textFromJava s
hGetLine handle = getText handle True >>= \s -> return $! textFromJava s

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr handle text = putText handle (textToJava text)
hPutStrLn = Packed.hPutStrLn

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout
