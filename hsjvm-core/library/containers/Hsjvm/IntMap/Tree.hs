-- | Maps from integers as radix trees: the type, and what its instances need.
-- See Note [Split points] in "Hsjvm.IntMap.Split".
module Hsjvm.IntMap.Tree where

import Data.Foldable (Foldable (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..), liftShowList2)
import Hsjvm.Base (liftA2)
import Hsjvm.Containers.Support
import Hsjvm.DeepSeq
import Hsjvm.IntMap.Split

data IntMap a
  = -- | A split point and two subtrees, neither of them 'Nil'.
    Bin !Int !(IntMap a) !(IntMap a)
  | Tip !Key a
  | Nil
  deriving (Eq)

leaf :: Key -> a -> IntMap a
leaf = Tip

leafMaybe :: Key -> Maybe a -> IntMap a
leafMaybe key = maybe Nil (Tip key)
{-# INLINE leafMaybe #-}

bin :: Int -> IntMap a -> IntMap a -> IntMap a
bin !_ Nil r = r
bin _ l Nil = l
bin point l r = Bin point l r

-- | Joins two trees whose ranges lie apart, given a key in the range of each.
link :: Int -> IntMap a -> Int -> IntMap a -> IntMap a
link a first b second
  | a < b = bin (splitPoint a b) first second
  | otherwise = bin (splitPoint a b) second first

size :: IntMap a -> Int
size (Bin _ l r) = size l + size r
size (Tip _ _) = 1
size Nil = 0

-- | Takes what to store at a new key, and what to do at an old one.
upsert :: (Key -> Stored a) -> (a -> Stored a) -> Key -> IntMap a -> IntMap a
upsert fresh change !key = go
  where
    go tree = case tree of
      Bin point l r
        | outside key point -> beside point tree
        | key < point -> Bin point (go l) r
        | otherwise -> Bin point l (go r)
      Tip k a
        | key == k -> case change a of Stored new -> Tip key new
        | otherwise -> beside k tree
      Nil -> beside key Nil
    beside k tree = case fresh key of Stored new -> link key (Tip key new) k tree
{-# INLINE upsert #-}

put :: Key -> a -> IntMap a -> IntMap a
put key new tree = upsert (\_ -> Stored new) (\_ -> Stored new) key tree

-- | The general merge: a function for shared keys, and one for the parts of each map alone.
combine ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) ->
  IntMap a -> IntMap b -> IntMap c
combine both onlyFirst onlySecond = go
  where
    go first second = case (first, second) of
      (Nil, _) -> onlySecond second
      (_, Nil) -> onlyFirst first
      (Bin p l r, Bin q l' r') -> case overlap p q of
        Same -> bin p (go l l') (go r r')
        Apart -> apart p q
        SecondInLeft -> bin p (go l second) (onlyFirst r)
        SecondInRight -> bin p (onlyFirst l) (go r second)
        FirstInLeft -> bin q (go first l') (onlySecond r')
        FirstInRight -> bin q (onlySecond l') (go first r')
      (Bin p l r, Tip k _)
        | outside k p -> apart p k
        | k < p -> bin p (go l second) (onlyFirst r)
        | otherwise -> bin p (onlyFirst l) (go r second)
      (Tip k _, Bin q l' r')
        | outside k q -> apart k q
        | k < q -> bin q (go first l') (onlySecond r')
        | otherwise -> bin q (onlySecond l') (go first r')
      (Tip k a, Tip k' b)
        | k == k' -> leafMaybe k (both k a b)
        | otherwise -> apart k k'
      where
        apart p q = link p (onlyFirst first) q (onlySecond second)
{-# INLINE combine #-}

unionStored :: (Key -> a -> a -> Stored a) -> IntMap a -> IntMap a -> IntMap a
unionStored both first second =
  combine (\k a b -> case both k a b of Stored c -> Just c) id id first second

union :: IntMap a -> IntMap a -> IntMap a
union = unionStored (\_ a _ -> Stored a)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = foldl' union Nil

fromEntries :: [(Key, a)] -> IntMap a
fromEntries = foldl' (\tree (k, a) -> put k a tree) Nil

-- | Finished left subtrees, innermost first, each with the split point that follows it.
data Pending a = Pending !(IntMap a) !Int !(Pending a) | Done

fromAscendingEntries :: [(Key, a)] -> IntMap a
fromAscendingEntries [] = Nil
fromAscendingEntries ((first, value) : others) = go Done first (Tip first value) others
  where
    go !pending !previous !tree entries = case (pending, entries) of
      (Pending l point outer, (k, _) : _)
        | outside k point -> go outer previous (Bin point l tree) entries
      (_, (k, a) : rest) -> go (Pending tree (splitPoint previous k) pending) k (Tip k a) rest
      (Pending l point outer, []) -> go outer previous (Bin point l tree) []
      (Done, []) -> tree

mapStored :: (Key -> a -> Stored b) -> IntMap a -> IntMap b
mapStored f = go
  where
    go (Bin point l r) = Bin point (go l) (go r)
    go (Tip k a) = case f k a of Stored b -> Tip k b
    go Nil = Nil
{-# INLINE mapStored #-}

traverseEntries :: Applicative f => (Key -> a -> f b) -> IntMap a -> f (IntMap b)
traverseEntries f = go
  where
    go (Bin point l r) = liftA2 (Bin point) (go l) (go r)
    go (Tip k a) = Tip k <$> f k a
    go Nil = pure Nil

foldrWithKey, foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey f end tree = go tree end
  where
    go (Bin _ l r) rest = go l (go r rest)
    go (Tip k a) rest = f k a rest
    go Nil rest = rest
foldrWithKey' f end tree = go tree end
  where
    go (Bin _ l r) !rest = go l (go r rest)
    go (Tip k a) rest = f k a rest
    go Nil rest = rest
{-# INLINE foldrWithKey #-}
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> Key -> a -> b) -> b -> IntMap a -> b
foldlWithKey f start tree = go start tree
  where
    go before (Bin _ l r) = go (go before l) r
    go before (Tip k a) = f before k a
    go before Nil = before
foldlWithKey' f start tree = go start tree
  where
    go !total (Bin _ l r) = go (go total l) r
    go total (Tip k a) = f total k a
    go total Nil = total
{-# INLINE foldlWithKey #-}
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey f = go
  where
    go (Bin _ l r) = go l <> go r
    go (Tip k a) = f k a
    go Nil = mempty
{-# INLINE foldMapWithKey #-}

toAscList :: IntMap a -> [(Key, a)]
toAscList = foldrWithKey (\k a rest -> (k, a) : rest) []

elems :: IntMap a -> [a]
elems = foldrWithKey (\_ a rest -> a : rest) []

reduce :: String -> (a -> a -> a) -> IntMap a -> a
reduce name choose tree = case tree of
  Bin _ l r -> foldl' choose (reduce name choose l) r
  Tip _ a -> a
  Nil -> error ("Data.Foldable." ++ name ++ " (for Data.IntMap): empty map")

instance Functor IntMap where
  fmap f = mapStored (\_ a -> Stored (f a))
  b <$ tree = mapStored (\_ _ -> Stored b) tree

instance Foldable IntMap where
  foldMap f = foldMapWithKey (\_ a -> f a)
  {-# INLINE foldMap #-}
  foldr f = foldrWithKey (\_ a rest -> f a rest)
  {-# INLINE foldr #-}
  foldr' f = foldrWithKey' (\_ a rest -> f a rest)
  {-# INLINE foldr' #-}
  foldl f = foldlWithKey (\total _ a -> f total a)
  {-# INLINE foldl #-}
  foldl' f = foldlWithKey' (\total _ a -> f total a)
  {-# INLINE foldl' #-}
  toList = elems
  length = size
  null Nil = True
  null _ = False
  sum = foldl' (+) 0
  product = foldl' (*) 1
  maximum = reduce "maximum" max
  minimum = reduce "minimum" min

instance Traversable IntMap where
  traverse f = traverseEntries (\_ a -> f a)

instance Ord a => Ord (IntMap a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (IntMap a) where
  showsPrec precedence tree = showsFromList precedence (shows (toAscList tree))

instance Read a => Read (IntMap a) where
  readsPrec = readsFromList fromEntries

instance Eq1 IntMap where
  liftEq eq a b = liftEq (liftEq eq) (toAscList a) (toAscList b)

instance Ord1 IntMap where
  liftCompare order a b = liftCompare (liftCompare order) (toAscList a) (toAscList b)

instance Show1 IntMap where
  liftShowsPrec one list precedence =
    showsFromList precedence . liftShowList2 showsPrec showList one list . toAscList

instance Semigroup (IntMap a) where
  (<>) = union

instance Monoid (IntMap a) where
  mempty = Nil
  mconcat = unions

instance NFData a => NFData (IntMap a) where
  rnf = foldl' (\_ a -> rnf a) ()
