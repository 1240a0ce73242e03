-- | Lazy texts and handles, in the handle's encoding.
module Data.Text.Lazy.IO
  ( readFile, writeFile, appendFile, hGetContents, hGetLine, hPutStr, hPutStrLn
  , interact, getContents, getLine, putStr, putStrLn
  ) where

import Data.Text.IO qualified as Strict
import Hsjvm.IO (Handle, hPutChar, stdin, stdout)
import Hsjvm.Packed.IO qualified as Packed
import Hsjvm.Packed.Lazy (fromStrict)
import Hsjvm.Text.Lazy (Text)
import Prelude hiding
  (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

readFile :: FilePath -> IO Text
readFile = Packed.readLazy

writeFile, appendFile :: FilePath -> Text -> IO ()
writeFile = Packed.writeLazy
appendFile = Packed.appendLazy

hGetContents, hGetLine :: Handle -> IO Text
hGetContents = Packed.hGetLazy
hGetLine handle = fromStrict <$> Strict.hGetLine handle

hPutStr, hPutStrLn :: Handle -> Text -> IO ()
hPutStr = Packed.hPutLazy
hPutStrLn handle text = hPutStr handle text >> hPutChar handle '\n'

interact :: (Text -> Text) -> IO ()
interact respond = getContents >>= putStr . respond

getContents, getLine :: IO Text
getContents = hGetContents stdin
getLine = hGetLine stdin

putStr, putStrLn :: Text -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout
