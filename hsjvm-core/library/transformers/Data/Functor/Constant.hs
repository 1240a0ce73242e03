-- | The functor that holds a fixed value and no elements.
module Data.Functor.Constant (Constant (..)) where

import Data.Bifunctor (Bifunctor (..))
import Data.Functor.Classes

newtype Constant a b = Constant {getConstant :: a}
  deriving (Eq, Ord, Functor, Foldable, Traversable, Semigroup, Monoid)

instance Show a => Show (Constant a b) where
  showsPrec precedence (Constant a) = showsUnaryWith showsPrec "Constant" precedence a

instance Eq a => Eq1 (Constant a) where
  liftEq _ (Constant a) (Constant b) = a == b

instance Ord a => Ord1 (Constant a) where
  liftCompare _ (Constant a) (Constant b) = compare a b

instance Show a => Show1 (Constant a) where
  liftShowsPrec _ _ = showsPrec

instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  Constant a <*> Constant b = Constant (mappend a b)

instance Bifunctor Constant where
  bimap f _ (Constant a) = Constant (f a)
