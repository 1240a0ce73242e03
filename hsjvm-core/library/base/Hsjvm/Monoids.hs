{-# LANGUAGE DerivingStrategies #-}

-- | The wrappers that both "Data.Monoid" and "Data.Semigroup" export.
module Hsjvm.Monoids where

import Control.Monad.Fix
import Control.Monad.Zip
import Hsjvm.Semigroup

newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes count (Dual x) = Dual (stimes count x)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

newtype All = All {getAll :: Bool}
  deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup All where
  All x <> All y = All (x && y)
  stimes = stimesIdempotentMonoid

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool}
  deriving (Eq, Ord, Bounded, Show, Read)

instance Semigroup Any where
  Any x <> Any y = Any (x || y)
  stimes = stimesIdempotentMonoid

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Num)

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)
  stimes count (Sum x) = Sum (fromIntegral count * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0

newtype Product a = Product {getProduct :: a}
  deriving stock (Eq, Ord, Bounded, Show, Read, Functor, Foldable, Traversable)
  deriving newtype (Num)

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)
  stimes count (Product x) = Product (x ^ count)

instance Num a => Monoid (Product a) where
  mempty = Product 1

-- * The wrappers as monads

instance Applicative Dual where
  pure = Dual
  Dual f <*> Dual x = Dual (f x)

instance Monad Dual where
  Dual x >>= next = next x

instance MonadFix Dual where
  mfix f = fix (f . getDual)

instance MonadZip Dual where
  mzipWith f xs ys = f <$> xs <*> ys

instance Applicative Sum where
  pure = Sum
  Sum f <*> Sum x = Sum (f x)

instance Monad Sum where
  Sum x >>= next = next x

instance MonadFix Sum where
  mfix f = fix (f . getSum)

instance MonadZip Sum where
  mzipWith f xs ys = f <$> xs <*> ys

instance Applicative Product where
  pure = Product
  Product f <*> Product x = Product (f x)

instance Monad Product where
  Product x >>= next = next x

instance MonadFix Product where
  mfix f = fix (f . getProduct)

instance MonadZip Product where
  mzipWith f xs ys = f <$> xs <*> ys
