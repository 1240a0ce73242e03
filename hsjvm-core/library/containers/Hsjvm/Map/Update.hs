-- | The algorithms that put new values into maps.
-- See Note [Lazy and strict variants] in "Hsjvm.Containers.Support".
module Hsjvm.Map.Update where

import Hsjvm.Base (liftA2)
import Hsjvm.Containers.Support
import Hsjvm.Map.Common (delete, lookup)
import Hsjvm.Map.Tree
import Hsjvm.Set.Tree qualified as Set
import Prelude hiding (lookup)

-- | Takes what to store at a new key, and what to do at an old one.
upsert :: Ord k => (k -> Stored a) -> (a -> Stored a) -> k -> Map k a -> Map k a
upsert fresh change !key = go
  where
    go Tip = case fresh key of Stored new -> leaf key new
    go (Bin n k a l r) = case compare key k of
      LT -> replaceLeft n k a l (go l) r
      GT -> replaceRight n k a r l (go r)
      EQ -> case change a of Stored new -> Bin n key new l r
{-# INLINE upsert #-}

adjustAt :: Ord k => (k -> a -> Stored a) -> k -> Map k a -> Map k a
adjustAt change !key = go
  where
    go Tip = Tip
    go (Bin n k a l r) = case compare key k of
      LT -> Bin n k a (go l) r
      GT -> Bin n k a l (go r)
      EQ -> case change k a of Stored new -> Bin n k new l r
{-# INLINE adjustAt #-}

-- | Takes what to store at a new key, and what to do at an old one.
alterAt :: Ord k => (k -> Maybe a) -> (k -> a -> Maybe a) -> k -> Map k a -> Map k a
alterAt fresh change !key = go
  where
    go Tip = maybe Tip (leaf key) (fresh key)
    go (Bin n k a l r) = case compare key k of
      LT -> replaceLeft n k a l (go l) r
      GT -> replaceRight n k a r l (go r)
      EQ -> replaceRoot n k (change k a) l r
{-# INLINE alterAt #-}

replaceRoot :: Int -> k -> Maybe a -> Map k a -> Map k a -> Map k a
replaceRoot n k (Just a) l r = Bin n k a l r
replaceRoot _ _ Nothing l r = glue l r
{-# INLINE replaceRoot #-}

-- | Also gives the new value, or the old one if it was deleted.
updateLookup :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookup change key tree = toTuple $ case lookup key tree of
  Nothing -> Pair Nothing tree
  Just old -> case change key old of
    Nothing -> Pair (Just old) (delete key tree)
    Just new -> Pair (Just new) (adjustAt (\_ _ -> Stored new) key tree)

alterWithEffect :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterWithEffect change !key tree = fmap store (change (lookup key tree))
  where
    store new = alterAt (const new) (\_ _ -> new) key tree

updateIndex :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateIndex _ !_ Tip = error "Map.updateAt: index out of range"
updateIndex change i (Bin n k a l r) = case compare i (size l) of
  LT -> balance k a (updateIndex change i l) r
  GT -> balance k a l (updateIndex change (i - size l - 1) r)
  EQ -> replaceRoot n k (change k a) l r

updateFirst, updateLast :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateFirst change tree = if null tree then tree else updateIndex change 0 tree
updateLast change tree = if null tree then tree else updateIndex change (size tree - 1) tree

unionStored :: Ord k => (k -> a -> a -> Stored a) -> Map k a -> Map k a -> Map k a
unionStored _ first Tip = first
unionStored _ Tip second = second
unionStored both (Bin 1 k a _ _) second = upsert (\_ -> Stored a) (both k a) k second
unionStored both first (Bin 1 k b _ _) =
  alterAt (\_ -> Just b) (\k' a -> case both k' a b of Stored c -> Just c) k first
unionStored both (Bin _ k a l r) second = case splitAround k second of
  Split below found above -> case maybe (Stored a) (both k a) found of
    Stored c -> link k c (unionStored both l below) (unionStored both r above)

-- | The general merge: a function for shared keys, and one for the parts of each map alone.
combine ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
combine both onlyFirst onlySecond = go
  where
    go Tip Tip = Tip
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ k a l r) second = case splitAround k second of
      Split below found above ->
        linkMaybe k (maybe (valueOf (onlyFirst (leaf k a))) (both k a) found) (go l below)
          (go r above)
    valueOf (Bin _ _ c _ _) = Just c
    valueOf Tip = Nothing

intersect :: Ord k => (k -> a -> b -> Maybe c) -> Map k a -> Map k b -> Map k c
intersect both = combine both (const Tip) (const Tip)

subtractWith :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
subtractWith both = combine both id (const Tip)

mapMaybeEntries :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeEntries _ Tip = Tip
mapMaybeEntries f (Bin _ k a l r) = linkMaybe k (f k a) (mapMaybeEntries f l) (mapMaybeEntries f r)

traverseMaybeEntries :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeEntries f = go
  where
    go Tip = pure Tip
    go (Bin 1 k a _ _) = maybe Tip (leaf k) <$> f k a
    go (Bin _ k a l r) = liftA2 (\l' b r' -> linkMaybe k b l' r') (go l) (f k a) <*> go r

separate :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
separate f tree = toTuple (go tree)
  where
    go Tip = Pair Tip Tip
    go (Bin _ k a l r) = case (go l, go r, f k a) of
      (Pair lb lc, Pair rb rc, Left b) -> Pair (link k b lb rb) (append lc rc)
      (Pair lb lc, Pair rb rc, Right c) -> Pair (append lb rb) (link k c lc rc)

accumulateUp, accumulateDown :: (s -> k -> a -> (s, b)) -> s -> Map k a -> (s, Map k b)
accumulateUp _ s Tip = (s, Tip)
accumulateUp f s0 (Bin n k a l r) = (s3, Bin n k b l' r')
  where
    (s1, l') = accumulateUp f s0 l
    (s2, b) = f s1 k a
    (s3, r') = accumulateUp f s2 r
accumulateDown _ s Tip = (s, Tip)
accumulateDown f s0 (Bin n k a l r) = (s3, Bin n k b l' r')
  where
    (s1, r') = accumulateDown f s0 r
    (s2, b) = f s1 k a
    (s3, l') = accumulateDown f s2 l

tabulate :: (k -> Stored a) -> Set.Set k -> Map k a
tabulate _ Set.Tip = Tip
tabulate f (Set.Bin n k l r) = case f k of Stored a -> Bin n k a (tabulate f l) (tabulate f r)
