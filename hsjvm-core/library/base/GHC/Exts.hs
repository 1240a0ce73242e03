{-# LANGUAGE TypeFamilies #-}

-- | The parts of GHC's module that need no unboxed types.
module GHC.Exts
  ( Int, Word, Char, Double, Float, IsString (..), IsList (..), Constraint, RealWorld, Down (..)
  , build, augment, coerce, Coercible, lazy, inline, oneShot, sortWith, groupWith, the
  ) where

import Data.Coerce
import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.List.NonEmpty (NonEmpty)
import Data.List.NonEmpty qualified as NonEmpty
import Data.Ord (Down (..))
import Hsjvm.Base (IsString (..), augment, build, oneShot)
import Hsjvm.Builtin (Constraint)
import Hsjvm.ST (RealWorld)

class IsList l where
  type Item l
  fromList :: [Item l] -> l
  fromListN :: Int -> [Item l] -> l
  toList :: l -> [Item l]
  fromListN _ = fromList

instance IsList [a] where
  type Item [a] = a
  fromList = id
  toList = id

instance IsList (NonEmpty a) where
  type Item (NonEmpty a) = a
  fromList = NonEmpty.fromList
  toList = NonEmpty.toList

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
