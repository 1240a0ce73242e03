{-# LANGUAGE RoleAnnotations #-}

-- | Sets as weight-balanced trees: the type, its balancing, and what its instances need.
-- The algorithms are those of "Hsjvm.Map.Tree", on nodes that are a word smaller.
module Hsjvm.Set.Tree where

import Data.Foldable (Foldable (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import Hsjvm.Containers.Support
import Hsjvm.DeepSeq

type role Set nominal

data Set a = Bin !Int !a !(Set a) !(Set a) | Tip

size :: Set a -> Int
size (Bin n _ _ _) = n
size Tip = 0
{-# INLINE size #-}

singleton :: a -> Set a
singleton a = Bin 1 a Tip Tip

bin :: a -> Set a -> Set a -> Set a
bin a l r = Bin (size l + size r + 1) a l r

-- | Takes the sizes of the subtrees, of which one may have changed by one element.
balanceSized :: Int -> Int -> a -> Set a -> Set a -> Set a
balanceSized left right a l r
  | isBalanced left right = Bin (left + right + 1) a l r
  | left > right = rotateRight a l r
  | otherwise = rotateLeft a l r

balance :: a -> Set a -> Set a -> Set a
balance a l r = balanceSized (size l) (size r) a l r

-- | See Note [The sibling's size] in "Hsjvm.Map.Tree".
replaceLeft, replaceRight :: Int -> a -> Set a -> Set a -> Set a -> Set a
replaceLeft n a old !l r = balanceSized (size l) (n - 1 - size old) a l r
replaceRight n a old l !r = balanceSized (n - 1 - size old) (size r) a l r
{-# INLINE replaceLeft #-}
{-# INLINE replaceRight #-}

rotateLeft :: a -> Set a -> Set a -> Set a
rotateLeft a l r = case r of
  Bin _ b (Bin inner c cl cr) outer | inner >= 2 * size outer -> bin c (bin a l cl) (bin b cr outer)
  Bin _ b inner outer -> bin b (bin a l inner) outer
  Tip -> bin a l r
{-# NOINLINE rotateLeft #-}

rotateRight :: a -> Set a -> Set a -> Set a
rotateRight a l r = case l of
  Bin _ b outer (Bin inner c cl cr) | inner >= 2 * size outer -> bin c (bin b outer cl) (bin a cr r)
  Bin _ b outer inner -> bin b outer (bin a inner r)
  Tip -> bin a l r
{-# NOINLINE rotateRight #-}

-- | Joins trees of any sizes around an element that lies between them.
link :: a -> Set a -> Set a -> Set a
link !a !l !r
  | Bin n b rl rr <- r, n `outweighs` size l = balance b (link a l rl) rr
  | Bin n b ll lr <- l, n `outweighs` size r = balance b ll (link a lr r)
  | otherwise = bin a l r

-- | Joins trees of any sizes, the first wholly below the second.
append :: Set a -> Set a -> Set a
append Tip r = r
append l Tip = l
append l@(Bin left a ll lr) r@(Bin right b rl rr)
  | right `outweighs` left = balance b (append l rl) rr
  | left `outweighs` right = balance a ll (append lr r)
  | otherwise = glue l r

-- | Joins two trees that could be siblings.
glue :: Set a -> Set a -> Set a
glue Tip r = r
glue l Tip = l
glue l@(Bin left a _ lr) r@(Bin right b rl _)
  | left > right = balance (greatest a lr) (deleteMax l) r
  | otherwise = balance (least b rl) l (deleteMin r)

-- | The extreme element of a tree, or the given one if the tree is empty.
least, greatest :: a -> Set a -> a
least a Tip = a
least _ (Bin _ a l _) = least a l
greatest a Tip = a
greatest _ (Bin _ a _ r) = greatest a r

deleteMin, deleteMax :: Set a -> Set a
deleteMin Tip = Tip
deleteMin (Bin _ _ Tip r) = r
deleteMin (Bin n a l r) = replaceLeft n a l (deleteMin l) r
deleteMax Tip = Tip
deleteMax (Bin _ _ l Tip) = l
deleteMax (Bin n a l r) = replaceRight n a r l (deleteMax r)

findMin, findMax :: Set a -> a
findMin (Bin _ a l _) = least a l
findMin Tip = error "Set.findMin: empty set has no minimal element"
findMax (Bin _ a _ r) = greatest a r
findMax Tip = error "Set.findMax: empty set has no maximal element"

insert :: Ord a => a -> Set a -> Set a
insert !new Tip = singleton new
insert new (Bin n a l r) = case compare new a of
  LT -> replaceLeft n a l (insert new l) r
  GT -> replaceRight n a r l (insert new r)
  EQ -> Bin n new l r

-- | The elements below a pivot, whether the pivot is present, and the elements above it.
data Split a = Split !(Set a) !Bool !(Set a)

splitAround :: Ord a => a -> Set a -> Split a
splitAround !_ Tip = Split Tip False Tip
splitAround pivot (Bin _ a l r) = case compare pivot a of
  LT -> case splitAround pivot l of Split below found above -> Split below found (link a above r)
  GT -> case splitAround pivot r of Split below found above -> Split (link a l below) found above
  EQ -> Split l True r

union :: Ord a => Set a -> Set a -> Set a
union first Tip = first
union Tip second = second
union (Bin 1 a _ _) second = insert a second
union first@(Bin n a l r) second = case splitAround a second of
  Split below _ above ->
    let !l' = union l below
        !r' = union r above
     in if size l' + size r' + 1 == n then first else link a l' r'

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = foldl' union Tip

-- | Perfect trees in order of growing size, each with the element that follows it.
data Pending a = Pending !(Set a) !a !(Pending a) | Done

-- | Builds a tree in linear time for as long as the elements ascend, and hands it to the last
-- function with what remains.
whileAscending :: (a -> a -> Bool) -> (Set a -> [a] -> Set a) -> [a] -> Set a
whileAscending ascends continue = leaf Done
  where
    leaf Done (a : rest) = carry a (singleton a) Done rest
    leaf pending@(Pending _ previous _) (a : rest)
      | ascends previous a = carry a (singleton a) pending rest
    leaf pending rest = continue (collapse Tip pending) rest
    carry previous !tree (Pending l a pending) rest
      | size l == size tree = carry previous (bin a l tree) pending rest
    carry previous tree pending (a : rest)
      | ascends previous a = leaf (Pending tree a pending) rest
    carry _ tree pending rest = continue (collapse tree pending) rest
{-# INLINE whileAscending #-}

collapse :: Set a -> Pending a -> Set a
collapse !tree Done = tree
collapse tree (Pending l a pending) = collapse (link a l tree) pending

fromList :: Ord a => [a] -> Set a
fromList list = whileAscending (<) (foldl' (flip insert)) list

toAscList :: Set a -> [a]
toAscList set = prependTo set []

prependTo :: Set a -> [a] -> [a]
prependTo Tip rest = rest
prependTo (Bin 1 a _ _) rest = a : rest
prependTo (Bin _ a l r) rest = prependTo l (a : prependTo r rest)

instance Foldable Set where
  foldMap f = go
    where
      go Tip = mempty
      go (Bin 1 a _ _) = f a
      go (Bin _ a l r) = go l <> (f a <> go r)
  {-# INLINE foldMap #-}
  foldr f end set = go set end
    where
      go Tip rest = rest
      go (Bin _ a l r) rest = go l (f a (go r rest))
  {-# INLINE foldr #-}
  foldl f start set = go start set
    where
      go before Tip = before
      go before (Bin _ a l r) = go (f (go before l) a) r
  {-# INLINE foldl #-}
  foldr' f end set = go set end
    where
      go Tip !rest = rest
      go (Bin _ a l r) rest = let !after = go r rest in go l (f a after)
  {-# INLINE foldr' #-}
  foldl' f start set = go start set
    where
      go !total Tip = total
      go total (Bin _ a l r) = let !before = go total l in go (f before a) r
  {-# INLINE foldl' #-}
  toList = toAscList
  length = size
  null Tip = True
  null _ = False
  minimum = findMin
  maximum = findMax
  sum = foldl' (+) 0
  product = foldl' (*) 1

instance Eq a => Eq (Set a) where
  a == b = size a == size b && toAscList a == toAscList b

instance Ord a => Ord (Set a) where
  compare a b = compare (toAscList a) (toAscList b)

instance Show a => Show (Set a) where
  showsPrec precedence set = showsFromList precedence (shows (toAscList set))

instance (Read a, Ord a) => Read (Set a) where
  readsPrec = readsFromList fromList

instance Eq1 Set where
  liftEq eq a b = size a == size b && liftEq eq (toAscList a) (toAscList b)

instance Ord1 Set where
  liftCompare order a b = liftCompare order (toAscList a) (toAscList b)

instance Show1 Set where
  liftShowsPrec _ list precedence set = showsFromList precedence (list (toAscList set))

instance Ord a => Semigroup (Set a) where
  (<>) = union

instance Ord a => Monoid (Set a) where
  mempty = Tip
  mconcat = unions

instance NFData a => NFData (Set a) where
  rnf = foldl' (\_ a -> rnf a) ()
