-- | Finite sets of integers.
module Data.IntSet
  ( IntSet, Key
    -- * Construction
  , empty, singleton, fromList, fromAscList, fromDistinctAscList, insert, delete, alterF
    -- * Queries
  , member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint
    -- * Combination
  , union, unions, difference, (\\), intersection
    -- * Filters
  , filter, partition, split, splitMember, splitRoot
    -- * Maps and folds
  , map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , elems, toList, toAscList, toDescList
    -- * Extremes
  , findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax, maxView, minView
    -- * Debugging
  , showTree, showTreeWith
  ) where

import Data.Bits
import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe)
import Hsjvm.Alternative ((<|>))
import Hsjvm.Containers.Drawing
import Hsjvm.Containers.Support
import Hsjvm.IntMap.Split
import Hsjvm.IntSet.Tree
import Prelude hiding (filter, foldl, foldr, map, null)
import Prelude qualified as List (map)

infixl 9 \\

empty :: IntSet
empty = Nil

singleton :: Key -> IntSet
singleton key = Tip (baseOf key) (bitOf key)

fromAscList, fromDistinctAscList :: [Key] -> IntSet
fromAscList = fromList
fromDistinctAscList = fromList

delete :: Key -> IntSet -> IntSet
delete key set = deleteMask (baseOf key) (bitOf key) set

deleteMask :: Int -> Int -> IntSet -> IntSet
deleteMask !base !mask set = case set of
  Bin point l r
    | outside base point -> set
    | base < point -> bin point (deleteMask base mask l) r
    | otherwise -> bin point l (deleteMask base mask r)
  Tip other present | base == other -> tip base (present .&. complement mask)
  _ -> set

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF f key set = fmap change (f (member key set))
  where
    change wanted = if wanted then insert key set else delete key set

member, notMember :: Key -> IntSet -> Bool
member key set = maskAt (baseOf key) set .&. bitOf key /= 0
notMember key set = not (member key set)

lookupLT, lookupGT, lookupLE, lookupGE :: Key -> IntSet -> Maybe Key
lookupLT key set = if key == minBound then Nothing else lookupLE (key - 1) set
lookupGT key set = if key == maxBound then Nothing else lookupGE (key + 1) set
lookupLE !key (Bin point l r)
  | key < point = lookupLE key l
  | otherwise = lookupLE key r <|> lookupMax l
lookupLE key leaf = lookupMax (if member key leaf then singleton key else below key leaf)
lookupGE !key (Bin point l r)
  | key < point = lookupGE key l <|> lookupMin r
  | otherwise = lookupGE key r
lookupGE key leaf = lookupMin (if member key leaf then singleton key else above key leaf)

null :: IntSet -> Bool
null Nil = True
null _ = False

size :: IntSet -> Int
size (Bin _ l r) = size l + size r
size (Tip _ mask) = popCount mask
size Nil = 0

isSubsetOf, isProperSubsetOf, disjoint :: IntSet -> IntSet -> Bool
isSubsetOf part@(Bin p l r) (Bin q l' r') = case overlap p q of
  Same -> isSubsetOf l l' && isSubsetOf r r'
  FirstInLeft -> isSubsetOf part l'
  FirstInRight -> isSubsetOf part r'
  _ -> False
isSubsetOf (Tip base mask) whole = maskAt base whole .&. mask == mask
isSubsetOf part _ = null part
isProperSubsetOf part whole = isSubsetOf part whole && part /= whole
disjoint first@(Bin p l r) second@(Bin q l' r') = case overlap p q of
  Same -> disjoint l l' && disjoint r r'
  Apart -> True
  SecondInLeft -> disjoint l second
  SecondInRight -> disjoint r second
  FirstInLeft -> disjoint first l'
  FirstInRight -> disjoint first r'
disjoint first second = null (intersection first second)

difference, (\\), intersection :: IntSet -> IntSet -> IntSet
difference first@(Bin p l r) second@(Bin q l' r') = case overlap p q of
  Same -> bin p (difference l l') (difference r r')
  Apart -> first
  SecondInLeft -> bin p (difference l second) r
  SecondInRight -> bin p l (difference r second)
  FirstInLeft -> difference first l'
  FirstInRight -> difference first r'
difference (Tip base mask) second = tip base (mask .&. complement (maskAt base second))
difference first (Tip base mask) = deleteMask base mask first
difference first _ = first
(\\) = difference
intersection first@(Bin p l r) second@(Bin q l' r') = case overlap p q of
  Same -> bin p (intersection l l') (intersection r r')
  Apart -> Nil
  SecondInLeft -> intersection l second
  SecondInRight -> intersection r second
  FirstInLeft -> intersection first l'
  FirstInRight -> intersection first r'
intersection (Tip base mask) second = tip base (mask .&. maskAt base second)
intersection first (Tip base mask) = tip base (mask .&. maskAt base first)
intersection _ _ = Nil

filter :: (Key -> Bool) -> IntSet -> IntSet
filter keep (Bin point l r) = bin point (filter keep l) (filter keep r)
filter keep leaf@(Tip base _) =
  tip base (foldl' (\mask key -> if keep key then mask .|. bitOf key else mask) 0 leaf)
filter _ Nil = Nil

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition holds set = let !yes = filter holds set in (yes, difference set yes)

-- | The elements on one side of a pivot.
below, above :: Key -> IntSet -> IntSet
below !key (Bin point l r) = if key < point then below key l else bin point l (below key r)
below key leaf@(Tip base mask)
  | base == baseOf key = tip base (mask .&. (bitOf key - 1))
  | base < key = leaf
below _ _ = Nil
above !key (Bin point l r) = if key < point then bin point (above key l) r else above key r
above key leaf@(Tip base mask)
  | base == baseOf key = tip base (mask .&. negate (2 * bitOf key))
  | base > key = leaf
above _ _ = Nil

split :: Key -> IntSet -> (IntSet, IntSet)
split key set = toTuple (Pair (below key set) (above key set))

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key set = (below key set, member key set, above key set)

splitRoot :: IntSet -> [IntSet]
splitRoot (Bin _ l r) = [l, r]
splitRoot Nil = []
splitRoot leaf = [leaf]

map, mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
map f = fromList . List.map f . toList
mapMonotonic = map

fold, foldr' :: (Key -> b -> b) -> b -> IntSet -> b
fold = foldr
foldr' f end = Foldable.foldl' (flip f) end . toDescList

foldl, foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl f = go
  where
    go before (Bin _ l r) = go (go before l) r
    go before (Tip base mask) = bits before base mask
    go before Nil = before
    bits before !base !mask
      | mask == 0 = before
      | !key <- base + highest mask = f (bits before base (xor mask (bitOf key))) key
foldl' f = go
  where
    go !total (Bin _ l r) = go (go total l) r
    go total (Tip base mask) = bits total base mask
    go total Nil = total
    bits !total !base !mask
      | mask == 0 = total
      | otherwise = let !key = base + lowest mask in bits (f total key) base (mask .&. (mask - 1))
{-# INLINE foldl' #-}

elems, toList, toDescList :: IntSet -> [Key]
elems = toAscList
toList = toAscList
toDescList = foldl (flip (:)) []

lookupMin, lookupMax :: IntSet -> Maybe Key
lookupMin (Bin _ l _) = lookupMin l
lookupMin (Tip base mask) = Just $! base + lowest mask
lookupMin Nil = Nothing
lookupMax (Bin _ _ r) = lookupMax r
lookupMax (Tip base mask) = Just $! base + highest mask
lookupMax Nil = Nothing

findMin, findMax :: IntSet -> Key
findMin = fromMaybe (error "findMin: empty set has no minimal element") . lookupMin
findMax = fromMaybe (error "findMax: empty set has no maximal element") . lookupMax

minView, maxView :: IntSet -> Maybe (Key, IntSet)
minView set = lookupMin set >>= \key -> let !rest = delete key set in Just (key, rest)
maxView set = lookupMax set >>= \key -> let !rest = delete key set in Just (key, rest)

deleteMin, deleteMax :: IntSet -> IntSet
deleteMin = maybe Nil snd . minView
deleteMax = maybe Nil snd . maxView

deleteFindMin, deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMin = fromMaybe (error "deleteFindMin: empty set has no minimal element") . minView
deleteFindMax = fromMaybe (error "deleteFindMax: empty set has no maximal element") . maxView

showTree :: IntSet -> String
showTree = showTreeWith True False

showTreeWith :: Bool -> Bool -> IntSet -> String
showTreeWith hanging wide = draw hanging wide . sketch
  where
    sketch (Bin _ l r) = Fork "*" (sketch l) (sketch r)
    sketch leaf@(Tip base _) = Leaf (" " ++ show base ++ " + " ++ show (offsets base leaf))
    sketch Nil = Leaf "|"
    offsets base = List.map (subtract base) . toList
