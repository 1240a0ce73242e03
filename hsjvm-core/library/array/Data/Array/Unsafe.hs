-- | Freezing and thawing without a copy.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Hsjvm.MArray
