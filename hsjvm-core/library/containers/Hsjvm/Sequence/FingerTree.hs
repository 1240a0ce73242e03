-- | 2-3 finger trees, annotated with sizes.
--
-- Note [One node type]
-- The usual finger tree nests its element type once per level, and finds sizes through a class.
-- Here one strict type serves every level, so each operation is a first-order loop over evaluated
-- fields. The invariant that the types no longer state: the nodes in a 'Deep' at depth d, counted
-- along the middle, all have height d. Only elements are lazy.
module Hsjvm.Sequence.FingerTree
  ( Seq (..), Digit (..), Node (..)
  , size, nodeSize, digitNodes, deep
  , cons, snoc, firstNode, lastNode, dropFirst, dropLast, append
  , element, leafAt, replaceLeaf, Split (..), splitAround
  , generate, replicated, fromNodes, mapLeaves, mirror
  ) where

import Data.List (foldl')

data Seq a
  = Nil
  | Single !(Node a)
  | Deep !Int !(Digit a) !(Seq a) !(Digit a)

data Digit a
  = One !(Node a)
  | Two !(Node a) !(Node a)
  | Three !(Node a) !(Node a) !(Node a)
  | Four !(Node a) !(Node a) !(Node a) !(Node a)

data Node a
  = Node3 !Int !(Node a) !(Node a) !(Node a)
  | Node2 !Int !(Node a) !(Node a)
  | Leaf a

size :: Seq a -> Int
size (Deep n _ _ _) = n
size (Single a) = nodeSize a
size Nil = 0

nodeSize :: Node a -> Int
nodeSize (Node3 n _ _ _) = n
nodeSize (Node2 n _ _) = n
nodeSize (Leaf _) = 1

digitSize :: Digit a -> Int
digitSize (One a) = nodeSize a
digitSize (Two a b) = nodeSize a + nodeSize b
digitSize (Three a b c) = nodeSize a + nodeSize b + nodeSize c
digitSize (Four a b c d) = nodeSize a + nodeSize b + nodeSize c + nodeSize d

node2 :: Node a -> Node a -> Node a
node2 a b = Node2 (nodeSize a + nodeSize b) a b

node3 :: Node a -> Node a -> Node a -> Node a
node3 a b c = Node3 (nodeSize a + nodeSize b + nodeSize c) a b c

deep :: Digit a -> Seq a -> Digit a -> Seq a
deep front middle back = Deep (digitSize front + size middle + digitSize back) front middle back

digitNodes :: Digit a -> [Node a]
digitNodes (One a) = [a]
digitNodes (Two a b) = [a, b]
digitNodes (Three a b c) = [a, b, c]
digitNodes (Four a b c d) = [a, b, c, d]

children :: Node a -> Digit a
children (Node3 _ a b c) = Three a b c
children (Node2 _ a b) = Two a b
children leaf = One leaf

fromDigit :: Digit a -> Seq a
fromDigit (One a) = Single a
fromDigit (Two a b) = deep (One a) Nil (One b)
fromDigit (Three a b c) = deep (Two a b) Nil (One c)
fromDigit (Four a b c d) = deep (Two a b) Nil (Two c d)

fromNodes :: [Node a] -> Seq a
fromNodes = foldl' snoc Nil

cons :: Node a -> Seq a -> Seq a
cons !new (Deep n front middle back) = case front of
  One a -> Deep total (Two new a) middle back
  Two a b -> Deep total (Three new a b) middle back
  Three a b c -> Deep total (Four new a b c) middle back
  Four a b c d -> Deep total (Two new a) (cons (node3 b c d) middle) back
  where
    !total = n + nodeSize new
cons new (Single a) = deep (One new) Nil (One a)
cons new Nil = Single new

snoc :: Seq a -> Node a -> Seq a
snoc (Deep n front middle back) !new = case back of
  One a -> Deep total front middle (Two a new)
  Two a b -> Deep total front middle (Three a b new)
  Three a b c -> Deep total front middle (Four a b c new)
  Four a b c d -> Deep total front (snoc middle (node3 a b c)) (Two d new)
  where
    !total = n + nodeSize new
snoc (Single a) new = deep (One a) Nil (One new)
snoc Nil new = Single new

-- | These four take a tree that is not empty.
firstNode, lastNode :: Seq a -> Node a
firstNode (Deep _ front _ _) = case front of
  One a -> a
  Two a _ -> a
  Three a _ _ -> a
  Four a _ _ _ -> a
firstNode (Single a) = a
firstNode Nil = error "Data.Sequence: no first element"
lastNode (Deep _ _ _ back) = case back of
  One a -> a
  Two _ a -> a
  Three _ _ a -> a
  Four _ _ _ a -> a
lastNode (Single a) = a
lastNode Nil = error "Data.Sequence: no last element"

dropFirst, dropLast :: Seq a -> Seq a
dropFirst (Deep n front middle back) = case front of
  One a -> refillFront (n - nodeSize a) middle back
  Two a b -> Deep (n - nodeSize a) (One b) middle back
  Three a b c -> Deep (n - nodeSize a) (Two b c) middle back
  Four a b c d -> Deep (n - nodeSize a) (Three b c d) middle back
dropFirst _ = Nil
dropLast (Deep n front middle back) = case back of
  One a -> refillBack (n - nodeSize a) front middle
  Two a b -> Deep (n - nodeSize b) front middle (One a)
  Three a b c -> Deep (n - nodeSize c) front middle (Two a b)
  Four a b c d -> Deep (n - nodeSize d) front middle (Three a b c)
dropLast _ = Nil

-- | A tree of the given size that lacks one digit takes it from its middle.
refillFront :: Int -> Seq a -> Digit a -> Seq a
refillFront !_ Nil back = fromDigit back
refillFront n middle back = Deep n (children (firstNode middle)) (dropFirst middle) back

refillBack :: Int -> Digit a -> Seq a -> Seq a
refillBack !_ front Nil = fromDigit front
refillBack n front middle = Deep n front (dropLast middle) (children (lastNode middle))

append :: Seq a -> Seq a -> Seq a
append Nil second = second
append first Nil = first
append (Single a) second = cons a second
append first (Single a) = snoc first a
append (Deep m front left back) (Deep n front' right back') =
  Deep (m + n) front (append (pack left (digitNodes back ++ digitNodes front')) right) back'
  where
    pack !tree [a, b] = snoc tree (node2 a b)
    pack tree [a, b, c, d] = snoc (snoc tree (node2 a b)) (node2 c d)
    pack tree (a : b : c : rest) = pack (snoc tree (node3 a b c)) rest
    pack tree _ = tree

-- | The element of a leaf, or the first below a node.
element :: Node a -> a
element (Leaf a) = a
element (Node2 _ a _) = element a
element (Node3 _ a _ _) = element a

-- | The position must be in range.
leafAt :: Int -> Seq a -> Node a
leafAt !i (Deep _ front middle back)
  | i < before = inDigit i front
  | i < after = leafAt (i - before) middle
  | otherwise = inDigit (i - after) back
  where
    !before = digitSize front
    !after = before + size middle
leafAt i tree = inNode i (firstNode tree)

inDigit :: Int -> Digit a -> Node a
inDigit !i digit = case digit of
  One a -> inNode i a
  Two a b -> inPair i a b
  Three a b c -> if i < nodeSize a then inNode i a else inPair (i - nodeSize a) b c
  Four a b c d ->
    let half = nodeSize a + nodeSize b in if i < half then inPair i a b else inPair (i - half) c d
  where
    inPair j a b = if j < nodeSize a then inNode j a else inNode (j - nodeSize a) b

inNode :: Int -> Node a -> Node a
inNode !i node = case node of
  -- Just above the leaves, the sizes are known without a visit to the siblings.
  Node3 3 a b c -> if i == 0 then a else if i == 1 then b else c
  Node3 _ a b c
    | i < first -> inNode i a
    | i - first < nodeSize b -> inNode (i - first) b
    | otherwise -> inNode (i - first - nodeSize b) c
    where
      !first = nodeSize a
  Node2 _ a b -> if i < nodeSize a then inNode i a else inNode (i - nodeSize a) b
  Leaf _ -> node

-- | Puts a leaf in the place of the one at a position, which must be in range.
replaceLeaf :: Node a -> Int -> Seq a -> Seq a
replaceLeaf !new !i (Deep n front middle back)
  | i < before = Deep n (putInDigit new i front) middle back
  | i < after = Deep n front (replaceLeaf new (i - before) middle) back
  | otherwise = Deep n front middle (putInDigit new (i - after) back)
  where
    !before = digitSize front
    !after = before + size middle
replaceLeaf new i tree = Single (putInNode new i (firstNode tree))

putInDigit :: Node a -> Int -> Digit a -> Digit a
putInDigit !new !i digit = case digit of
  One a -> One (put 0 a)
  Two a b
    | i < nodeSize a -> Two (put 0 a) b
    | otherwise -> Two a (put (nodeSize a) b)
  Three a b c
    | i < nodeSize a -> Three (put 0 a) b c
    | i < nodeSize a + nodeSize b -> Three a (put (nodeSize a) b) c
    | otherwise -> Three a b (put (nodeSize a + nodeSize b) c)
  Four a b c d
    | i < nodeSize a -> Four (put 0 a) b c d
    | i < half -> Four a (put (nodeSize a) b) c d
    | i < half + nodeSize c -> Four a b (put half c) d
    | otherwise -> Four a b c (put (half + nodeSize c) d)
    where
      !half = nodeSize a + nodeSize b
  where
    put before node = putInNode new (i - before) node

putInNode :: Node a -> Int -> Node a -> Node a
putInNode !new !i node = case node of
  Node3 3 a b c
    | i == 0 -> Node3 3 new b c
    | i == 1 -> Node3 3 a new c
    | otherwise -> Node3 3 a b new
  Node3 n a b c
    | i < first -> Node3 n (putInNode new i a) b c
    | i - first < nodeSize b -> Node3 n a (putInNode new (i - first) b) c
    | otherwise -> Node3 n a b (putInNode new (i - first - nodeSize b) c)
    where
      !first = nodeSize a
  Node2 n a b
    | i < nodeSize a -> Node2 n (putInNode new i a) b
    | otherwise -> Node2 n a (putInNode new (i - nodeSize a) b)
  Leaf _ -> new

-- | The node that holds a position, and the trees on each side of it.
data Split a = Split !(Seq a) !(Node a) !(Seq a)

-- | The position must be in range.
splitAround :: Int -> Seq a -> Split a
splitAround !i (Deep _ front middle back)
  | i < before = case cut i front of
      Cut l node r -> Split (maybe Nil fromDigit l) node (withFront r middle back)
  | i < after = case splitAround (i - before) middle of
      Split left parent right -> case cut (i - before - size left) (children parent) of
        Cut l node r -> Split (withBack front left l) node (withFront r right back)
  | otherwise = case cut (i - after) back of
      Cut l node r -> Split (withBack front middle l) node (maybe Nil fromDigit r)
  where
    !before = digitSize front
    !after = before + size middle
splitAround _ tree = Split Nil (firstNode tree) Nil

withFront :: Maybe (Digit a) -> Seq a -> Digit a -> Seq a
withFront (Just front) middle back = deep front middle back
withFront Nothing middle back = refillFront (size middle + digitSize back) middle back

withBack :: Digit a -> Seq a -> Maybe (Digit a) -> Seq a
withBack front middle (Just back) = deep front middle back
withBack front middle Nothing = refillBack (digitSize front + size middle) front middle

data Cut a = Cut !(Maybe (Digit a)) !(Node a) !(Maybe (Digit a))

cut :: Int -> Digit a -> Cut a
cut !i digit = case digit of
  One a -> Cut Nothing a Nothing
  Two a b
    | i < nodeSize a -> Cut Nothing a (Just $! One b)
    | otherwise -> Cut (Just $! One a) b Nothing
  Three a b c
    | i < nodeSize a -> Cut Nothing a (Just $! Two b c)
    | i < nodeSize a + nodeSize b -> Cut (Just $! One a) b (Just $! One c)
    | otherwise -> Cut (Just $! Two a b) c Nothing
  Four a b c d
    | i < nodeSize a -> Cut Nothing a (Just $! Three b c d)
    | i < nodeSize a + nodeSize b -> Cut (Just $! One a) b (Just $! Two c d)
    | i < nodeSize a + nodeSize b + nodeSize c -> Cut (Just $! Two a b) c (Just $! One d)
    | otherwise -> Cut (Just $! Three a b c) d Nothing

-- | A tree of so many leaves, from a function that makes the full ternary node with a given width
-- and first position.
fromFullNodes :: (Int -> Int -> Node a) -> Int -> Seq a
fromFullNodes full = go 1 0
  where
    go !width !start !count
      | count == 0 = Nil
      | count == 1 = Single (full width start)
      | otherwise =
          Deep (count * width) (digit start front)
            (go (3 * width) (start + front * width) inner)
            (digit (start + (count - back) * width) back)
      where
        inner = (count - 2) `quot` 3
        front = (count - 3 * inner) `quot` 2
        back = count - 3 * inner - front
        digit at nodes
          | nodes == (1 :: Int) = One (full width at)
          | otherwise = Two (full width at) (full width (at + width))

-- | Takes the leaf for each position.
generate :: (Int -> Node a) -> Int -> Seq a
generate leaf = fromFullNodes full
  where
    full !width !at
      | width == 1 = leaf at
      | otherwise =
          Node3 width (full third at) (full third (at + third)) (full third (at + 2 * third))
      where
        third = width `quot` 3

-- | Shares equal subtrees, and so takes no more than polylogarithmic time and space.
replicated :: a -> Int -> Seq a
replicated a = fromFullNodes (\width _ -> full width)
  where
    full width
      | width == 1 = Leaf a
      | otherwise = let !third = full (width `quot` 3) in Node3 width third third third

-- | Makes a new leaf from each position and element.
mapLeaves :: (Int -> a -> Node b) -> Seq a -> Seq b
mapLeaves f = tree 0
  where
    tree !at (Deep n front middle back) =
      Deep n (digit at front) (tree (at + digitSize front) middle)
        (digit (at + n - digitSize back) back)
    tree at (Single a) = Single (node at a)
    tree _ Nil = Nil
    digit !at (One a) = One (node at a)
    digit at (Two a b) = Two (node at a) (node (at + nodeSize a) b)
    digit at (Three a b c) =
      Three (node at a) (node (at + nodeSize a) b) (node (at + nodeSize a + nodeSize b) c)
    digit at (Four a b c d) =
      let half = at + nodeSize a + nodeSize b
       in Four (node at a) (node (at + nodeSize a) b) (node half c) (node (half + nodeSize c) d)
    node !at (Node3 n a b c) =
      Node3 n (node at a) (node (at + nodeSize a) b) (node (at + n - nodeSize c) c)
    node at (Node2 n a b) = Node2 n (node at a) (node (at + nodeSize a) b)
    node at (Leaf a) = f at a

mirror :: Seq a -> Seq a
mirror Nil = Nil
mirror (Single a) = Single (mirrorNode a)
mirror (Deep n front middle back) = Deep n (digit back) (mirror middle) (digit front)
  where
    digit (One a) = One (mirrorNode a)
    digit (Two a b) = Two (mirrorNode b) (mirrorNode a)
    digit (Three a b c) = Three (mirrorNode c) (mirrorNode b) (mirrorNode a)
    digit (Four a b c d) = Four (mirrorNode d) (mirrorNode c) (mirrorNode b) (mirrorNode a)

mirrorNode :: Node a -> Node a
mirrorNode (Node3 n a b c) = Node3 n (mirrorNode c) (mirrorNode b) (mirrorNode a)
mirrorNode (Node2 n a b) = Node2 n (mirrorNode b) (mirrorNode a)
mirrorNode leaf = leaf
