-- | Unsigned integers of a fixed size, without their constructors.
module GHC.Word (module Data.Word) where

import Data.Word
