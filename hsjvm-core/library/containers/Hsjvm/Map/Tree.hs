{-# LANGUAGE RoleAnnotations #-}

-- | Maps as weight-balanced trees: the type, its balancing, and what its instances need.
--
-- Note [The sibling's size]
-- After a change to one subtree, the balance test needs the size of the other. Reading it would
-- touch a node off the search path, which in a large map is a cache miss at every level. The
-- parent and the old subtree are in the cache, and the difference of their sizes is the answer.
module Hsjvm.Map.Tree where

import Data.Foldable (Foldable (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..), liftShowList2)
import Hsjvm.Base (liftA2)
import Hsjvm.Containers.Support
import Hsjvm.DeepSeq

type role Map nominal representational

data Map k a = Bin !Int !k a !(Map k a) !(Map k a) | Tip

size :: Map k a -> Int
size (Bin n _ _ _ _) = n
size Tip = 0
{-# INLINE size #-}

leaf :: k -> a -> Map k a
leaf k a = Bin 1 k a Tip Tip

bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k a l r = Bin (size l + size r + 1) k a l r

-- | Takes the sizes of the subtrees, of which one may have changed by one entry.
balanceSized :: Int -> Int -> k -> a -> Map k a -> Map k a -> Map k a
balanceSized left right k a l r
  | isBalanced left right = Bin (left + right + 1) k a l r
  | left > right = rotateRight k a l r
  | otherwise = rotateLeft k a l r

balance :: k -> a -> Map k a -> Map k a -> Map k a
balance k a l r = balanceSized (size l) (size r) k a l r

-- | From a node's size and entry, the subtree that is replaced, and the new left and right.
-- See Note [The sibling's size].
replaceLeft, replaceRight :: Int -> k -> a -> Map k a -> Map k a -> Map k a -> Map k a
replaceLeft n k a old !l r = balanceSized (size l) (n - 1 - size old) k a l r
replaceRight n k a old l !r = balanceSized (n - 1 - size old) (size r) k a l r
{-# INLINE replaceLeft #-}
{-# INLINE replaceRight #-}

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k a l r = case r of
  Bin _ k' b (Bin inner k'' c cl cr) outer
    | inner >= 2 * size outer -> bin k'' c (bin k a l cl) (bin k' b cr outer)
  Bin _ k' b inner outer -> bin k' b (bin k a l inner) outer
  Tip -> bin k a l r
{-# NOINLINE rotateLeft #-}

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight k a l r = case l of
  Bin _ k' b outer (Bin inner k'' c cl cr)
    | inner >= 2 * size outer -> bin k'' c (bin k' b outer cl) (bin k a cr r)
  Bin _ k' b outer inner -> bin k' b outer (bin k a inner r)
  Tip -> bin k a l r
{-# NOINLINE rotateRight #-}

-- | Joins trees of any sizes around an entry that lies between them.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !k a !l !r
  | Bin n k' b rl rr <- r, n `outweighs` size l = balance k' b (link k a l rl) rr
  | Bin n k' b ll lr <- l, n `outweighs` size r = balance k' b ll (link k a lr r)
  | otherwise = bin k a l r

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe k (Just a) l r = link k a l r
linkMaybe _ Nothing l r = append l r
{-# INLINE linkMaybe #-}

-- | Joins trees of any sizes, the first wholly below the second.
append :: Map k a -> Map k a -> Map k a
append Tip r = r
append l Tip = l
append l@(Bin left k a ll lr) r@(Bin right k' b rl rr)
  | right `outweighs` left = balance k' b (append l rl) rr
  | left `outweighs` right = balance k a ll (append lr r)
  | otherwise = glue l r

-- | Joins two trees that could be siblings.
glue :: Map k a -> Map k a -> Map k a
glue !l !r
  | size l == 0 = r
  | size r == 0 = l
  | size l > size r, Bin _ k a _ _ <- rightmost l = balance k a (deleteMax l) r
  | Bin _ k a _ _ <- leftmost r = balance k a l (deleteMin r)
  | otherwise = l

-- | The node with the extreme key, or 'Tip' if there is none.
leftmost, rightmost :: Map k a -> Map k a
leftmost (Bin _ _ _ l@Bin {} _) = leftmost l
leftmost node = node
rightmost (Bin _ _ _ _ r@Bin {}) = rightmost r
rightmost node = node

deleteMin, deleteMax :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip r) = r
deleteMin (Bin n k a l r) = replaceLeft n k a l (deleteMin l) r
deleteMax Tip = Tip
deleteMax (Bin _ _ _ l Tip) = l
deleteMax (Bin n k a l r) = replaceRight n k a r l (deleteMax r)

put :: Ord k => k -> a -> Map k a -> Map k a
put !key new Tip = leaf key new
put key new (Bin n k a l r) = case compare key k of
  LT -> replaceLeft n k a l (put key new l) r
  GT -> replaceRight n k a r l (put key new r)
  EQ -> Bin n key new l r

-- | The entries below a key, the value at it, and the entries above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround key (Bin _ k a l r) = case compare key k of
  LT -> case splitAround key l of Split below found above -> Split below found (link k a above r)
  GT -> case splitAround key r of Split below found above -> Split (link k a l below) found above
  EQ -> Split l (Just a) r

union :: Ord k => Map k a -> Map k a -> Map k a
union first Tip = first
union Tip second = second
union (Bin 1 k a _ _) second = put k a second
union first@(Bin n k a l r) second = case splitAround k second of
  Split below _ above ->
    let !l' = union l below
        !r' = union r above
     in if size l' + size r' + 1 == n then first else link k a l' r'

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = foldl' union Tip

-- | Perfect trees in order of growing size, each with the entry that follows it.
data Pending k a = Pending !(Map k a) !k a !(Pending k a) | Done

-- | Builds a tree in linear time for as long as the keys ascend, and hands it to the last function
-- with what remains.
whileAscending :: (k -> k -> Bool) -> (Map k a -> [(k, a)] -> Map k a) -> [(k, a)] -> Map k a
whileAscending ascends continue = start Done
  where
    start Done ((k, a) : rest) = carry k (leaf k a) Done rest
    start pending@(Pending _ previous _ _) ((k, a) : rest)
      | ascends previous k = carry k (leaf k a) pending rest
    start pending rest = continue (collapse Tip pending) rest
    carry previous !tree (Pending l k a pending) rest
      | size l == size tree = carry previous (bin k a l tree) pending rest
    carry previous tree pending ((k, a) : rest)
      | ascends previous k = start (Pending tree k a pending) rest
    carry _ tree pending rest = continue (collapse tree pending) rest
{-# INLINE whileAscending #-}

collapse :: Map k a -> Pending k a -> Map k a
collapse !tree Done = tree
collapse tree (Pending l k a pending) = collapse (link k a l tree) pending

fromEntries :: Ord k => [(k, a)] -> Map k a
fromEntries entries = whileAscending (<) (foldl' (\m (k, a) -> put k a m)) entries

fromAscendingEntries :: [(k, a)] -> Map k a
fromAscendingEntries entries = whileAscending (\_ _ -> True) const entries

mapStored :: (k -> a -> Stored b) -> Map k a -> Map k b
mapStored f = go
  where
    go Tip = Tip
    go (Bin n k a l r) = case f k a of Stored b -> Bin n k b (go l) (go r)
{-# INLINE mapStored #-}

traverseEntries :: Applicative f => (k -> a -> f b) -> Map k a -> f (Map k b)
traverseEntries f = go
  where
    go Tip = pure Tip
    go (Bin 1 k a _ _) = leaf k <$> f k a
    go (Bin n k a l r) = liftA2 (\l' b r' -> Bin n k b l' r') (go l) (f k a) <*> go r

foldrWithKey, foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey f end tree = go tree end
  where
    go Tip rest = rest
    go (Bin _ k a l Tip) rest = go l (f k a rest)
    go (Bin _ k a l r) rest = go l (f k a (go r rest))
foldrWithKey' f end tree = go tree end
  where
    go Tip !rest = rest
    go (Bin _ k a l r) rest = let !after = go r rest in go l (f k a after)
{-# INLINE foldrWithKey #-}
{-# INLINE foldrWithKey' #-}

foldlWithKey, foldlWithKey' :: (b -> k -> a -> b) -> b -> Map k a -> b
foldlWithKey f start tree = go start tree
  where
    go before Tip = before
    go before (Bin _ k a l r) = go (f (go before l) k a) r
foldlWithKey' f start tree = go start tree
  where
    go !total Tip = total
    go total (Bin _ k a l r) = let !before = go total l in go (f before k a) r
{-# INLINE foldlWithKey #-}
{-# INLINE foldlWithKey' #-}

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey f = go
  where
    go Tip = mempty
    go (Bin 1 k a _ _) = f k a
    go (Bin _ k a l r) = go l <> (f k a <> go r)
{-# INLINE foldMapWithKey #-}

toAscList :: Map k a -> [(k, a)]
toAscList = foldrWithKey (\k a rest -> (k, a) : rest) []

elems :: Map k a -> [a]
elems = foldrWithKey (\_ a rest -> a : rest) []

instance Functor (Map k) where
  fmap f = mapStored (\_ a -> Stored (f a))
  b <$ tree = mapStored (\_ _ -> Stored b) tree

instance Foldable (Map k) where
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
  null tree = size tree == 0
  sum = foldl' (+) 0
  product = foldl' (*) 1
  maximum Tip = error "Data.Foldable.maximum (for Data.Map): empty map"
  maximum (Bin _ _ a l r) = foldl' max (foldl' max a l) r
  minimum Tip = error "Data.Foldable.minimum (for Data.Map): empty map"
  minimum (Bin _ _ a l r) = foldl' min (foldl' min a l) r

instance Traversable (Map k) where
  traverse f = traverseEntries (\_ a -> f a)

instance (Eq k, Eq a) => Eq (Map k a) where
  a == b = size a == size b && toAscList a == toAscList b

instance (Ord k, Ord a) => Ord (Map k a) where
  compare a b = compare (toAscList a) (toAscList b)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence tree = showsFromList precedence (shows (toAscList tree))

instance (Ord k, Read k, Read a) => Read (Map k a) where
  readsPrec = readsFromList fromEntries

instance Eq k => Eq1 (Map k) where
  liftEq eq a b = size a == size b && liftEq (liftEq eq) (toAscList a) (toAscList b)

instance Ord k => Ord1 (Map k) where
  liftCompare order a b = liftCompare (liftCompare order) (toAscList a) (toAscList b)

instance Show k => Show1 (Map k) where
  liftShowsPrec one list precedence =
    showsFromList precedence . liftShowList2 showsPrec showList one list . toAscList

instance Ord k => Semigroup (Map k a) where
  (<>) = union

instance Ord k => Monoid (Map k a) where
  mempty = Tip
  mconcat = unions

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldlWithKey' (\_ k a -> rnf k `seq` rnf a) ()
