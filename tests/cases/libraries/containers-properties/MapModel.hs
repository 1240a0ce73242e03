module MapModel (run) where

import qualified Data.Map.Merge.Strict as Merge
import qualified Data.Map.Strict as M
import qualified Data.Set as S
import Model

run = check "Map" M.empty edits M.valid observe expect

edits (Input k v n ks) =
  [ ("insert", M.insert k v, grouped const . ((k, v) :))
  , ("insertWith", M.insertWith (-) k v, grouped (-) . ((k, v) :))
  , ("delete", M.delete k, filter ((/= k) . fst))
  , ("adjust", M.adjust (+ v) k, map (\(j, a) -> (j, if j == k then a + v else a)))
  , ("alter", M.alter (maybe (Just v) (const Nothing)) k, toggle)
  , ("union", (`M.union` other), grouped const . (++ entries))
  , ("unionWith", M.unionWith (-) other, grouped (-) . (entries ++))
  , ("merge", Merge.merge keep keep (Merge.zipWithMatched (const (-))) other, grouped (-) . (entries ++))
  , ("difference", (M.\\ other), filter ((`notElem` ks) . fst))
  , ("withoutKeys", (`M.withoutKeys` S.fromList ks), filter ((`notElem` ks) . fst))
  , ("intersection", \m -> M.intersection m (M.filter (/= v) m), filter ((/= v) . snd))
  , ("filterWithKey", M.filterWithKey (\j _ -> j `mod` 7 /= v), filter ((/= v) . (`mod` 7) . fst))
  , ("split", \m -> uncurry M.union (M.split k m), filter ((/= k) . fst))
  , ("take", M.take (4 * n), take (4 * n))
  , ("drop", M.drop (n `div` 4), drop (n `div` 4))
  , ("deleteMin", M.deleteMin, drop 1)
  , ("deleteMax", M.deleteMax, dropLast)
  , ("fromDistinctAscList", M.fromDistinctAscList . M.toList, id)
  , ("fromDescList", M.fromDescList . M.toDescList, id)
  ]
  where
    entries = grouped const (zip ks [v ..])
    other = M.fromList (reverse (zip ks [v ..]))
    keep = Merge.preserveMissing
    toggle m = maybe (grouped const ((k, v) : m)) (\_ -> filter ((/= k) . fst) m) (lookup k m)

observe (Input k _ _ _) m =
  (M.toList m, M.size m, M.lookup k m, M.lookupLT k m, M.lookupGE k m, M.lookupIndex k m)

expect (Input k _ _ _) m =
  (m, length m, lookup k m, final below, first rest, length below <$ lookup k m)
  where
    (below, rest) = span ((< k) . fst) m
