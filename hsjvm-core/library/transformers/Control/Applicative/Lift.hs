-- | An applicative functor with its pure values set apart.
module Control.Applicative.Lift
  ( Lift (..), unLift, mapLift, elimLift
  , Errors, runErrors, failure, eitherToErrors
  ) where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

-- | Like 'Either', but every error is kept.
type Errors e = Lift (Constant e)

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift f = elimLift Pure (Other . f)

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift onPure _ (Pure a) = onPure a
elimLift _ onOther (Other m) = onOther m

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

failure :: e -> Errors e a
failure = Other . Constant

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> a = fmap f a
  Other f <*> Pure a = Other (fmap ($ a) f)
  Other f <*> Other a = Other (f <*> a)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Other a <|> Other b = Other (a <|> b)
  Other _ <|> b = b
  a <|> _ = a

instance Eq1 f => Eq1 (Lift f) where
  liftEq eq (Pure a) (Pure b) = eq a b
  liftEq eq (Other a) (Other b) = liftEq eq a b
  liftEq _ _ _ = False

instance Ord1 f => Ord1 (Lift f) where
  liftCompare order (Pure a) = elimLift (order a) (const LT)
  liftCompare order (Other a) = elimLift (const GT) (liftCompare order a)

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec one several precedence = elimLift
    (showsUnaryWith one "Pure" precedence)
    (showsUnaryWith (liftShowsPrec one several) "Other" precedence)

instance (Eq1 m, Eq a) => Eq (Lift m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (Lift m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (Lift m a) where
  showsPrec = showsPrec1
