{-# LANGUAGE DerivingStrategies #-}

-- | Orderings.
module Data.Ord (Ord (..), Ordering (..), comparing, Down (..)) where

import Control.Monad.Fix
import Control.Monad.Zip
import Hsjvm.Ix (Ix)
import Hsjvm.Read (Read (..))
import Hsjvm.Wrappers

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key = \x y -> compare (key x) (key y)
{-# INLINE comparing #-}

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance Show a => Show (Down a) where
  showsPrec precedence (Down x) = showsWrapped "Down" precedence x

instance Read a => Read (Down a) where
  readPrec = readWrapped "Down" Down

deriving newtype instance Eq a => Eq (Down a)
deriving newtype instance Ix a => Ix (Down a)
deriving newtype instance Semigroup a => Semigroup (Down a)
deriving newtype instance Monoid a => Monoid (Down a)
deriving newtype instance Num a => Num (Down a)
deriving newtype instance Real a => Real (Down a)
deriving newtype instance Fractional a => Fractional (Down a)
deriving newtype instance RealFrac a => RealFrac (Down a)
deriving newtype instance Floating a => Floating (Down a)
deriving newtype instance RealFloat a => RealFloat (Down a)
deriving instance Functor Down
deriving instance Foldable Down
deriving instance Traversable Down

instance Applicative Down where
  pure = Down
  Down f <*> Down x = Down (f x)

instance Monad Down where
  Down x >>= next = next x

instance MonadFix Down where
  mfix f = fix (f . getDown)

instance MonadZip Down where
  mzipWith f xs ys = f <$> xs <*> ys
