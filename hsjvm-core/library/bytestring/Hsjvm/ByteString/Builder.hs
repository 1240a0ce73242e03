-- | The type of ByteString builders.
module Hsjvm.ByteString.Builder (Builder (..), write) where

import Data.String (IsString (..))
import Hsjvm.ByteString
import Hsjvm.Packed
import Hsjvm.Packed.Builder qualified as Packed

newtype Builder = Builder (Packed.Builder ByteString)
  deriving (Semigroup, Monoid)

instance IsString Builder where
  fromString s = Builder (Packed.elements addUtf8 s)

write :: (Buffer ByteString -> IO ()) -> Builder
write action = Builder (Packed.write action)
{-# INLINE write #-}
