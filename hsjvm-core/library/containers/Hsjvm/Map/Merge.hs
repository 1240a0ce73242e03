-- | Merging two maps by tactics.
module Hsjvm.Map.Merge
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  ) where

import Data.Functor.Identity
import Hsjvm.Containers.Tactics
import Hsjvm.Map.Tree
import Hsjvm.Map.Update

merge ::
  Ord k =>
  SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c ->
  Map k a -> Map k b -> Map k c
merge first second (WhenMatched both) =
  combine (\k a b -> runIdentity (both k a b)) (alone first) (alone second)
  where
    alone :: SimpleWhenMissing k x y -> Map k x -> Map k y
    alone = onSubtree Tip mapMaybeEntries

-- | Runs the effects in the order of their keys.
mergeA ::
  (Applicative f, Ord k) =>
  WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c ->
  Map k a -> Map k b -> f (Map k c)
mergeA first second (WhenMatched both) as bs =
  traverseMaybeEntries (\_ effect -> effect) (merge (postponed first) (postponed second) plan as bs)
  where
    plan = WhenMatched (\k a b -> Identity (Just (both k a b)))
