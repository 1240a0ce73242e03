{-# LANGUAGE DerivingStrategies #-}

-- | Monoids, and wrappers that choose one for a type.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , First (..), Last (..), Alt (..), Ap (..)
  ) where

import Control.Monad.Fix
import Control.Monad.Zip
import Hsjvm.Alternative
import Hsjvm.Base (liftA2)
import Hsjvm.Monoids
import Hsjvm.Semigroup

newtype First a = First {getFirst :: Maybe a}
  deriving stock (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad, MonadFix, MonadZip)

instance Semigroup (First a) where
  First Nothing <> second = second
  first <> _ = first
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving stock (Eq, Ord, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad, MonadFix, MonadZip)

instance Semigroup (Last a) where
  first <> Last Nothing = first
  _ <> second = second
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

newtype Alt f a = Alt {getAlt :: f a}
  deriving stock (Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad, Alternative, MonadPlus, MonadFix, MonadZip)

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Read (f a) => Read (Alt f a)
deriving newtype instance Enum (f a) => Enum (Alt f a)
deriving newtype instance Num (f a) => Num (Alt f a)

instance Alternative f => Semigroup (Alt f a) where
  Alt first <> Alt second = Alt (first <|> second)
  stimes = stimesMonoid

instance Alternative f => Monoid (Alt f a) where
  mempty = Alt empty

newtype Ap f a = Ap {getAp :: f a}
  deriving stock (Functor, Foldable, Traversable)
  deriving newtype (Applicative, Monad, MonadFail, Alternative, MonadPlus, MonadFix)

deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Ord (f a) => Ord (Ap f a)
deriving instance Show (f a) => Show (Ap f a)
deriving instance Read (f a) => Read (Ap f a)
deriving newtype instance Enum (f a) => Enum (Ap f a)

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  (<>) = liftA2 (<>)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = pure mempty

instance (Applicative f, Bounded a) => Bounded (Ap f a) where
  minBound = pure minBound
  maxBound = pure maxBound

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
