-- | Finite maps from ordered keys, which evaluate each value before they store it.
-- See Note [Lazy and strict variants] in "Hsjvm.Containers.Support".
module Data.Map.Strict (module Data.Map.Strict, module Hsjvm.Map.Common) where

import Data.Foldable qualified as Foldable
import Hsjvm.Containers.Support
import Hsjvm.Map.Common
import Hsjvm.Map.Tree
import Hsjvm.Map.Update
import Hsjvm.Set.Tree (Set)
import Prelude hiding (lookup, map)

singleton :: k -> a -> Map k a
singleton key !value = leaf key value

fromSet :: (k -> a) -> Set k -> Map k a
fromSet f = tabulate (\k -> Stored $! f k)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = fromEntries (evaluatedValues entries)

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith f entries = fromListWithKey (\_ new old -> f new old) entries
{-# INLINE fromListWith #-}

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey f entries = go empty entries
  where
    go !tree [] = tree
    go tree ((k, a) : rest) = go (insertWithKey f k a tree) rest
{-# INLINE fromListWithKey #-}

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromDistinctAscList . mergeRuns (\_ new _ -> Stored new)

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith f = fromAscListWithKey (const f)

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey f = fromDistinctAscList . mergeRuns (\k new old -> Stored $! f k new old)

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList = fromAscendingEntries . evaluatedValues

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList = fromDistinctDescList . mergeRuns (\_ new _ -> Stored new)

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith f = fromDescListWithKey (const f)

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey f = fromDistinctDescList . mergeRuns (\k new old -> Stored $! f k new old)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList = fromDistinctAscList . reverse

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !value tree = put key value tree
{-# INLINE insert #-}

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith f key new tree = upsert (\_ -> Stored $! new) (\old -> Stored $! f new old) key tree
{-# INLINE insertWith #-}

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey f key new tree = insertWith (f key) key new tree
{-# INLINE insertWithKey #-}

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey f key new tree = toTuple (Pair (lookup key tree) (insertWithKey f key new tree))

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust f key tree = adjustAt (\_ a -> Stored $! f a) key tree
{-# INLINE adjust #-}

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey f = adjustAt (\k a -> Stored $! f k a)

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update f = updateWithKey (\_ a -> f a)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey f = alterAt (const Nothing) (\k a -> evaluated (f k a))

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey f = updateLookup (\k a -> evaluated (f k a))

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter f key tree = alterAt (\_ -> evaluated (f Nothing)) (\_ a -> evaluated (f (Just a))) key tree
{-# INLINE alter #-}

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF f = alterWithEffect (fmap evaluated . f)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt f = updateIndex (\k a -> evaluated (f k a))

updateMin, updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMin f = updateMinWithKey (const f)
updateMax f = updateMaxWithKey (const f)

updateMinWithKey, updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey f = updateFirst (\k a -> evaluated (f k a))
updateMaxWithKey f = updateLast (\k a -> evaluated (f k a))

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith f = unionStored (\_ a b -> Stored $! f a b)
{-# INLINE unionWith #-}

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey f = unionStored (\k a b -> Stored $! f k a b)

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith f = Foldable.foldl' (unionWith f) empty

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith f = differenceWithKey (const f)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey f = subtractWith (\k a b -> evaluated (f k a b))

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith f = intersect (\_ a b -> Just $! f a b)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey f = intersect (\k a b -> Just $! f k a b)

mergeWithKey ::
  Ord k => (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
mergeWithKey f = combine (\k a b -> evaluated (f k a b))

map :: (a -> b) -> Map k a -> Map k b
map f = mapStored (\_ a -> Stored $! f a)
{-# INLINE map #-}

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey f = mapStored (\k a -> Stored $! f k a)
{-# INLINE mapWithKey #-}

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey f = fmap (map id) . traverseEntries f

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey f = traverseMaybeEntries (\k a -> evaluated <$> f k a)

mapAccum :: (s -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccum f = mapAccumWithKey (\s _ a -> f s a)

mapAccumWithKey, mapAccumRWithKey :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
mapAccumWithKey f start = evaluatedSecond . fmap (map id) . accumulateUp f start
mapAccumRWithKey f start = evaluatedSecond . fmap (map id) . accumulateDown f start

mapKeysWith :: Ord k' => (a -> a -> a) -> (k -> k') -> Map k a -> Map k' a
mapKeysWith both f = foldlWithKey' (\tree k a -> insertWith both (f k) a tree) empty

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe f = mapMaybeWithKey (\_ a -> f a)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey f = mapMaybeEntries (\k a -> evaluated (f k a))

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither f = mapEitherWithKey (\_ a -> f a)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey f = separate (\k a -> evaluatedEither (f k a))
