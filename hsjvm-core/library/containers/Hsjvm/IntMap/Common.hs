-- | The operations on integer maps that make no new values, and so are both lazy and strict.
module Hsjvm.IntMap.Common
  ( IntMap, Key, empty, delete
    -- * Queries
  , lookup, (!?), (!), findWithDefault, member, notMember
  , lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , disjoint, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy
    -- * Combination
  , union, unions, difference, (\\), intersection, compose, restrictKeys, withoutKeys
    -- * Keys
  , mapKeys, mapKeysMonotonic, keysSet
    -- * Folds
  , foldr, foldl, foldrWithKey, foldlWithKey, foldMapWithKey
  , foldr', foldl', foldrWithKey', foldlWithKey'
  , elems, keys, assocs, toList, toAscList, toDescList
    -- * Filters
  , filter, filterWithKey, partition, partitionWithKey, split, splitLookup, splitRoot
    -- * Extremes
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe, isJust, isNothing)
import Hsjvm.Alternative ((<|>))
import Hsjvm.Containers.Support
import Hsjvm.IntMap.Split
import Hsjvm.IntMap.Tree
import Hsjvm.IntMap.Update
import Hsjvm.IntSet.Tree (IntSet)
import Hsjvm.IntSet.Tree qualified as IntSet
import Prelude hiding (filter, foldl, foldr, lookup, null)

infixl 9 !, !?, \\

empty :: IntMap a
empty = Nil

delete :: Key -> IntMap a -> IntMap a
delete key tree = alterAt (const Nothing) (\_ _ -> Nothing) key tree

(!?) :: IntMap a -> Key -> Maybe a
tree !? key = lookup key tree
{-# INLINE (!?) #-}

(!) :: IntMap a -> Key -> a
tree ! key = findWithDefault (missing key) key tree

missing :: Key -> a
missing key = error ("IntMap.!: key " ++ show key ++ " is not an element of the map")
{-# NOINLINE missing #-}

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault fallback key tree = fromMaybe fallback (lookup key tree)
{-# INLINE findWithDefault #-}

member, notMember :: Key -> IntMap a -> Bool
member key tree = isJust (lookup key tree)
notMember key tree = isNothing (lookup key tree)

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key tree = if key == minBound then Nothing else lookupLE (key - 1) tree
lookupGT key tree = if key == maxBound then Nothing else lookupGE (key + 1) tree
lookupLE !key (Bin point l r)
  | key < point = lookupLE key l
  | otherwise = lookupLE key r <|> lookupMax l
lookupLE key (Tip k a) | k <= key = Just (k, a)
lookupLE _ _ = Nothing
lookupGE !key (Bin point l r)
  | key < point = lookupGE key l <|> lookupMin r
  | otherwise = lookupGE key r
lookupGE key (Tip k a) | k >= key = Just (k, a)
lookupGE _ _ = Nothing

null :: IntMap a -> Bool
null Nil = True
null _ = False

disjoint :: IntMap a -> IntMap b -> Bool
disjoint first second = null (intersection first second)

isSubmapOf, isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy agree part whole =
  null (subtractWith (\_ a b -> if agree a b then Nothing else Just a) part whole)
isProperSubmapOfBy agree part whole = size part < size whole && isSubmapOfBy agree part whole

difference, (\\), intersection :: IntMap a -> IntMap b -> IntMap a
difference = subtractWith (\_ _ _ -> Nothing)
(\\) = difference
intersection = intersect (\_ a _ -> Just a)

restrictKeys, withoutKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys tree set = intersection tree (tabulate (\_ -> Stored ()) set)
withoutKeys tree set = difference tree (tabulate (\_ -> Stored ()) set)

compose :: IntMap c -> IntMap Int -> IntMap c
compose outer = mapMaybeEntries (\_ key -> lookup key outer)

mapKeys, mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys f = foldlWithKey' (\tree k a -> put (f k) a tree) Nil
mapKeysMonotonic f = fromAscendingEntries . foldrWithKey (\k a rest -> (f k, a) : rest) []

keysSet :: IntMap a -> IntSet
keysSet = IntSet.fromList . keys

foldr, foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr = Foldable.foldr
foldr' = Foldable.foldr'
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> a -> b) -> b -> IntMap a -> b
foldl = Foldable.foldl
foldl' = Foldable.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

keys :: IntMap a -> [Key]
keys = foldrWithKey (\k _ rest -> k : rest) []

assocs, toList, toDescList :: IntMap a -> [(Key, a)]
assocs = toAscList
toList = toAscList
toDescList = foldlWithKey (\rest k a -> (k, a) : rest) []

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter keep = filterWithKey (\_ a -> keep a)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey keep (Bin point l r) = bin point (filterWithKey keep l) (filterWithKey keep r)
filterWithKey keep tree@(Tip k a) | keep k a = tree
filterWithKey _ _ = Nil

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition holds = partitionWithKey (\_ a -> holds a)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey holds = separate (\k a -> if holds k a then Left a else Right a)

-- | The entries on one side of a key.
below, above :: Key -> IntMap a -> IntMap a
below !key (Bin point l r) = if key < point then below key l else bin point l (below key r)
below key tree@(Tip k _) | k < key = tree
below _ _ = Nil
above !key (Bin point l r) = if key < point then bin point (above key l) r else above key r
above key tree@(Tip k _) | k > key = tree
above _ _ = Nil

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key tree = toTuple (Pair (below key tree) (above key tree))

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key tree = (below key tree, lookup key tree, above key tree)

splitRoot :: IntMap a -> [IntMap a]
splitRoot (Bin _ l r) = [l, r]
splitRoot Nil = []
splitRoot tree = [tree]

lookupMin, lookupMax :: IntMap a -> Maybe (Key, a)
lookupMin (Bin _ l _) = lookupMin l
lookupMin (Tip k a) = Just (k, a)
lookupMin Nil = Nothing
lookupMax (Bin _ _ r) = lookupMax r
lookupMax (Tip k a) = Just (k, a)
lookupMax Nil = Nothing

findMin, findMax :: IntMap a -> (Key, a)
findMin = fromMaybe (error "findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "findMax: empty map has no maximal element") . lookupMax

deleteMin, deleteMax :: IntMap a -> IntMap a
deleteMin (Bin point l r) = bin point (deleteMin l) r
deleteMin _ = Nil
deleteMax (Bin point l r) = bin point l (deleteMax r)
deleteMax _ = Nil

minViewWithKey, maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey tree = lookupMin tree >>= \first -> let !rest = deleteMin tree in Just (first, rest)
maxViewWithKey tree = lookupMax tree >>= \final -> let !rest = deleteMax tree in Just (final, rest)
{-# INLINE minViewWithKey #-}
{-# INLINE maxViewWithKey #-}

minView, maxView :: IntMap a -> Maybe (a, IntMap a)
minView tree = minViewWithKey tree >>= \((_, a), rest) -> Just (a, rest)
maxView tree = maxViewWithKey tree >>= \((_, a), rest) -> Just (a, rest)

deleteFindMin, deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin = fromMaybe (error "deleteFindMin: empty map has no minimal element") . minViewWithKey
deleteFindMax = fromMaybe (error "deleteFindMax: empty map has no maximal element") . maxViewWithKey
