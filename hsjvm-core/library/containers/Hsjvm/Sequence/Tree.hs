-- | B-trees of chunks, indexed by position.
--
-- Note [The shape of a sequence]
-- All leaves lie equally deep. A node has at most 'widest' entries, and at least 'narrowest' unless
-- it lies on the tree's left or right edge. So cutting a tree needs no repairs, and joining two
-- repairs only the seam. Only a root may be empty, and a root that branches has two children.
module Hsjvm.Sequence.Tree
  ( Tree (..), widest, narrowest, empty, size, width, endOf
  , elementAt, replace, firstChunk, lastChunk, take, drop, append
  , generate, replicated, mapWithIndex, reverse
  ) where

import Data.Bits (unsafeShiftL, unsafeShiftR)
import Hsjvm.Base (runIO)
import Hsjvm.Containers.Support (Stored (..))
import Hsjvm.Sequence.Chunk (Chunk, at)
import Hsjvm.Sequence.Chunk qualified as Chunk
import Prelude hiding (drop, reverse, take)

data Tree a
  = -- | The size, the height, the position after each child, and the children, all evaluated.
    Branch !Int !Int !Ends !(Chunk (Tree a))
  | Leaf !(Chunk a)

-- | A @long[]@.
data Ends

foreign import prim "array.long.new" newEnds :: Int -> IO Ends
foreign import prim "array.long.write" writeEnd :: Ends -> Int -> Int -> IO ()
foreign import prim "array.long.index" endOf :: Ends -> Int -> Int

widest, narrowest :: Int
widest = 16
narrowest = 4

-- | The logarithm of the most elements below one child of a branch of this height.
childBits :: Int -> Int
childBits level = min 63 (4 * level)

empty :: Tree a
empty = Leaf Chunk.empty

size, height, width :: Tree a -> Int
size (Branch n _ _ _) = n
size (Leaf chunk) = Chunk.length chunk
height (Branch _ level _ _) = level
height (Leaf _) = 0
width (Branch _ _ _ children) = Chunk.length children
width (Leaf chunk) = Chunk.length chunk

branch :: Int -> Chunk (Tree a) -> Tree a
branch !level children = runIO (newEnds (Chunk.length children) >>= fill 0 0)
  where
    fill !i !total ends
      | i == Chunk.length children = pure $! Branch total level ends children
      | otherwise = let end = total + size (children `at` i)
                     in writeEnd ends i end >> fill (i + 1) end ends

-- | The child that holds a position. It is no further left than if all children were full.
childHolding :: Int -> Int -> Ends -> Int
childHolding i level ends = go (i `unsafeShiftR` childBits level)
  where
    go child = if i < endOf ends child then child else go (child + 1)
{-# INLINE childHolding #-}

startOf :: Ends -> Int -> Int
startOf ends child = if child == 0 then 0 else endOf ends (child - 1)
{-# INLINE startOf #-}

-- * Elements, at positions that must be in range

elementAt :: Int -> Tree a -> Stored a
elementAt !i (Leaf chunk) = Chunk.elementAt chunk i
elementAt i (Branch _ level ends children) =
  let child = childHolding i level ends in elementAt (i - startOf ends child) (children `at` child)

replace :: Int -> a -> Tree a -> Tree a
replace !i a (Leaf chunk) = Leaf (Chunk.replace i a chunk)
replace i a (Branch n level ends children) =
  let child = childHolding i level ends
      !new = replace (i - startOf ends child) a (children `at` child)
   in Branch n level ends (Chunk.replace child new children)

firstChunk, lastChunk :: Tree a -> Chunk a
firstChunk (Branch _ _ _ children) = firstChunk (children `at` 0)
firstChunk (Leaf chunk) = chunk
lastChunk (Branch _ _ _ children) = lastChunk (children `at` (Chunk.length children - 1))
lastChunk (Leaf chunk) = chunk

-- * Cutting and joining

take, drop :: Int -> Tree a -> Tree a
take count whole = if count <= 0 then empty else asRoot (go count whole)
  where
    go n tree | n >= size tree = tree
    go n (Leaf chunk) = Leaf (Chunk.slice 0 n chunk)
    go n (Branch _ level ends children) =
      let child = childHolding (n - 1) level ends
          !final = go (n - startOf ends child) (children `at` child)
       in Branch n level (endsTaken child n ends) (Chunk.snoc (Chunk.slice 0 child children) final)
drop count whole = if count >= size whole then empty else asRoot (go count whole)
  where
    go n tree | n <= 0 = tree
    go n (Leaf chunk) = Leaf (Chunk.slice n (Chunk.length chunk) chunk)
    go n (Branch total level ends children) =
      let child = childHolding n level ends
          !first = go (n - startOf ends child) (children `at` child)
          !kept = Chunk.cons first (Chunk.slice (child + 1) (Chunk.length children) children)
          !moved = tabulate (Chunk.length kept) (\i -> endOf ends (child + i) - n)
       in Branch (total - n) level moved kept

-- | The ends up to a child, which now ends at the given position.
endsTaken :: Int -> Int -> Ends -> Ends
endsTaken child n ends = tabulate (child + 1) (\i -> min n (endOf ends i))

tabulate :: Int -> (Int -> Int) -> Ends
tabulate count end = runIO (newEnds count >>= fill 0)
  where
    fill i ends = if i == count then pure ends else writeEnd ends i (end i) >> fill (i + 1) ends
{-# INLINE tabulate #-}

asRoot :: Tree a -> Tree a
asRoot (Branch _ _ _ children) | Chunk.length children == 1 = asRoot (children `at` 0)
asRoot tree = tree

append :: Tree a -> Tree a -> Tree a
append left right
  | size left == 0 = right
  | size right == 0 = left
  | otherwise = asRoot (branch (level + 1) (seam (raised left) (raised right)))
  where
    level = max (height left) (height right)
    raised !tree
      | height tree == level = tree
      | otherwise = raised (branch (height tree + 1) (Chunk.singleton tree))

-- | Joins two nodes of one height into one node, or into two that are both wide enough.
seam :: Tree a -> Tree a -> Chunk (Tree a)
seam !left !right = case (left, right) of
  (Leaf first, Leaf second)
    | min (width left) (width right) >= narrowest && width left + width right > widest ->
        pair left right
    | otherwise -> divide Leaf (Chunk.append first second)
  (Branch _ level _ first, Branch _ _ _ second) ->
    divide (branch level) (mend first (Chunk.length first - 1) second 0)
  _ -> errorWithoutStackTrace "Data.Sequence: neighbours differ in height"
  where
    -- The side that was wider is filled, so that a sequence which grows at one end stays dense.
    divide :: (Chunk b -> Tree a) -> Chunk b -> Chunk (Tree a)
    divide node entries
      | count <= widest = Chunk.singleton $! node entries
      | otherwise = pair (node (Chunk.slice 0 cut entries)) (node (Chunk.slice cut count entries))
      where
        count = Chunk.length entries
        most = min widest (count - narrowest)
        cut = if width left >= width right then most else count - most
    {-# INLINE divide #-}

pair :: Tree a -> Tree a -> Chunk (Tree a)
pair !left !right = Chunk.generate 2 (\i -> if i == 0 then Stored left else Stored right)

-- | The first nodes up to an index and the second from one, with those two joined. A node that is
-- left too narrow is joined to a neighbour in its turn.
mend :: Chunk (Tree a) -> Int -> Chunk (Tree a) -> Int -> Chunk (Tree a)
mend first i second j
  | width (nodes `at` i) >= narrowest || Chunk.length nodes == 1 = nodes
  | i == 0 = mend nodes 0 nodes 1
  | otherwise = mend nodes (i - 1) nodes i
  where
    nodes = Chunk.splice first i (seam (first `at` i) (second `at` j)) second (j + 1)

-- * Whole trees

-- | The height of a tree of full nodes that has room for so many elements.
heightFor :: Int -> Int
heightFor count = until (\level -> (count - 1) `unsafeShiftR` childBits (level + 1) <= 0) (+ 1) 0

-- | A branch of full children, but for the last. The function takes a child's start and size.
fullBranch :: Int -> Int -> (Int -> Int -> Tree a) -> Tree a
fullBranch level count child = branch level (Chunk.generate children node)
  where
    room = 1 `unsafeShiftL` childBits level
    children = (count - 1) `quot` room + 1
    node i = Stored $! child (i * room) (min room (count - i * room))
{-# INLINE fullBranch #-}

generate :: Int -> (Int -> Stored a) -> Tree a
generate total element = go (heightFor total) 0 total
  where
    go 0 !start !count = Leaf (Chunk.generate count (\i -> element (start + i)))
    go level start count = fullBranch level count (\offset -> go (level - 1) (start + offset))
{-# INLINE generate #-}

-- | Shares equal subtrees, and so takes no more than polylogarithmic time and space.
replicated :: Int -> a -> Tree a
replicated total a = go (heightFor total) total
  where
    go 0 count = Leaf (Chunk.generate count (\_ -> Stored a))
    go level count =
      let room = 1 `unsafeShiftL` childBits level
          full = go (level - 1) room
       in fullBranch level count (\_ n -> if n == room then full else go (level - 1) n)

-- | Takes the position of the first element.
mapWithIndex :: (Int -> a -> Stored b) -> Int -> Tree a -> Tree b
mapWithIndex f = go
  where
    go !start (Leaf chunk) = Leaf (Chunk.mapWithIndex (\i -> f (start + i)) chunk)
    go start (Branch n level ends children) =
      Branch n level ends (Chunk.mapWithIndex child children)
      where
        child i tree = Stored $! go (start + startOf ends i) tree
{-# INLINE mapWithIndex #-}

reverse :: Tree a -> Tree a
reverse (Leaf chunk) = Leaf (Chunk.reverse chunk)
reverse (Branch _ level _ children) =
  branch level (Chunk.mapWithIndex (\_ child -> Stored $! reverse child) (Chunk.reverse children))
