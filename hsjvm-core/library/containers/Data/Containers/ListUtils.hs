-- | Removing repeats from lists, lazily and in less than quadratic time.
module Data.Containers.ListUtils (nubOrd, nubOrdOn, nubInt, nubIntOn) where

import Data.IntSet qualified as IntSet
import Data.Set qualified as Set

nubOrd :: Ord a => [a] -> [a]
nubOrd = nubOrdOn id

nubOrdOn :: Ord b => (a -> b) -> [a] -> [a]
nubOrdOn key = firstOfEach key Set.member Set.insert Set.empty

nubInt :: [Int] -> [Int]
nubInt = nubIntOn id

nubIntOn :: (a -> Int) -> [a] -> [a]
nubIntOn key = firstOfEach key IntSet.member IntSet.insert IntSet.empty

firstOfEach :: (a -> k) -> (k -> set -> Bool) -> (k -> set -> set) -> set -> [a] -> [a]
firstOfEach keyOf member insert = go
  where
    go !_ [] = []
    go seen (a : rest)
      | member key seen = go seen rest
      | otherwise = a : go (insert key seen) rest
      where
        !key = keyOf a
{-# INLINE firstOfEach #-}
