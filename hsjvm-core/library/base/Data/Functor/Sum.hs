-- | One functor or another.
module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
import Hsjvm.Read (Read (..))
import Hsjvm.ReadPrec ((+++))

data Sum f g a = InL (f a) | InR (g a)
  deriving (Functor, Foldable, Traversable)

toEither :: Sum f g a -> Either (f a) (g a)
toEither (InL xs) = Left xs
toEither (InR ys) = Right ys

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq same xs ys = liftEq2 (liftEq same) (liftEq same) (toEither xs) (toEither ys)

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order xs ys =
    liftCompare2 (liftCompare order) (liftCompare order) (toEither xs) (toEither ys)

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one list precedence choice = case choice of
    InL xs -> showsUnaryWith (liftShowsPrec one list) "InL" precedence xs
    InR ys -> showsUnaryWith (liftShowsPrec one list) "InR" precedence ys

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec one list = readData $
    readUnaryWith (liftReadPrec one list) "InL" InL
      +++ readUnaryWith (liftReadPrec one list) "InR" InR

instance (Eq1 f, Eq1 g, Eq a) => Eq (Sum f g a) where
  (==) = eq1

instance (Ord1 f, Ord1 g, Ord a) => Ord (Sum f g a) where
  compare = compare1

instance (Show1 f, Show1 g, Show a) => Show (Sum f g a) where
  showsPrec = showsPrec1

instance (Read1 f, Read1 g, Read a) => Read (Sum f g a) where
  readPrec = readPrec1
