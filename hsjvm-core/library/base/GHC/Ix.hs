-- | 'Ix' with its unchecked methods.
module GHC.Ix (Ix (..)) where

import Hsjvm.Ix
