-- | Floating-point numbers as text builders.
module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Lazy.Builder
import Numeric (showEFloat, showFFloat)

data FPFormat = Exponent | Fixed | Generic
  deriving (Enum, Read, Show)

realFloat :: RealFloat a => a -> Builder
realFloat = formatRealFloat Generic Nothing

-- | Takes the number of decimal places, if it is to be fixed.
formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
formatRealFloat format places x = fromString (render places x "")
  where
    render = case format of
      Fixed -> showFFloat
      Generic | x == 0 || (0.1 <= abs x && abs x < 1e7) -> showFFloat
      _ -> showEFloat
