-- | What a merge does with each key. "Data.Map" and "Data.IntMap" share these types.
module Hsjvm.Containers.Tactics where

import Data.Functor.Identity

data WhenMissing f k x y = WhenMissing (Shortcut x y) (k -> x -> f (Maybe y))

-- | How to treat a whole subtree without visiting its keys.
data Shortcut x y = DropAll | KeepAll (forall container. container x -> container y) | VisitAll

newtype WhenMatched f k x y z = WhenMatched (k -> x -> y -> f (Maybe z))

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing (WhenMissing _ visit) = visit

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched visit) = visit

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing DropAll (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing (KeepAll id) (\_ x -> pure (Just x))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing keep = filterAMissing (\k x -> pure (keep k x))

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing keep =
  WhenMissing VisitAll (\k x -> (\kept -> if kept then Just x else Nothing) <$> keep k x)

-- | Applies a pure tactic to a subtree, given the container's empty value and its 'mapMaybe'.
onSubtree ::
  t y -> ((k -> x -> Maybe y) -> t x -> t y) -> SimpleWhenMissing k x y -> t x -> t y
onSubtree empty mapMaybe (WhenMissing shortcut visit) = case shortcut of
  DropAll -> const empty
  KeepAll keep -> keep
  VisitAll -> mapMaybe (\k x -> runIdentity (visit k x))

-- | The tactic whose results are the effects of another, not yet run.
postponed :: WhenMissing f k x y -> SimpleWhenMissing k x (f (Maybe y))
postponed (WhenMissing DropAll _) = dropMissing
postponed (WhenMissing _ visit) = WhenMissing VisitAll (\k x -> pure (Just (visit k x)))

instance Functor f => Functor (WhenMissing f k x) where
  fmap f (WhenMissing _ visit) = WhenMissing VisitAll (\k x -> fmap f <$> visit k x)

instance Functor f => Functor (WhenMatched f k x y) where
  fmap f (WhenMatched visit) = WhenMatched (\k x y -> fmap f <$> visit k x y)
