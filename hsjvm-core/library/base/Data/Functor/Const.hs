{-# LANGUAGE DerivingStrategies #-}

-- | The functor that ignores its argument.
module Data.Functor.Const (Const (..)) where

import Hsjvm.Base (Applicative (..), IsString)
import Hsjvm.Ix (Ix)
import Hsjvm.Read (Read (..))
import Hsjvm.Wrappers

instance Functor (Const m) where
  fmap _ (Const m) = Const m

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const m <*> Const n = Const (mappend m n)
  liftA2 _ (Const m) (Const n) = Const (mappend m n)

instance Foldable (Const m) where
  foldMap _ _ = mempty

instance Traversable (Const m) where
  traverse _ (Const m) = pure (Const m)

instance Show a => Show (Const a b) where
  showsPrec precedence (Const x) = showsWrapped "Const" precedence x

instance Read a => Read (Const a b) where
  readPrec = readWrapped "Const" Const

deriving newtype instance Eq a => Eq (Const a b)
deriving newtype instance Ord a => Ord (Const a b)
deriving newtype instance Bounded a => Bounded (Const a b)
deriving newtype instance Enum a => Enum (Const a b)
deriving newtype instance Ix a => Ix (Const a b)
deriving newtype instance Semigroup a => Semigroup (Const a b)
deriving newtype instance Monoid a => Monoid (Const a b)
deriving newtype instance IsString a => IsString (Const a b)
deriving newtype instance Num a => Num (Const a b)
deriving newtype instance Real a => Real (Const a b)
deriving newtype instance Integral a => Integral (Const a b)
deriving newtype instance Fractional a => Fractional (Const a b)
deriving newtype instance RealFrac a => RealFrac (Const a b)
deriving newtype instance Floating a => Floating (Const a b)
deriving newtype instance RealFloat a => RealFloat (Const a b)
