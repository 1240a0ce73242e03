-- | An applicative functor whose effects run from right to left.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative
import Data.Functor.Classes

newtype Backwards f a = Backwards {forwards :: f a}
  deriving (Functor, Foldable, Traversable, Eq1, Ord1)

instance Applicative f => Applicative (Backwards f) where
  pure = Backwards . pure
  Backwards f <*> Backwards a = Backwards (a <**> f)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards a <|> Backwards b = Backwards (a <|> b)

instance Show1 m => Show1 (Backwards m) where
  liftShowsPrec one several precedence (Backwards m) =
    showsUnaryWith (liftShowsPrec one several) "Backwards" precedence m

instance (Eq1 m, Eq a) => Eq (Backwards m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (Backwards m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (Backwards m a) where
  showsPrec = showsPrec1
