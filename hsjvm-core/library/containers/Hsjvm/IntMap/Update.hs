-- | The algorithms that put new values into integer maps.
-- See Note [Lazy and strict variants] in "Hsjvm.Containers.Support".
module Hsjvm.IntMap.Update where

import Hsjvm.Base (liftA2)
import Hsjvm.Containers.Support
import Hsjvm.IntMap.Split
import Hsjvm.IntMap.Tree
import Hsjvm.IntSet.Tree (IntSet)
import Hsjvm.IntSet.Tree qualified as IntSet
import Prelude hiding (lookup)

-- | The only leaf that could hold a key. The loop allocates nothing, and its callers inline.
search :: Key -> IntMap a -> IntMap a
search !key (Bin point l r) = search key (if key < point then l else r)
search _ tree = tree

lookup :: Key -> IntMap a -> Maybe a
lookup key tree = case search key tree of
  Tip k a | k == key -> Just a
  _ -> Nothing
{-# INLINE lookup #-}

adjustAt :: (Key -> a -> Stored a) -> Key -> IntMap a -> IntMap a
adjustAt change !key = go
  where
    go (Bin point l r) = if key < point then Bin point (go l) r else Bin point l (go r)
    go (Tip k a) | k == key = case change k a of Stored new -> Tip k new
    go tree = tree
{-# INLINE adjustAt #-}

-- | Takes what to store at a new key, and what to do at an old one.
alterAt :: (Key -> Maybe a) -> (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
alterAt fresh change !key = go
  where
    go tree = case tree of
      Bin point l r
        | outside key point -> beside point tree
        | key < point -> bin point (go l) r
        | otherwise -> bin point l (go r)
      Tip k a
        | key == k -> leafMaybe k (change k a)
        | otherwise -> beside k tree
      Nil -> beside key Nil
    beside k tree = maybe tree (\new -> link key (Tip key new) k tree) (fresh key)
{-# INLINE alterAt #-}

-- | Also gives the old value.
updateLookup :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookup change key tree =
  toTuple (Pair (lookup key tree) (alterAt (const Nothing) change key tree))

alterWithEffect :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterWithEffect change !key tree = fmap store (change (lookup key tree))
  where
    store new = alterAt (const new) (\_ _ -> new) key tree

updateFirst, updateLast :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateFirst change (Bin point l r) = bin point (updateFirst change l) r
updateFirst change (Tip k a) = leafMaybe k (change k a)
updateFirst _ Nil = error "updateMinWithKey Nil"
updateLast change (Bin point l r) = bin point l (updateLast change r)
updateLast change (Tip k a) = leafMaybe k (change k a)
updateLast _ Nil = error "updateMaxWithKey Nil"

intersect :: (Key -> a -> b -> Maybe c) -> IntMap a -> IntMap b -> IntMap c
intersect both first second = combine both (const Nil) (const Nil) first second

subtractWith :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
subtractWith both first second = combine both id (const Nil) first second

mapMaybeEntries :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeEntries f (Bin point l r) = bin point (mapMaybeEntries f l) (mapMaybeEntries f r)
mapMaybeEntries f (Tip k a) = leafMaybe k (f k a)
mapMaybeEntries _ Nil = Nil

traverseMaybeEntries :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeEntries f = go
  where
    go (Bin point l r) = liftA2 (bin point) (go l) (go r)
    go (Tip k a) = leafMaybe k <$> f k a
    go Nil = pure Nil

separate :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
separate f tree = toTuple (go tree)
  where
    go (Bin point l r) = case (go l, go r) of
      (Pair lb lc, Pair rb rc) -> Pair (bin point lb rb) (bin point lc rc)
    go (Tip k a) = either (\b -> Pair (Tip k b) Nil) (Pair Nil . Tip k) (f k a)
    go Nil = Pair Nil Nil

accumulateUp, accumulateDown :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
accumulateUp f s0 (Bin point l r) = (s2, Bin point l' r')
  where
    (s1, l') = accumulateUp f s0 l
    (s2, r') = accumulateUp f s1 r
accumulateUp f s0 (Tip k a) = let (s1, b) = f s0 k a in (s1, Tip k b)
accumulateUp _ s Nil = (s, Nil)
accumulateDown f s0 (Bin point l r) = (s2, Bin point l' r')
  where
    (s1, r') = accumulateDown f s0 r
    (s2, l') = accumulateDown f s1 l
accumulateDown f s tree = accumulateUp f s tree

tabulate :: (Key -> Stored a) -> IntSet -> IntMap a
tabulate f = fromAscendingEntries . IntSet.foldr entry []
  where
    entry k rest = case f k of Stored a -> (k, a) : rest
