-- | Text encodings.
module GHC.IO.Encoding (module System.IO, getLocaleEncoding, setLocaleEncoding) where

import System.IO
  ( TextEncoding, char8, latin1, mkTextEncoding, utf16, utf16be, utf16le, utf32, utf32be, utf32le
  , utf8, utf8_bom
  )

getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = pure utf8

-- | New handles always start in UTF-8, so that is the only encoding that this accepts.
setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding encoding
  | show encoding == show utf8 = pure ()
  | otherwise = fail "setLocaleEncoding: only UTF-8 is supported; use hSetEncoding on each handle"
