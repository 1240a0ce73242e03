-- | Merging two maps by a tactic for each kind of key, without evaluating new values.
module Data.IntMap.Merge.Lazy
  (module Hsjvm.Containers.Tactics.Lazy, module Hsjvm.IntMap.Merge) where

import Hsjvm.Containers.Tactics.Lazy
import Hsjvm.IntMap.Merge
