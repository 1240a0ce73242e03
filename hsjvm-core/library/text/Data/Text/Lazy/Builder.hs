-- | Lazy texts put together from many pieces in linear time.
module Data.Text.Lazy.Builder
  ( Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  ) where

import Data.String qualified as String
import Hsjvm.Packed (Chunked (..), add)
import Hsjvm.Packed.Builder qualified as Packed
import Hsjvm.Text qualified as Strict
import Hsjvm.Text.Lazy (Text)

newtype Builder = Builder (Packed.Builder Strict.Text)
  deriving (Semigroup, Monoid)

toLazyText :: Builder -> Text
toLazyText (Builder builder) = fromPieces (Packed.chunks builder)

-- | The buffer grows by itself, so the hint at its size is not used.
toLazyTextWith :: Int -> Builder -> Text
toLazyTextWith _ = toLazyText

singleton :: Char -> Builder
singleton c = Builder (Packed.write (`add` c))

fromText :: Strict.Text -> Builder
fromText text = Builder (Packed.string text)

fromLazyText :: Text -> Builder
fromLazyText = foldMap fromText . toChunks

fromString :: String -> Builder
fromString s = Builder (Packed.elements add s)

flush :: Builder
flush = Builder Packed.flush

instance String.IsString Builder where
  fromString = fromString

instance Eq Builder where
  a == b = toLazyText a == toLazyText b

instance Ord Builder where
  compare a b = compare (toLazyText a) (toLazyText b)

instance Show Builder where
  show = show . toLazyText
