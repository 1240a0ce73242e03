-- | The default, lazy, variant.
module Data.Map (module Data.Map.Lazy) where

import Data.Map.Lazy
