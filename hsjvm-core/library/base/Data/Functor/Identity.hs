{-# LANGUAGE DerivingStrategies #-}

-- | The functor that does nothing.
module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Control.Monad.Zip
import Hsjvm.Base (Applicative (..), IsString)
import Hsjvm.Ix (Ix)
import Hsjvm.Read (Read (..))
import Hsjvm.Wrappers

instance Functor Identity where
  fmap f (Identity x) = Identity (f x)

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  liftA2 f (Identity x) (Identity y) = Identity (f x y)
  _ *> second = second

instance Monad Identity where
  Identity x >>= next = next x

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)

instance MonadZip Identity where
  mzipWith = liftA2

instance Show a => Show (Identity a) where
  showsPrec precedence (Identity x) = showsWrapped "Identity" precedence x

instance Read a => Read (Identity a) where
  readPrec = readWrapped "Identity" Identity

deriving instance Foldable Identity
deriving instance Traversable Identity
deriving newtype instance Eq a => Eq (Identity a)
deriving newtype instance Ord a => Ord (Identity a)
deriving newtype instance Bounded a => Bounded (Identity a)
deriving newtype instance Enum a => Enum (Identity a)
deriving newtype instance Ix a => Ix (Identity a)
deriving newtype instance Semigroup a => Semigroup (Identity a)
deriving newtype instance Monoid a => Monoid (Identity a)
deriving newtype instance IsString a => IsString (Identity a)
deriving newtype instance Num a => Num (Identity a)
deriving newtype instance Real a => Real (Identity a)
deriving newtype instance Integral a => Integral (Identity a)
deriving newtype instance Fractional a => Fractional (Identity a)
deriving newtype instance RealFrac a => RealFrac (Identity a)
deriving newtype instance Floating a => Floating (Identity a)
deriving newtype instance RealFloat a => RealFloat (Identity a)
