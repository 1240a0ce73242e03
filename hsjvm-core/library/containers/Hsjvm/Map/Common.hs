-- | The operations on maps that make no new values, and so are both lazy and strict.
module Hsjvm.Map.Common
  ( Map, empty, delete
    -- * Queries
  , lookup, (!?), (!), findWithDefault, member, notMember
  , lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , disjoint, isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, valid
    -- * Combination
  , union, unions, difference, (\\), intersection, compose, restrictKeys, withoutKeys
    -- * Keys
  , mapKeys, mapKeysMonotonic, keysSet
    -- * Folds
  , foldr, foldl, foldrWithKey, foldlWithKey, foldMapWithKey
  , foldr', foldl', foldrWithKey', foldlWithKey'
  , elems, keys, assocs, toList, toAscList, toDescList
    -- * Filters
  , filter, filterWithKey, partition, partitionWithKey
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitLookup, splitRoot
    -- * By position
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
    -- * Extremes
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , minView, maxView, minViewWithKey, maxViewWithKey
  ) where

import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe, isJust, isNothing)
import Hsjvm.Containers.Support
import Hsjvm.Map.Tree
import Hsjvm.Set.Tree (Set)
import Hsjvm.Set.Tree qualified as Set
import Prelude hiding (drop, filter, foldl, foldr, lookup, null, splitAt, take)
import Prelude qualified as List (drop)

infixl 9 !, !?, \\

empty :: Map k a
empty = Tip

-- | Gives the same tree when the key is absent.
delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key tree@(Bin n k a l r) = case compare key k of
  LT -> let !l' = delete key l in if size l' == size l then tree else replaceLeft n k a l l' r
  GT -> let !r' = delete key r in if size r' == size r then tree else replaceRight n k a r l r'
  EQ -> glue l r

-- | The node with a key, or 'Tip'. The loop allocates nothing, and its callers inline.
search :: Ord k => k -> Map k a -> Map k a
search !_ Tip = Tip
search key node@(Bin _ k _ l r) = case compare key k of
  LT -> search key l
  GT -> search key r
  EQ -> node

entry :: Map k a -> Maybe (k, a)
entry (Bin _ k a _ _) = Just (k, a)
entry Tip = Nothing
{-# INLINE entry #-}

lookup :: Ord k => k -> Map k a -> Maybe a
lookup key tree = case search key tree of
  Bin _ _ a _ _ -> Just a
  Tip -> Nothing
{-# INLINE lookup #-}

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree
{-# INLINE (!?) #-}

(!) :: Ord k => Map k a -> k -> a
tree ! key = findWithDefault (error "Map.!: given key is not an element in the map") key tree

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault fallback key tree = fromMaybe fallback (lookup key tree)
{-# INLINE findWithDefault #-}

member, notMember :: Ord k => k -> Map k a -> Bool
member key tree = isJust (lookup key tree)
notMember key tree = isNothing (lookup key tree)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord k => k -> Map k a -> Maybe (k, a)
lookupLT !limit tree = lastWhere (< limit) tree
lookupLE !limit tree = lastWhere (<= limit) tree
lookupGT !limit tree = firstWhere (> limit) tree
lookupGE !limit tree = firstWhere (>= limit) tree

firstWhere, lastWhere :: (k -> Bool) -> Map k a -> Maybe (k, a)
firstWhere holds = go Tip
  where
    go !best Tip = entry best
    go best node@(Bin _ k _ l r) = if holds k then go node l else go best r
lastWhere holds = go Tip
  where
    go !best Tip = entry best
    go best node@(Bin _ k _ l r) = if holds k then go node r else go best l
{-# INLINE firstWhere #-}
{-# INLINE lastWhere #-}

null :: Map k a -> Bool
null Tip = True
null _ = False

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 k _ _ _) other = notMember k other
disjoint (Bin _ k _ l r) other = case splitAround k other of
  Split below found above -> isNothing found && disjoint l below && disjoint r above

isSubmapOf, isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)
isProperSubmapOf = isProperSubmapOfBy (==)

isSubmapOfBy, isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy agree (Bin n k a l r) whole = n <= size whole && case splitAround k whole of
  Split below (Just b) above ->
    agree a b && isSubmapOfBy agree l below && isSubmapOfBy agree r above
  _ -> False
isProperSubmapOfBy agree part whole = size part < size whole && isSubmapOfBy agree part whole

-- | Whether the keys are in order, the tree is balanced and its sizes are right.
valid :: Ord k => Map k a -> Bool
valid tree = and (zipWith (<) (keys tree) (List.drop 1 (keys tree))) && sound tree
  where
    sound Tip = True
    sound (Bin n _ _ l r) =
      n == size l + size r + 1 && isBalanced (size l) (size r) && sound l && sound r

-- | Rebuilds a node from what is left of its subtrees, and shares it if nothing was removed.
keepIf :: Bool -> Map k a -> Map k a -> Map k a -> Map k a
keepIf True node@(Bin n k a _ _) !l !r = if size l + size r + 1 == n then node else link k a l r
keepIf _ _ l r = append l r

difference, (\\), intersection :: Ord k => Map k a -> Map k b -> Map k a
difference Tip _ = Tip
difference tree Tip = tree
difference tree (Bin _ k _ l r) = case splitAround k tree of
  Split below _ above -> append (difference below l) (difference above r)
(\\) = difference
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection node@(Bin _ k _ l r) other = case splitAround k other of
  Split below found above ->
    keepIf (isJust found) node (intersection l below) (intersection r above)

restrictKeys, withoutKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys Tip _ = Tip
restrictKeys _ Set.Tip = Tip
restrictKeys node@(Bin _ k _ l r) set = case Set.splitAround k set of
  Set.Split below found above -> keepIf found node (restrictKeys l below) (restrictKeys r above)
withoutKeys Tip _ = Tip
withoutKeys tree Set.Tip = tree
withoutKeys tree (Set.Bin _ k l r) = case splitAround k tree of
  Split below _ above -> append (withoutKeys below l) (withoutKeys above r)

compose :: Ord b => Map b c -> Map a b -> Map a c
compose _ Tip = Tip
compose Tip _ = Tip
compose outer (Bin _ k b l r) = linkMaybe k (lookup b outer) (compose outer l) (compose outer r)

mapKeys :: Ord k' => (k -> k') -> Map k a -> Map k' a
mapKeys f = fromEntries . foldrWithKey (\k a rest -> (f k, a) : rest) []

mapKeysMonotonic :: (k -> k') -> Map k a -> Map k' a
mapKeysMonotonic _ Tip = Tip
mapKeysMonotonic f (Bin n k a l r) = Bin n (f k) a (mapKeysMonotonic f l) (mapKeysMonotonic f r)

keysSet :: Map k a -> Set k
keysSet Tip = Set.Tip
keysSet (Bin n k _ l r) = Set.Bin n k (keysSet l) (keysSet r)

foldr, foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr = Foldable.foldr
foldr' = Foldable.foldr'
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (b -> a -> b) -> b -> Map k a -> b
foldl = Foldable.foldl
foldl' = Foldable.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

keys :: Map k a -> [k]
keys = foldrWithKey (\k _ rest -> k : rest) []

assocs, toList, toDescList :: Map k a -> [(k, a)]
assocs = toAscList
toList = toAscList
toDescList = foldlWithKey (\rest k a -> (k, a) : rest) []

filter :: (a -> Bool) -> Map k a -> Map k a
filter keep = filterWithKey (\_ a -> keep a)
{-# INLINE filter #-}

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey _ Tip = Tip
filterWithKey keep node@(Bin _ k a l r) =
  keepIf (keep k a) node (filterWithKey keep l) (filterWithKey keep r)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition holds = partitionWithKey (\_ a -> holds a)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey holds tree = toTuple (go tree)
  where
    go Tip = Pair Tip Tip
    go node@(Bin _ k a l r) = case (go l, go r, holds k a) of
      (Pair lyes lno, Pair ryes rno, yes) ->
        Pair (keepIf yes node lyes ryes) (keepIf (not yes) node lno rno)

takeWhileAntitone, dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone holds tree = take (countWhile holds 0 tree) tree
dropWhileAntitone holds tree = drop (countWhile holds 0 tree) tree

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone holds tree = splitAt (countWhile holds 0 tree) tree

countWhile :: (k -> Bool) -> Int -> Map k a -> Int
countWhile _ !before Tip = before
countWhile holds before (Bin _ k _ l r)
  | holds k = countWhile holds (before + size l + 1) r
  | otherwise = countWhile holds before l

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key tree = case splitAround key tree of Split below _ above -> (below, above)

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key tree = case splitAround key tree of Split below found above -> (below, found, above)

splitRoot :: Map k a -> [Map k a]
splitRoot Tip = []
splitRoot (Bin _ k a l r) = [l, leaf k a, r]

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !key = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ k _ l r) = case compare key k of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

findIndex :: Ord k => k -> Map k a -> Int
findIndex key = fromMaybe (error "Map.findIndex: element is not in the map") . lookupIndex key

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt i (Bin _ k a l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> (k, a)

deleteAt, take, drop :: Int -> Map k a -> Map k a
deleteAt !_ Tip = error "Map.deleteAt: index out of range"
deleteAt i (Bin _ k a l r) = case compare i (size l) of
  LT -> balance k a (deleteAt i l) r
  GT -> balance k a l (deleteAt (i - size l - 1) r)
  EQ -> glue l r
take !count tree = case tree of
  Bin n k a l r
    | count <= size l -> take count l
    | count < n -> link k a l (take (count - size l - 1) r)
  _ -> tree
drop !count tree = case tree of
  Bin _ k a l r
    | count > size l -> drop (count - size l - 1) r
    | count > 0 -> link k a (drop count l) r
  _ -> tree

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = toTuple (Pair (take count tree) (drop count tree))

lookupMin, lookupMax :: Map k a -> Maybe (k, a)
lookupMin tree = entry (leftmost tree)
lookupMax tree = entry (rightmost tree)

findMin, findMax :: Map k a -> (k, a)
findMin = fromMaybe (error "Map.findMin: empty map has no minimal element") . lookupMin
findMax = fromMaybe (error "Map.findMax: empty map has no maximal element") . lookupMax

minViewWithKey, maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = lookupMin tree >>= \first -> let !rest = deleteMin tree in Just (first, rest)
maxViewWithKey tree = lookupMax tree >>= \final -> let !rest = deleteMax tree in Just (final, rest)
{-# INLINE minViewWithKey #-}
{-# INLINE maxViewWithKey #-}

minView, maxView :: Map k a -> Maybe (a, Map k a)
minView tree = minViewWithKey tree >>= \((_, a), rest) -> Just (a, rest)
maxView tree = maxViewWithKey tree >>= \((_, a), rest) -> Just (a, rest)

deleteFindMin, deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMin = fromMaybe (error message, Tip) . minViewWithKey
  where
    message = "Map.deleteFindMin: can not return the minimal element of an empty map"
deleteFindMax = fromMaybe (error message, Tip) . maxViewWithKey
  where
    message = "Map.deleteFindMax: can not return the maximal element of an empty map"
