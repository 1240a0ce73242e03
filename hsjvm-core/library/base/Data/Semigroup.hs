{-# LANGUAGE DerivingStrategies #-}

-- | Semigroups, and wrappers that choose one for a type.
module Data.Semigroup
  ( Semigroup (..), stimesMonoid, stimesIdempotent, stimesIdempotentMonoid, mtimesDefault
  , Min (..), Max (..), First (..), Last (..), WrappedMonoid (..)
  , Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , Option (..), option, diff, cycle1, Arg (..), ArgMin, ArgMax
  ) where

import Control.Monad.Fix
import Data.Bifoldable (Bifoldable (..))
import Data.Bifunctor (Bifunctor (bimap))
import Data.Bitraversable (Bitraversable (..))
import Hsjvm.Alternative
import Hsjvm.Monoids
import Hsjvm.Semigroup

mtimesDefault :: (Integral b, Monoid a) => b -> a -> a
mtimesDefault count x = if count == 0 then mempty else repeatWith mappend (toInteger count) x

diff :: Semigroup m => m -> Endo m
diff x = Endo (x <>)

cycle1 :: Semigroup m => m -> m
cycle1 x = fix (x <>)

newtype Min a = Min {getMin :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Enum, Num)

instance Ord a => Semigroup (Min a) where
  Min x <> Min y = Min (min x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Min a) where
  mempty = maxBound

newtype Max a = Max {getMax :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Enum, Num)

instance Ord a => Semigroup (Max a) where
  Max x <> Max y = Max (max x y)
  stimes = stimesIdempotent

instance (Ord a, Bounded a) => Monoid (Max a) where
  mempty = minBound

newtype First a = First {getFirst :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Enum)

instance Semigroup (First a) where
  x <> _ = x
  stimes = stimesIdempotent

newtype Last a = Last {getLast :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Enum)

instance Semigroup (Last a) where
  _ <> y = y
  stimes = stimesIdempotent

newtype WrappedMonoid m = WrapMonoid {unwrapMonoid :: m}
  deriving stock (Eq, Ord, Bounded, Show, Read)
  deriving newtype (Enum)

instance Monoid m => Semigroup (WrappedMonoid m) where
  WrapMonoid x <> WrapMonoid y = WrapMonoid (mappend x y)

instance Monoid m => Monoid (WrappedMonoid m) where
  mempty = WrapMonoid mempty

newtype Option a = Option {getOption :: Maybe a}
  deriving stock (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Semigroup, Monoid, Applicative, Monad, Alternative, MonadPlus, MonadFix)

option :: b -> (a -> b) -> Option a -> b
option fallback f (Option x) = maybe fallback f x

-- | A value that is compared by a key.
data Arg a b = Arg a b
  deriving (Show, Read, Functor, Foldable, Traversable)

type ArgMin a b = Min (Arg a b)
type ArgMax a b = Max (Arg a b)

instance Eq a => Eq (Arg a b) where
  Arg k _ == Arg l _ = k == l

instance Ord a => Ord (Arg a b) where
  compare (Arg k _) (Arg l _) = compare k l
  min x@(Arg k _) y@(Arg l _) = if k <= l then x else y
  max x@(Arg k _) y@(Arg l _) = if k >= l then x else y

instance Bifunctor Arg where
  bimap f g (Arg k x) = Arg (f k) (g x)

instance Bifoldable Arg where
  bifoldMap f g (Arg k x) = f k <> g x

instance Bitraversable Arg where
  bitraverse f g (Arg k x) = Arg <$> f k <*> g x

-- * The wrappers as monads

instance Applicative Min where
  pure = Min
  Min f <*> Min x = Min (f x)

instance Monad Min where
  Min x >>= next = next x

instance MonadFix Min where
  mfix f = fix (f . getMin)

instance Applicative Max where
  pure = Max
  Max f <*> Max x = Max (f x)

instance Monad Max where
  Max x >>= next = next x

instance MonadFix Max where
  mfix f = fix (f . getMax)

instance Applicative First where
  pure = First
  First f <*> First x = First (f x)

instance Monad First where
  First x >>= next = next x

instance MonadFix First where
  mfix f = fix (f . getFirst)

instance Applicative Last where
  pure = Last
  Last f <*> Last x = Last (f x)

instance Monad Last where
  Last x >>= next = next x

instance MonadFix Last where
  mfix f = fix (f . getLast)
