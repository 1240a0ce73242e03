-- | Merging two maps by a tactic for each kind of key, evaluating new values.
module Data.Map.Merge.Strict (module Hsjvm.Containers.Tactics.Strict, module Hsjvm.Map.Merge) where

import Hsjvm.Containers.Tactics.Strict
import Hsjvm.Map.Merge
