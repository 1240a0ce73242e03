-- | Merging two maps by a tactic for each kind of key, evaluating new values.
module Data.IntMap.Merge.Strict
  (module Hsjvm.Containers.Tactics.Strict, module Hsjvm.IntMap.Merge) where

import Hsjvm.Containers.Tactics.Strict
import Hsjvm.IntMap.Merge
