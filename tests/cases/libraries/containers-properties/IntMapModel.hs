module IntMapModel (run) where

import qualified Data.IntMap.Strict as M
import qualified Data.IntSet as S
import Model

run = check "IntMap" M.empty edits canonical observe expect

-- A radix tree has one shape for its keys, so any route to them must give the same subtrees.
canonical m = shape m == shape (M.fromList (M.toDescList m))
  where
    shape tree = case M.splitRoot tree of
      [l, r] -> "(" ++ shape l ++ shape r ++ ")"
      parts -> show (concatMap M.keys parts)

edits (Input k v _ ks) =
  [ ("insert", M.insert k v, grouped const . ((k, v) :))
  , ("insertWith", M.insertWith (-) k v, grouped (-) . ((k, v) :))
  , ("delete", M.delete k, filter ((/= k) . fst))
  , ("adjust", M.adjust (+ v) k, map (\(j, a) -> (j, if j == k then a + v else a)))
  , ("union", (`M.union` other), grouped const . (++ entries))
  , ("unionWith", M.unionWith (-) other, grouped (-) . (entries ++))
  , ("difference", (M.\\ other), filter ((`notElem` ks) . fst))
  , ("withoutKeys", (`M.withoutKeys` S.fromList ks), filter ((`notElem` ks) . fst))
  , ("intersection", \m -> M.intersection m (M.filter (/= v) m), filter ((/= v) . snd))
  , ("partition", fst . M.partition odd, filter (odd . snd))
  , ("split", \m -> uncurry M.union (M.split k m), filter ((/= k) . fst))
  , ("deleteMin", M.deleteMin, drop 1)
  , ("deleteMax", M.deleteMax, dropLast)
  , ("fromDistinctAscList", M.fromDistinctAscList . M.toList, id)
  ]
  where
    entries = grouped const (zip ks [v ..])
    other = M.fromList (reverse (zip ks [v ..]))

observe (Input k _ _ _) m = (M.toList m, M.size m, M.lookup k m, M.lookupLT k m, M.lookupGE k m)

expect (Input k _ _ _) m = (m, length m, lookup k m, final below, first rest)
  where
    (below, rest) = span ((< k) . fst) m
