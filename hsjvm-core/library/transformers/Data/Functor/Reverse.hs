-- | A container whose elements are folded and traversed from last to first.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative (Alternative)
import Control.Applicative.Backwards
import Control.Monad (MonadPlus)
import Data.Functor.Classes
import Data.Monoid (Dual (..))

newtype Reverse f a = Reverse {getReverse :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, Eq1, Ord1)

instance Foldable f => Foldable (Reverse f) where
  foldMap f = getDual . foldMap (Dual . f) . getReverse
  foldr f end = foldl (flip f) end . getReverse
  foldl f start = foldr (flip f) start . getReverse
  null = null . getReverse
  length = length . getReverse

instance Traversable f => Traversable (Reverse f) where
  traverse f = fmap Reverse . forwards . traverse (Backwards . f) . getReverse

instance Show1 m => Show1 (Reverse m) where
  liftShowsPrec one many precedence (Reverse m) =
    showsUnaryWith (liftShowsPrec one many) "Reverse" precedence m

instance (Eq1 m, Eq a) => Eq (Reverse m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (Reverse m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (Reverse m a) where
  showsPrec = showsPrec1
