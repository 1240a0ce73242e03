{-# LANGUAGE NoImplicitPrelude #-}

-- | Semigroups and monoids.
module Hsjvm.Semigroup where

import Hsjvm.Base
import Hsjvm.Functors
import Hsjvm.List (foldr1List)
import Hsjvm.Real

infixr 6 <>
infixr 5 :|

-- | Its instances are in "Data.List.NonEmpty".
data NonEmpty a = a :| [a]

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a
  sconcat (x :| xs) = foldr1List (<>) (x : xs)
  stimes count x = repeatWith (<>) (toInteger count) x
  {-# MINIMAL (<>) #-}

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a
  mappend = (<>)
  mconcat xs = foldrList mappend mempty xs
  {-# INLINE mconcat #-}

-- | Combines copies of a value, by repeated doubling.
repeatWith :: (a -> a -> a) -> Integer -> a -> a
repeatWith combine count x
  | count <= 0 = errorWithoutStackTrace "stimes: positive multiplier expected"
  | count == 1 = x
  | even count = doubled
  | otherwise = combine doubled x
  where
    doubled = repeatWith combine (count `quot` 2) (combine x x)
{-# NOINLINE repeatWith #-}

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid count x =
  timesOr "stimesMonoid: " mempty count (repeatWith mappend (toInteger count) x)

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid count x = timesOr "stimesIdempotentMonoid: " mempty count x

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent count x
  | count <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

-- | Chooses by the sign of a multiplier: an error, the result for zero, or that for more.
timesOr :: Integral b => String -> a -> b -> a -> a
timesOr context none count some = case compare count 0 of
  LT -> errorWithoutStackTrace (context ++ "negative multiplier")
  EQ -> none
  GT -> some

instance Semigroup [a] where
  (<>) = (++)
  stimes count xs = timesOr "stimes: [], " [] count (copies count)
    where
      copies n = if n == 0 then [] else xs ++ copies (n - 1)

instance Monoid [a] where
  mempty = []
  mconcat lists = [x | xs <- lists, x <- xs]
  {-# INLINE mconcat #-}

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup Ordering where
  EQ <> next = next
  decided <> _ = decided
  stimes = stimesIdempotentMonoid

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> y = y
  x <> Nothing = x
  Just x <> Just y = Just (x <> y)
  stimes _ Nothing = Nothing
  stimes count (Just x) = timesOr "stimes: Maybe, " Nothing count (Just (stimes count x))

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup (Either a b) where
  Left _ <> y = y
  x <> _ = x

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes count f x = stimes count (f x)

instance Monoid b => Monoid (a -> b) where
  mempty _ = mempty

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty
