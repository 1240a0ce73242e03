-- | Signed integers of a fixed size, without their constructors.
module GHC.Int (module Data.Int) where

import Data.Int
