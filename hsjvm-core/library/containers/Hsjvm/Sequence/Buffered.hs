-- | Sequences as B-trees with a chunk at each end, so that most edits there leave the tree alone.
--
-- A wide tree suits the JVM better than a finger tree: it has a fifth of the levels and a small
-- part of the objects. Only elements are lazy.
module Hsjvm.Sequence.Buffered
  ( Seq (..), nil, size, cons, snoc, dropFirst, dropLast, take, drop, append
  , elementAt, replace, generate, replicated, mapElements, mirror
  ) where

import Hsjvm.Containers.Support (Stored (..))
import Hsjvm.Sequence.Chunk (Chunk)
import Hsjvm.Sequence.Chunk qualified as Chunk
import Hsjvm.Sequence.Tree (Tree (..), widest)
import Hsjvm.Sequence.Tree qualified as Tree
import Prelude hiding (drop, take)

-- | The size and three parts, of which any may be empty.
data Seq a = Seq !Int !(Chunk a) !(Tree a) !(Chunk a)

nil :: Seq a
nil = fromTree Tree.empty

fromTree :: Tree a -> Seq a
fromTree tree = Seq (Tree.size tree) Chunk.empty tree Chunk.empty

size :: Seq a -> Int
size (Seq n _ _ _) = n
{-# INLINE size #-}

cons :: a -> Seq a -> Seq a
cons a (Seq n front middle back)
  | Chunk.length front < widest = Seq (n + 1) (Chunk.cons a front) middle back
  | otherwise = Seq (n + 1) (Chunk.singleton a) (Tree.append (Leaf front) middle) back

snoc :: Seq a -> a -> Seq a
snoc (Seq n front middle back) a
  | Chunk.length back < widest = Seq (n + 1) front middle (Chunk.snoc back a)
  | otherwise = Seq (n + 1) front (Tree.append middle (Leaf back)) (Chunk.singleton a)

-- | These take a sequence that is not empty.
dropFirst, dropLast :: Seq a -> Seq a
dropFirst (Seq n front middle back)
  | not (Chunk.null front) = Seq (n - 1) (rest front) middle back
  | Tree.size middle == 0 = Seq (n - 1) (rest back) middle front
  | otherwise = Seq (n - 1) (rest first) (Tree.drop (Chunk.length first) middle) back
  where
    first = Tree.firstChunk middle
    rest chunk = Chunk.slice 1 (Chunk.length chunk) chunk
dropLast (Seq n front middle back)
  | not (Chunk.null back) = Seq (n - 1) front middle (rest back)
  | Tree.size middle == 0 = Seq (n - 1) back middle (rest front)
  | otherwise =
      Seq (n - 1) front (Tree.take (Tree.size middle - Chunk.length final) middle) (rest final)
  where
    final = Tree.lastChunk middle
    rest chunk = Chunk.slice 0 (Chunk.length chunk - 1) chunk

take, drop :: Int -> Seq a -> Seq a
take count whole@(Seq n front middle back)
  | count >= n = whole
  | count <= 0 = nil
  | count <= before = Seq count (Chunk.slice 0 count front) Tree.empty Chunk.empty
  | count <= after = Seq count front (Tree.take (count - before) middle) Chunk.empty
  | otherwise = Seq count front middle (Chunk.slice 0 (count - after) back)
  where
    before = Chunk.length front
    after = n - Chunk.length back
drop count whole@(Seq n front middle back)
  | count <= 0 = whole
  | count >= n = nil
  | count <= before = Seq (n - count) (Chunk.slice count before front) middle back
  | count <= after = Seq (n - count) Chunk.empty (Tree.drop (count - before) middle) back
  | otherwise =
      Seq (n - count) Chunk.empty Tree.empty (Chunk.slice (count - after) (n - after) back)
  where
    before = Chunk.length front
    after = n - Chunk.length back

append :: Seq a -> Seq a -> Seq a
append first@(Seq m front left back) second@(Seq n front' right back')
  | m == 0 = second
  | n == 0 = first
  | n <= Tree.narrowest = foldElements snoc first second
  | m <= Tree.narrowest = foldElements (flip cons) second (mirror first)
  | otherwise = Seq (m + n) front middle back'
  where
    middle = Tree.append (Tree.append left (Leaf back)) (Tree.append (Leaf front') right)
    foldElements step start few = foldl (add step few) start [0 .. size few - 1]
    add step few !sofar i = case elementAt i few of Stored a -> step sofar a

-- | The position must be in range.
elementAt :: Int -> Seq a -> Stored a
elementAt i (Seq n front middle back)
  | i < Chunk.length front = Chunk.elementAt front i
  | i < after = Tree.elementAt (i - Chunk.length front) middle
  | otherwise = Chunk.elementAt back (i - after)
  where
    after = n - Chunk.length back
{-# INLINE elementAt #-}

-- | The position must be in range.
replace :: Int -> a -> Seq a -> Seq a
replace i a (Seq n front middle back)
  | i < Chunk.length front = Seq n (Chunk.replace i a front) middle back
  | i < after = Seq n front (Tree.replace (i - Chunk.length front) a middle) back
  | otherwise = Seq n front middle (Chunk.replace (i - after) a back)
  where
    after = n - Chunk.length back

generate :: Int -> (Int -> a) -> Seq a
generate count element = fromTree (Tree.generate count (\i -> Stored (element i)))
{-# INLINE generate #-}

replicated :: Int -> a -> Seq a
replicated count a = fromTree (Tree.replicated count a)

mapElements :: (Int -> a -> Stored b) -> Seq a -> Seq b
mapElements f (Seq n front middle back) =
  Seq n (chunk 0 front) (Tree.mapWithIndex f (Chunk.length front) middle)
    (chunk (n - Chunk.length back) back)
  where
    chunk !start = Chunk.mapWithIndex (\i -> f (start + i))

mirror :: Seq a -> Seq a
mirror (Seq n front middle back) =
  Seq n (Chunk.reverse back) (Tree.reverse middle) (Chunk.reverse front)
