{-# LANGUAGE CPP #-}
-- Data.Sequence does not show its shape, so this looks inside hsjvm's finger trees.
module SeqShape (wellFormed) where

#ifdef ORACLE
wellFormed _ = True
#else
import Hsjvm.Sequence.FingerTree

-- Every stored size is right, and the nodes at depth d along the middle have height d.
wellFormed = tree 0
  where
    tree :: Int -> Seq a -> Bool
    tree _ Nil = True
    tree depth (Single a) = node depth a
    tree depth (Deep n front middle back) =
      let ends = digitNodes front ++ digitNodes back
       in n == sum (map nodeSize ends) + size middle && all (node depth) ends && tree (depth + 1) middle
    node height (Leaf _) = height == 0
    node height (Node2 n a b) = branch height n [a, b]
    node height (Node3 n a b c) = branch height n [a, b, c]
    branch height n children = n == sum (map nodeSize children) && all (node (height - 1)) children
#endif
