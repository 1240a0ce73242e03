-- | The merge tactics that evaluate each new value before it is stored.
module Hsjvm.Containers.Tactics.Strict
  ( module Hsjvm.Containers.Tactics.Strict
  , dropMissing, preserveMissing, filterMissing, filterAMissing, runWhenMatched, runWhenMissing
  ) where

import Hsjvm.Containers.Support (evaluated)
import Hsjvm.Containers.Tactics

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched f = zipWithMaybeMatched (\k x y -> Just $! f k x y)

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched f = WhenMatched (\k x y -> pure $! evaluated (f k x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched f = WhenMatched (\k x y -> (Just $!) <$> f k x y)

zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched f = WhenMatched (\k x y -> evaluated <$> f k x y)

preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = mapMissing (\_ x -> x)

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing f = mapMaybeMissing (\k x -> Just $! f k x)

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing f = WhenMissing VisitAll (\k x -> pure $! evaluated (f k x))

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing f = WhenMissing VisitAll (\k x -> (Just $!) <$> f k x)

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing f = WhenMissing VisitAll (\k x -> evaluated <$> f k x)

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing f tactic =
  WhenMissing VisitAll (\k x -> evaluated . fmap f <$> runWhenMissing tactic k x)

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched f tactic = WhenMatched (\k x y -> evaluated . fmap f <$> runWhenMatched tactic k x y)
