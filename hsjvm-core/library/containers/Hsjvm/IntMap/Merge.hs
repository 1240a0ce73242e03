-- | Merging two integer maps by tactics.
module Hsjvm.IntMap.Merge
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  ) where

import Data.Functor.Identity
import Hsjvm.Containers.Tactics (onSubtree, postponed, runWhenMatched)
import Hsjvm.Containers.Tactics qualified as Tactics
import Hsjvm.IntMap.Tree
import Hsjvm.IntMap.Update

type WhenMissing f = Tactics.WhenMissing f Int

type WhenMatched f = Tactics.WhenMatched f Int

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

merge ::
  SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c ->
  IntMap a -> IntMap b -> IntMap c
merge first second both =
  combine (\k a b -> runIdentity (runWhenMatched both k a b)) (alone first) (alone second)
  where
    alone :: SimpleWhenMissing x y -> IntMap x -> IntMap y
    alone = onSubtree Nil mapMaybeEntries

-- | Runs the effects in the order of their keys.
mergeA ::
  Applicative f =>
  WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c ->
  IntMap a -> IntMap b -> f (IntMap c)
mergeA first second both as bs =
  traverseMaybeEntries (\_ effect -> effect) (merge (postponed first) (postponed second) plan as bs)
  where
    plan = Tactics.WhenMatched (\k a b -> Identity (Just (runWhenMatched both k a b)))
