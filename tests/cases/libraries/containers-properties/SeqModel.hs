module SeqModel (run) where

import Data.Foldable (toList)
import Data.Sequence ((<|), (><), (|>))
import qualified Data.Sequence as Q
import Model
import SeqShape (wellFormed)

run = do
  check "Seq" Q.empty edits wellFormed observe expect
  check "Deep Seq" Q.empty (\input -> edits input ++ largeEdits input) wellFormed observe expect

-- These make trees of several levels, and seams whose nodes are nearly empty.
largeEdits (Input k v n _) =
  [ ("grow", (>< Q.fromFunction (60 * v) id), (++ [0 .. 60 * v - 1]))
  , ("double", \q -> Q.take 6000 (q >< q), \xs -> take 6000 (xs ++ xs))
  , ("cut out", \q -> Q.take n q >< Q.drop (n + 7 * v) q, \xs -> take n xs ++ drop (n + 7 * v) xs)
  , ("keep ends", \q -> Q.take 257 q >< Q.drop (length q - v) q, \xs -> take 257 xs ++ drop (length xs - v) xs)
  , ("push", \q -> foldl (|>) (foldr (<|) q [1 .. v]) [1 .. 3 * v], \xs -> [1 .. v] ++ xs ++ [1 .. 3 * v])
  , ("pop", \q -> iterate popBoth q !! v, \xs -> drop v (take (length xs - v) xs))
  , ("traverse", \q -> head (traverse (\a -> [a + k]) q), map (+ k))
  ]
  where
    popBoth (_ Q.:<| (rest Q.:|> _)) = rest
    popBoth _ = Q.empty

edits (Input k v n ks) =
  [ ("<|", (k <|), (k :))
  , ("|>", (|> k), (++ [k]))
  , ("><", (>< Q.fromList ks), (++ ks))
  , ("fromFunction", (Q.fromFunction v id ><), ([0 .. v - 1] ++))
  , ("replicate", (>< Q.replicate v k), (++ replicate v k))
  , ("viewl", \q -> case Q.viewl q of { _ Q.:< rest -> rest; _ -> q }, drop 1)
  , ("viewr", \q -> case Q.viewr q of { rest Q.:> _ -> rest; _ -> q }, dropLast)
  , ("update", Q.update n k, zipWith (\i a -> if i == n then k else a) [0 ..])
  , ("insertAt", Q.insertAt n k, \xs -> take n xs ++ k : drop n xs)
  , ("deleteAt", Q.deleteAt n, \xs -> [a | (i, a) <- zip [0 ..] xs, i /= n])
  , ("splitAt", uncurry (flip (><)) . Q.splitAt n, uncurry (flip (++)) . splitAt n)
  , ("take", Q.take (2 * n), take (2 * n))
  , ("drop", Q.drop (n `div` 2), drop (n `div` 2))
  , ("reverse", Q.reverse, reverse)
  , ("mapWithIndex", Q.mapWithIndex (+), zipWith (+) [0 ..])
  ]

observe (Input _ _ n _) q = (toList q, foldl (flip (:)) [] q, length q, Q.lookup n q)

expect (Input _ _ n _) xs = (xs, reverse xs, length xs, lookup n (zip [0 ..] xs))
