-- | Finite sets of ordered elements.
module Data.Set
  ( Set
    -- * Construction
  , empty, singleton, fromList, fromAscList, fromDescList, fromDistinctAscList
  , fromDistinctDescList, powerSet, insert, delete, alterF
    -- * Queries
  , member, notMember, lookupLT, lookupGT, lookupLE, lookupGE, null, size
  , isSubsetOf, isProperSubsetOf, disjoint
    -- * Combination
  , union, unions, difference, (\\), intersection, cartesianProduct, disjointUnion
    -- * Filters
  , filter, takeWhileAntitone, dropWhileAntitone, spanAntitone, partition
  , split, splitMember, splitRoot
    -- * By position
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt
    -- * Maps and folds
  , map, mapMonotonic, foldr, foldl, foldr', foldl', fold
  , elems, toList, toAscList, toDescList
    -- * Extremes
  , lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax, deleteFindMin, deleteFindMax
  , maxView, minView
    -- * Debugging
  , showTree, showTreeWith, valid
  ) where

import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe)
import Hsjvm.Containers.Drawing
import Hsjvm.Containers.Support
import Hsjvm.Set.Tree
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)
import Prelude qualified as List (drop, map)

infixl 9 \\

empty :: Set a
empty = Tip

fromAscList, fromDescList :: Eq a => [a] -> Set a
fromAscList = fromDistinctAscList . dropRepeats
fromDescList = fromDistinctDescList . dropRepeats

fromDistinctAscList, fromDistinctDescList :: [a] -> Set a
fromDistinctAscList list = whileAscending (\_ _ -> True) const list
fromDistinctDescList = fromDistinctAscList . reverse

powerSet :: Set a -> Set (Set a)
powerSet set = link Tip Tip (foldr' extend Tip set)
  where
    -- The non-empty subsets that start with an element come before those of later elements.
    extend a later = append (link (singleton a) Tip (mapMonotonic (link a Tip) later)) later

-- | Gives the same tree when the element is absent.
delete :: Ord a => a -> Set a -> Set a
delete !_ Tip = Tip
delete old set@(Bin n a l r) = case compare old a of
  LT -> let !l' = delete old l in if size l' == size l then set else replaceLeft n a l l' r
  GT -> let !r' = delete old r in if size r' == size r then set else replaceRight n a r l r'
  EQ -> glue l r

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF f a set = fmap change (f present)
  where
    present = member a set
    change wanted
      | wanted == present = set
      | wanted = insert a set
      | otherwise = delete a set

member, notMember :: Ord a => a -> Set a -> Bool
member !_ Tip = False
member wanted (Bin _ a l r) = case compare wanted a of
  LT -> member wanted l
  GT -> member wanted r
  EQ -> True
notMember a set = not (member a set)

lookupLT, lookupGT, lookupLE, lookupGE :: Ord a => a -> Set a -> Maybe a
lookupLT !limit set = lastWhere (< limit) set
lookupLE !limit set = lastWhere (<= limit) set
lookupGT !limit set = firstWhere (> limit) set
lookupGE !limit set = firstWhere (>= limit) set

firstWhere, lastWhere :: (a -> Bool) -> Set a -> Maybe a
firstWhere holds = go Tip
  where
    go !best Tip = root best
    go best node@(Bin _ a l r) = if holds a then go node l else go best r
lastWhere holds = go Tip
  where
    go !best Tip = root best
    go best node@(Bin _ a l r) = if holds a then go node r else go best l
{-# INLINE firstWhere #-}
{-# INLINE lastWhere #-}

root :: Set a -> Maybe a
root (Bin _ a _ _) = Just a
root Tip = Nothing

null :: Set a -> Bool
null Tip = True
null _ = False

isSubsetOf, isProperSubsetOf, disjoint :: Ord a => Set a -> Set a -> Bool
isSubsetOf Tip _ = True
isSubsetOf (Bin 1 a _ _) whole = member a whole
isSubsetOf (Bin n a l r) whole = n <= size whole && case splitAround a whole of
  Split below found above -> found && isSubsetOf l below && isSubsetOf r above
isProperSubsetOf part whole = size part < size whole && isSubsetOf part whole
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin 1 a _ _) other = notMember a other
disjoint (Bin _ a l r) other = case splitAround a other of
  Split below found above -> not found && disjoint l below && disjoint r above

difference, (\\), intersection :: Ord a => Set a -> Set a -> Set a
difference Tip _ = Tip
difference set Tip = set
difference set (Bin 1 a _ _) = delete a set
difference set (Bin _ a l r) = case splitAround a set of
  Split below _ above ->
    let !l' = difference below l
        !r' = difference above r
     in if size l' + size r' == size set then set else append l' r'
(\\) = difference
intersection Tip _ = Tip
intersection _ Tip = Tip
intersection set@(Bin _ a l r) other = case splitAround a other of
  Split below found above -> keepIf found set a (intersection l below) (intersection r above)

-- | Rebuilds a node from what is left of its subtrees, and shares it if nothing was removed.
keepIf :: Bool -> Set a -> a -> Set a -> Set a -> Set a
keepIf keep original a !l !r
  | not keep = append l r
  | size l + size r + 1 == size original = original
  | otherwise = link a l r

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct firsts seconds =
  fromDistinctAscList [(a, b) | a <- toList firsts, b <- toList seconds]

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion lefts rights = append (mapMonotonic Left lefts) (mapMonotonic Right rights)

filter, takeWhileAntitone, dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
filter _ Tip = Tip
filter keep set@(Bin _ a l r) = keepIf (keep a) set a (filter keep l) (filter keep r)
takeWhileAntitone holds set = take (countWhile holds 0 set) set
dropWhileAntitone holds set = drop (countWhile holds 0 set) set

spanAntitone, partition :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone holds set = splitAt (countWhile holds 0 set) set
partition holds whole = toTuple (go whole)
  where
    go Tip = Pair Tip Tip
    go set@(Bin _ a l r) = case (go l, go r, holds a) of
      (Pair lyes lno, Pair ryes rno, yes) ->
        Pair (keepIf yes set a lyes ryes) (keepIf (not yes) set a lno rno)

countWhile :: (a -> Bool) -> Int -> Set a -> Int
countWhile _ !before Tip = before
countWhile holds before (Bin _ a l r)
  | holds a = countWhile holds (before + size l + 1) r
  | otherwise = countWhile holds before l

split :: Ord a => a -> Set a -> (Set a, Set a)
split pivot set = case splitAround pivot set of Split below _ above -> (below, above)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember pivot set = case splitAround pivot set of
  Split below found above -> (below, found, above)

splitRoot :: Set a -> [Set a]
splitRoot Tip = []
splitRoot (Bin _ a l r) = [l, singleton a, r]

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex !wanted = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ a l r) = case compare wanted a of
      LT -> go before l
      GT -> go (before + size l + 1) r
      EQ -> Just $! before + size l

findIndex :: Ord a => a -> Set a -> Int
findIndex a set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex a set)

elemAt :: Int -> Set a -> a
elemAt !_ Tip = error "Set.elemAt: index out of range"
elemAt i (Bin _ a l r) = case compare i (size l) of
  LT -> elemAt i l
  GT -> elemAt (i - size l - 1) r
  EQ -> a

deleteAt, take, drop :: Int -> Set a -> Set a
deleteAt !_ Tip = error "Set.deleteAt: index out of range"
deleteAt i (Bin _ a l r) = case compare i (size l) of
  LT -> balance a (deleteAt i l) r
  GT -> balance a l (deleteAt (i - size l - 1) r)
  EQ -> glue l r
take !count set = case set of
  Bin n a l r
    | count <= size l -> take count l
    | count < n -> link a l (take (count - size l - 1) r)
  _ -> set
drop !count set = case set of
  Bin _ a l r
    | count > size l -> drop (count - size l - 1) r
    | count > 0 -> link a (drop count l) r
  _ -> set

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count set = toTuple (Pair (take count set) (drop count set))

map :: Ord b => (a -> b) -> Set a -> Set b
map f = fromList . List.map f . toList

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic _ Tip = Tip
mapMonotonic f (Bin n a l r) = Bin n (f a) (mapMonotonic f l) (mapMonotonic f r)

foldr, foldr', fold :: (a -> b -> b) -> b -> Set a -> b
foldr = Foldable.foldr
foldr' = Foldable.foldr'
fold = Foldable.foldr
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

foldl, foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl = Foldable.foldl
foldl' = Foldable.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

elems, toList, toDescList :: Set a -> [a]
elems = toAscList
toList = toAscList
toDescList = foldl (flip (:)) []

lookupMin, lookupMax :: Set a -> Maybe a
lookupMin Tip = Nothing
lookupMin (Bin _ a l _) = Just $! least a l
lookupMax Tip = Nothing
lookupMax (Bin _ a _ r) = Just $! greatest a r

minView, maxView :: Set a -> Maybe (a, Set a)
minView Tip = Nothing
minView set@(Bin _ a l _) = Just $! toTuple (Pair (least a l) (deleteMin set))
maxView Tip = Nothing
maxView set@(Bin _ a _ r) = Just $! toTuple (Pair (greatest a r) (deleteMax set))
{-# INLINE minView #-}
{-# INLINE maxView #-}

deleteFindMin, deleteFindMax :: Set a -> (a, Set a)
deleteFindMin = fromMaybe (error message, Tip) . minView
  where
    message = "Set.deleteFindMin: can not return the minimal element of an empty set"
deleteFindMax = fromMaybe (error message, Tip) . maxView
  where
    message = "Set.deleteFindMax: can not return the maximal element of an empty set"

showTree :: Show a => Set a -> String
showTree = showTreeWith True False

showTreeWith :: Show a => Bool -> Bool -> Set a -> String
showTreeWith hanging wide = draw hanging wide . sketch
  where
    sketch Tip = Leaf "|"
    sketch (Bin 1 a _ _) = Leaf (show a)
    sketch (Bin _ a l r) = Fork (show a) (sketch l) (sketch r)

-- | Whether the elements are in order, the tree is balanced and its sizes are right.
valid :: Ord a => Set a -> Bool
valid set = and (zipWith (<) (toList set) (List.drop 1 (toList set))) && sound set
  where
    sound Tip = True
    sound (Bin n _ l r) =
      n == size l + size r + 1 && isBalanced (size l) (size r) && sound l && sound r
