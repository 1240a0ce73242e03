-- | Conversions between types that have one representation.
module Data.Coerce (coerce, Coercible) where

import Hsjvm.Base (coerce)
import Hsjvm.Builtin (Coercible)
