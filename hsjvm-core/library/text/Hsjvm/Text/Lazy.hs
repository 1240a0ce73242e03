-- | The lazy Text type and its instances.
module Hsjvm.Text.Lazy (Text) where

import Data.String (IsString (..))
import Hsjvm.DeepSeq
import Hsjvm.Packed
import Hsjvm.Packed.Lazy qualified as Lazy
import Hsjvm.PrintfArg (PrintfArg (..))
import Hsjvm.Text qualified as Strict

newtype Text = Text [Strict.Text]
  deriving (NFData)

instance Chunked Text Strict.Text where
  toChunks (Text chunks) = chunks
  fromPieces = Text
  lazyEmptyFailure _ = Strict.emptyInput "Data.Text.Lazy"

instance Eq Text where
  a == b = compare a b == EQ

instance Ord Text where
  compare a b = Lazy.compareChunks (toChunks a) (toChunks b)

instance Show Text where
  showsPrec precedence s = showsPrec precedence (Lazy.unpack s :: String)

instance Read Text where
  readsPrec precedence input = [(fromString s, rest) | (s, rest) <- readsPrec precedence input]

instance IsString Text where
  fromString = Lazy.pack

instance Semigroup Text where
  (<>) = Lazy.append

instance Monoid Text where
  mempty = Lazy.empty
  mconcat = Lazy.concat

instance PrintfArg Text where
  formatArg text = formatArg (Lazy.unpack text :: String)
