-- | The parts of GHC's module that need no unboxed types.
module GHC.Exts
  ( Int, Word, Char, Double, Float, IsString (..), Constraint, RealWorld, Down (..)
  , build, augment, coerce, Coercible, lazy, inline, oneShot, sortWith, groupWith, the
  ) where

import Data.Coerce
import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord (Down (..))
import Hsjvm.Base (IsString (..), augment, build, oneShot)
import Hsjvm.Builtin (Constraint)
import Hsjvm.ST (RealWorld)

lazy, inline :: a -> a
lazy x = x
inline x = x

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (compare `on` key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs)
  | all (== x) xs = x
  | otherwise = errorWithoutStackTrace "GHC.Exts.the: non-identical list"
