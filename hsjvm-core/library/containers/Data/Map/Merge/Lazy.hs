-- | Merging two maps by a tactic for each kind of key, without evaluating new values.
module Data.Map.Merge.Lazy (module Hsjvm.Containers.Tactics.Lazy, module Hsjvm.Map.Merge) where

import Hsjvm.Containers.Tactics.Lazy
import Hsjvm.Map.Merge
