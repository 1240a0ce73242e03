module SetModel (run) where

import qualified Data.Set as S
import Model

run = check "Set" S.empty edits S.valid observe expect

edits (Input k v n ks) =
  [ ("insert", S.insert k, distinct . (k :))
  , ("delete", S.delete k, filter (/= k))
  , ("union", (`S.union` S.fromList ks), distinct . (ks ++))
  , ("unions", \s -> S.unions [S.fromList ks, s], distinct . (ks ++))
  , ("difference", (S.\\ S.fromList ks), filter (`notElem` ks))
  , ("intersection", \s -> S.intersection s (S.filter kept s), filter kept)
  , ("partition", fst . S.partition kept, filter kept)
  , ("split", \s -> uncurry S.union (S.split k s), filter (/= k))
  , ("take", S.take (4 * n), take (4 * n))
  , ("drop", S.drop (n `div` 4), drop (n `div` 4))
  , ("deleteMin", S.deleteMin, drop 1)
  , ("deleteMax", S.deleteMax, dropLast)
  , ("map", S.map negate, distinct . map negate)
  , ("fromAscList", S.fromAscList . S.toList, id)
  ]
  where
    kept j = j `mod` 11 /= v

observe (Input k _ _ ks) s =
  ( S.toList s, S.size s, S.member k s, S.lookupLT k s, S.lookupGE k s
  , S.disjoint s (S.fromList (take 3 ks)), S.fromList (take 2 ks) `S.isSubsetOf` s
  )

expect (Input k _ _ ks) s =
  ( s, length s, k `elem` s, final (filter (< k) s), first (filter (>= k) s)
  , all (`notElem` s) (take 3 ks), all (`elem` s) (take 2 ks)
  )
