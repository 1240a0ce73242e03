{-# LANGUAGE GADTs #-}

-- | The instances of 'Seq', which only "Data.Sequence" makes visible.
module Hsjvm.Sequence.Instances (fromList) where

import Control.Applicative
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Data.Foldable (Foldable (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import Data.String (IsString (..))
import Hsjvm.Containers.Support
import Hsjvm.DeepSeq
import Hsjvm.Sequence.Buffered
import Hsjvm.Sequence.Chunk (Chunk)
import Hsjvm.Sequence.Chunk qualified as Chunk
import Hsjvm.Sequence.Tree (Tree (..))

fromList :: [a] -> Seq a
fromList = foldl' snoc nil

-- | The element at a position, which must be in range.
at :: Seq a -> Int -> a
at whole i = case elementAt i whole of Stored a -> a

instance Functor Seq where
  fmap f = mapElements (\_ a -> Stored (f a))
  a <$ whole = replicated (size whole) a

instance Foldable Seq where
  foldr f end (Seq _ front middle back) = tree (Leaf front) (tree middle (tree (Leaf back) end))
    where
      tree (Leaf chunk) rest = Chunk.foldr f rest chunk
      tree (Branch _ _ _ children) rest = Chunk.foldr tree rest children
  foldl f start (Seq _ front middle back) = tree (tree (tree start (Leaf front)) middle) (Leaf back)
    where
      tree before (Leaf chunk) = Chunk.foldl f before chunk
      tree before (Branch _ _ _ children) = Chunk.foldl tree before children
  foldl' f start (Seq _ front middle back) =
    tree (tree (tree start (Leaf front)) middle) (Leaf back)
    where
      tree !total (Leaf chunk) = Chunk.foldl' f total chunk
      tree total (Branch _ _ _ children) = Chunk.foldl' tree total children
  {-# INLINE foldl' #-}
  foldr1 f whole
    | null whole = error "foldr1: empty sequence"
    | otherwise = foldr f (whole `at` (size whole - 1)) (dropLast whole)
  foldl1 f whole
    | null whole = error "foldl1: empty sequence"
    | otherwise = foldl f (whole `at` 0) (dropFirst whole)
  length = size
  null whole = size whole == 0
  sum = foldl' (+) 0
  product = foldl' (*) 1

instance Traversable Seq where
  traverse f (Seq n front middle back) =
    liftA3 (Seq n) (traverseChunk f front) (tree middle) (traverseChunk f back)
    where
      tree (Leaf chunk) = Leaf <$> traverseChunk f chunk
      tree (Branch total level ends children) =
        Branch total level ends . Chunk.mapWithIndex (\_ child -> Stored $! child)
          <$> traverseChunk tree children

traverseChunk :: Applicative f => (a -> f b) -> Chunk a -> f (Chunk b)
traverseChunk f chunk =
  Chunk.fromList (Chunk.length chunk) <$> Chunk.foldr (liftA2 (:) . f) (pure []) chunk

instance Applicative Seq where
  pure = snoc nil
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Seq where
  tree >>= f = foldl' (\result a -> append result (f a)) nil tree

instance MonadFail Seq where
  fail _ = nil

instance Alternative Seq where
  empty = nil
  (<|>) = append

instance MonadPlus Seq

instance MonadFix Seq where
  mfix f = generate (size (f strictUse)) (\i -> fix ((`at` i) . f))
    where
      strictUse = error "mfix for Data.Sequence.Seq applied to strict function."

instance MonadZip Seq where
  mzipWith f first second = fromList (zipWith f (toList first) (toList second))

instance Eq a => Eq (Seq a) where
  a == b = size a == size b && toList a == toList b

instance Ord a => Ord (Seq a) where
  compare a b = compare (toList a) (toList b)

instance Show a => Show (Seq a) where
  showsPrec precedence tree = showsFromList precedence (shows (toList tree))

instance Read a => Read (Seq a) where
  readsPrec = readsFromList fromList

instance Eq1 Seq where
  liftEq eq a b = size a == size b && liftEq eq (toList a) (toList b)

instance Ord1 Seq where
  liftCompare order a b = liftCompare order (toList a) (toList b)

instance Show1 Seq where
  liftShowsPrec _ list precedence tree = showsFromList precedence (list (toList tree))

instance Semigroup (Seq a) where
  (<>) = append

instance Monoid (Seq a) where
  mempty = nil

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance NFData a => NFData (Seq a) where
  rnf = foldl' (\_ a -> rnf a) ()
