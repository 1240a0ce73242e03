module SeqModel (run) where

import Data.Foldable (toList)
import Data.Sequence ((<|), (><), (|>))
import qualified Data.Sequence as Q
import Model
import SeqShape (wellFormed)

run = check "Seq" Q.empty edits wellFormed observe expect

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
