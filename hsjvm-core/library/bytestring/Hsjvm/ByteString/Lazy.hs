-- | The lazy ByteString type and its instances.
module Hsjvm.ByteString.Lazy (ByteString, index) where

import Data.Int (Int64)
import Data.String (IsString (..))
import Hsjvm.ByteString qualified as Strict
import Hsjvm.DeepSeq
import Hsjvm.Packed
import Hsjvm.Packed.Lazy qualified as Lazy

newtype ByteString = ByteString [Strict.ByteString]
  deriving (NFData)

index :: Element Strict.ByteString e => ByteString -> Int64 -> e
index = Lazy.index (\at -> error ("Data.ByteString.Lazy.index: " ++ reason at ++ show at))
  where
    reason at = if at < 0 then "negative index: " else "index too large: "

instance Chunked ByteString Strict.ByteString where
  toChunks (ByteString chunks) = chunks
  fromPieces = ByteString
  lazyEmptyFailure _ caller = error ("Data.ByteString.Lazy." ++ caller ++ ": empty ByteString")

instance Eq ByteString where
  a == b = compare a b == EQ

instance Ord ByteString where
  compare a b = Lazy.compareChunks (toChunks a) (toChunks b)

instance Show ByteString where
  showsPrec precedence s = showsPrec precedence (Lazy.unpack s :: String)

instance Read ByteString where
  readsPrec precedence input = [(fromString s, rest) | (s, rest) <- readsPrec precedence input]

instance IsString ByteString where
  fromString = Lazy.pack

instance Semigroup ByteString where
  (<>) = Lazy.append

instance Monoid ByteString where
  mempty = Lazy.empty
  mconcat = Lazy.concat
