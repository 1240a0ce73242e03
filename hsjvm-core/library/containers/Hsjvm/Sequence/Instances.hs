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
import Hsjvm.Sequence.FingerTree

fromList :: [a] -> Seq a
fromList = foldl' (\tree a -> snoc tree (Leaf a)) Nil

instance Functor Seq where
  fmap f = mapLeaves (\_ a -> Leaf (f a))
  a <$ tree = replicated a (size tree)

instance Foldable Seq where
  foldr f end whole = tree whole end
    where
      tree (Deep _ front middle back) rest = digit front (tree middle (digit back rest))
      tree (Single a) rest = node a rest
      tree Nil rest = rest
      digit nodes rest = foldr node rest (digitNodes nodes)
      node (Node3 _ a b c) rest = node a (node b (node c rest))
      node (Node2 _ a b) rest = node a (node b rest)
      node (Leaf a) rest = f a rest
  foldl f = tree
    where
      tree before (Deep _ front middle back) = digit (tree (digit before front) middle) back
      tree before (Single a) = node before a
      tree before Nil = before
      digit before nodes = foldl node before (digitNodes nodes)
      node before (Node3 _ a b c) = node (node (node before a) b) c
      node before (Node2 _ a b) = node (node before a) b
      node before (Leaf a) = f before a
  foldl' f = tree
    where
      tree !total (Deep _ front middle back) = digit (tree (digit total front) middle) back
      tree total (Single a) = node total a
      tree total Nil = total
      digit !total nodes = foldl' node total (digitNodes nodes)
      node !total (Node3 _ a b c) = node (node (node total a) b) c
      node total (Node2 _ a b) = node (node total a) b
      node total (Leaf a) = f total a
  {-# INLINE foldl' #-}
  foldr1 _ Nil = error "foldr1: empty sequence"
  foldr1 f tree = foldr f (element (lastNode tree)) (dropLast tree)
  foldl1 _ Nil = error "foldl1: empty sequence"
  foldl1 f tree = foldl f (element (firstNode tree)) (dropFirst tree)
  length = size
  null Nil = True
  null _ = False
  sum = foldl' (+) 0
  product = foldl' (*) 1

instance Traversable Seq where
  traverse f = tree
    where
      tree (Deep n front middle back) = liftA3 (Deep n) (digit front) (tree middle) (digit back)
      tree (Single a) = Single <$> node a
      tree Nil = pure Nil
      digit (One a) = One <$> node a
      digit (Two a b) = liftA2 Two (node a) (node b)
      digit (Three a b c) = liftA3 Three (node a) (node b) (node c)
      digit (Four a b c d) = liftA3 Four (node a) (node b) (node c) <*> node d
      node (Node3 n a b c) = liftA3 (Node3 n) (node a) (node b) (node c)
      node (Node2 n a b) = liftA2 (Node2 n) (node a) (node b)
      node (Leaf a) = Leaf <$> f a

instance Applicative Seq where
  pure = Single . Leaf
  functions <*> arguments = functions >>= \f -> fmap f arguments

instance Monad Seq where
  tree >>= f = foldl' (\result a -> append result (f a)) Nil tree

instance MonadFail Seq where
  fail _ = Nil

instance Alternative Seq where
  empty = Nil
  (<|>) = append

instance MonadPlus Seq

instance MonadFix Seq where
  mfix f = generate (\i -> Leaf (fix (element . leafAt i . f))) (size (f strictUse))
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
  mempty = Nil

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance NFData a => NFData (Seq a) where
  rnf = foldl' (\_ a -> rnf a) ()
