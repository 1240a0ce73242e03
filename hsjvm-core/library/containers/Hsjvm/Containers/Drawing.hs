-- | Pictures of binary trees, for debugging.
module Hsjvm.Containers.Drawing (Sketch (..), draw) where

data Sketch = Leaf String | Fork String Sketch Sketch

-- | Hangs the tree below its root or lays it on its side, with blank rows if it is to be wide.
draw :: Bool -> Bool -> Sketch -> String
draw hanging wide whole = unlines (if hanging then hang whole else above ++ root : below)
  where
    gap = ["|" | wide]
    hang (Leaf label) = [label]
    hang (Fork label l r) = label : branch "|  " l ++ branch "   " r
    branch margin tree = gap ++ zipWith (++) ("+--" : repeat margin) (hang tree)

    (above, root, below) = lay whole
    lay (Leaf label) = ([], label, [])
    lay (Fork label l r) = (side "   " "|  " r ++ gap, label, gap ++ side "|  " "   " l)
    side upper lower tree = case lay tree of
      (over, label, under) -> map (upper ++) over ++ ("+--" ++ label) : map (lower ++) under
