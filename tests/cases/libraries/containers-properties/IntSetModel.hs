module IntSetModel (run) where

import qualified Data.IntSet as S
import Model

run = check "IntSet" S.empty edits canonical observe expect

-- Equality is structural, and a radix tree has one shape for its keys.
canonical s = s == foldr S.insert S.empty (S.toList s)

edits (Input k v _ ks) =
  [ ("insert", S.insert k, distinct . (k :))
  , ("delete", S.delete k, filter (/= k))
  , ("union", (`S.union` S.fromList ks), distinct . (ks ++))
  , ("difference", (S.\\ S.fromList ks), filter (`notElem` ks))
  , ("intersection", \s -> S.intersection s (S.filter kept s), filter kept)
  , ("partition", fst . S.partition kept, filter kept)
  , ("split", \s -> uncurry S.union (S.split k s), filter (/= k))
  , ("deleteMin", S.deleteMin, drop 1)
  , ("deleteMax", S.deleteMax, dropLast)
  , ("map", S.map negate, distinct . map negate)
  ]
  where
    kept j = j `mod` 11 /= v

observe (Input k _ _ ks) s =
  ( S.toDescList s, S.size s, S.member k s, S.lookupLT k s, S.lookupGE k s
  , S.disjoint s (S.fromList (take 3 ks)), S.fromList (take 2 ks) `S.isSubsetOf` s
  )

expect (Input k _ _ ks) s =
  ( reverse s, length s, k `elem` s, final (filter (< k) s), first (filter (>= k) s)
  , all (`notElem` s) (take 3 ks), all (`elem` s) (take 2 ks)
  )
