-- | Finite maps from integers, which evaluate each value before they store it.
-- See Note [Lazy and strict variants] in "Hsjvm.Containers.Support".
module Data.IntMap.Strict (module Data.IntMap.Strict, module Hsjvm.IntMap.Common) where

import Data.Foldable qualified as Foldable
import Hsjvm.Containers.Support
import Hsjvm.IntMap.Common
import Hsjvm.IntMap.Tree
import Hsjvm.IntMap.Update
import Hsjvm.IntSet.Tree (IntSet)
import Prelude hiding (lookup, map)

singleton :: Key -> a -> IntMap a
singleton key !value = leaf key value

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet f = tabulate (\k -> Stored $! f k)

fromList :: [(Key, a)] -> IntMap a
fromList entries = fromEntries (evaluatedValues entries)

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith f entries = fromListWithKey (\_ new old -> f new old) entries
{-# INLINE fromListWith #-}

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey f entries = go empty entries
  where
    go !tree [] = tree
    go tree ((k, a) : rest) = go (insertWithKey f k a tree) rest
{-# INLINE fromListWithKey #-}

fromAscList :: [(Key, a)] -> IntMap a
fromAscList = fromDistinctAscList . mergeRuns (\_ new _ -> Stored new)

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith f = fromAscListWithKey (const f)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey f = fromDistinctAscList . mergeRuns (\k new old -> Stored $! f k new old)

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList = fromAscendingEntries . evaluatedValues

insert :: Key -> a -> IntMap a -> IntMap a
insert key !value tree = put key value tree
{-# INLINE insert #-}

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith f key new tree = upsert (\_ -> Stored $! new) (\old -> Stored $! f new old) key tree
{-# INLINE insertWith #-}

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey f key new tree = insertWith (f key) key new tree
{-# INLINE insertWithKey #-}

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey f key new tree = toTuple (Pair (lookup key tree) (insertWithKey f key new tree))

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust f key tree = adjustAt (\_ a -> Stored $! f a) key tree
{-# INLINE adjust #-}

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey f = adjustAt (\k a -> Stored $! f k a)

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update f = updateWithKey (\_ a -> f a)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey f = alterAt (const Nothing) (\k a -> evaluated (f k a))

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey f = updateLookup (\k a -> evaluated (f k a))

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter f key tree = alterAt (\_ -> evaluated (f Nothing)) (\_ a -> evaluated (f (Just a))) key tree
{-# INLINE alter #-}

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF f = alterWithEffect (fmap evaluated . f)

updateMin, updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey f = updateFirst (\k a -> evaluated (f k a))
updateMaxWithKey f = updateLast (\k a -> evaluated (f k a))

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith f = unionStored (\_ a b -> Stored $! f a b)
{-# INLINE unionWith #-}

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey f = unionStored (\k a b -> Stored $! f k a b)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith f = Foldable.foldl' (unionWith f) empty

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey f = subtractWith (\k a b -> evaluated (f k a b))

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith f = intersect (\_ a b -> Just $! f a b)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey f = intersect (\k a b -> Just $! f k a b)

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) ->
  IntMap a -> IntMap b -> IntMap c
mergeWithKey f = combine (\k a b -> evaluated (f k a b))

map :: (a -> b) -> IntMap a -> IntMap b
map f = mapStored (\_ a -> Stored $! f a)
{-# INLINE map #-}

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey f = mapStored (\k a -> Stored $! f k a)
{-# INLINE mapWithKey #-}

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey f = fmap (map id) . traverseEntries f

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey f = traverseMaybeEntries (\k a -> evaluated <$> f k a)

mapAccum :: (s -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccum f = mapAccumWithKey (\s _ a -> f s a)

mapAccumWithKey, mapAccumRWithKey :: (s -> Key -> a -> (s, b)) -> s -> IntMap a -> (s, IntMap b)
mapAccumWithKey f start = evaluatedSecond . fmap (map id) . accumulateUp f start
mapAccumRWithKey f start = evaluatedSecond . fmap (map id) . accumulateDown f start

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith both f = foldlWithKey' (\tree k a -> insertWith both (f k) a tree) empty

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe f = mapMaybeWithKey (\_ a -> f a)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey f = mapMaybeEntries (\k a -> evaluated (f k a))

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither f = mapEitherWithKey (\_ a -> f a)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey f = separate (\k a -> evaluatedEither (f k a))
