-- | What to do with input that cannot be decoded or encoded.
module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError
  , lenientDecode, strictDecode, strictEncode, ignore, replace
  ) where

import Control.Exception (Exception, throw)
import Data.Word (Word8)
import Hsjvm.DeepSeq
import Numeric (showHex)

-- | From a description and the faulty input, if there is any, to its replacement, if any.
type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving (Eq)

instance Show UnicodeException where
  show problem = case problem of
    DecodeError reason input -> describe "decode" "byte" (fromEnum <$> input) reason
    EncodeError reason input -> describe "encode" "character" (fromEnum <$> input) reason
    where
      describe verb noun input reason =
        "Cannot " ++ verb ++ " " ++ maybe "input" (quote noun) input ++ ": " ++ reason
      quote noun code = noun ++ " '\\x" ++ showHex code "'"

instance Exception UnicodeException

instance NFData UnicodeException where
  rnf = rnf . show

strictDecode, lenientDecode :: OnDecodeError
strictDecode reason input = throw (DecodeError reason input)
lenientDecode = replace '\xFFFD'

strictEncode :: OnEncodeError
strictEncode reason input = throw (EncodeError reason input)

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace substitute _ _ = Just substitute
