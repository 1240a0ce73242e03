-- | Structures with elements of two types that can be folded.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM
  , bitraverse_, bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum
  , biList, binull, bilength, bielem, binotElem, bimaximum, biminimum, bimaximumBy, biminimumBy
  , bisum, biproduct, biconcat, biconcatMap, biand, bior, biany, biall, bifind
  ) where

import Data.Foldable
import Hsjvm.Alternative (Alternative)
import Hsjvm.Foldable (emptyStructure)
import Hsjvm.Wrappers (Const (..))

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c
  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr f g end = foldr id end . elements f g
  bifoldl f g start = foldl (flip id) start . elements (flip f) (flip g)
  {-# MINIMAL bifoldr | bifoldMap #-}

instance Bifoldable (,) where
  bifoldMap f g ~(x, y) = f x <> g y

instance Bifoldable ((,,) a) where
  bifoldMap f g ~(_, x, y) = f x <> g y

instance Bifoldable ((,,,) a b) where
  bifoldMap f g ~(_, _, x, y) = f x <> g y

instance Bifoldable ((,,,,) a b c) where
  bifoldMap f g ~(_, _, _, x, y) = f x <> g y

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ (Const x) = f x

-- | A structure seen as a 'Foldable' of its elements.
newtype Folding e = Folding (forall m. Monoid m => (e -> m) -> m)

instance Foldable Folding where
  foldMap f (Folding summarise) = summarise f

elements :: Bifoldable t => (a -> e) -> (b -> e) -> t a b -> Folding e
elements f g xs = Folding (\summary -> bifoldMap (summary . f) (summary . g) xs)

biList :: Bifoldable t => t a a -> [a]
biList = bifoldr (:) (:) []

inhabited :: Bifoldable t => String -> t a a -> [a]
inhabited function xs = if binull xs then emptyStructure function else biList xs

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end = foldr' id end . elements f g

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g start = foldl' (flip id) start . elements (flip f) (flip g)

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 step = foldr1 step . inhabited "bifoldr1"
bifoldl1 step = foldl1 step . inhabited "bifoldl1"

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end = foldrM id end . elements f g

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start = foldlM (flip id) start . elements (flip f) (flip g)

bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr ((*>) . f) ((*>) . g) (pure ())
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ xs f g = bitraverse_ f g xs
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_

biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = asum . biList
bimsum = biasum

binull :: Bifoldable t => t a b -> Bool
binull = bifoldr (\_ _ -> False) (\_ _ -> False) True

bilength :: Bifoldable t => t a b -> Int
bilength = length . elements Left Right

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem x = elem x . biList
binotElem x = not . bielem x

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = maximum . inhabited "bimaximum"
biminimum = minimum . inhabited "biminimum"

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order = maximumBy order . inhabited "bifoldl1"
biminimumBy order = minimumBy order . inhabited "bifoldl1"

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList
biproduct = product . biList

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand = and . biList
bior = or . biList

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g = or . elements f g
biall f g = and . elements f g

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test = find test . biList
