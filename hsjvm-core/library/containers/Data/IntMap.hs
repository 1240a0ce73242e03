-- | The default, lazy, variant.
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
