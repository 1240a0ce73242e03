-- | Sets of integers as radix trees with 64 keys to a leaf: the type, and what its instances need.
-- See Note [Split points] in "Hsjvm.IntMap.Split".
module Hsjvm.IntSet.Tree where

import Data.Bits
import Data.Foldable qualified as Foldable
import Hsjvm.Containers.Support
import Hsjvm.DeepSeq
import Hsjvm.IntMap.Split
import Prelude hiding (foldr)

data IntSet
  = -- | A split point and two subtrees, neither of them 'Nil'.
    Bin !Int !IntSet !IntSet
  | -- | A multiple of 64, and a non-zero mask of the offsets from it that are present.
    Tip !Int !Int
  | Nil
  deriving (Eq)

baseOf, bitOf :: Key -> Int
baseOf key = key .&. (-64)
bitOf key = unsafeShiftL 1 (key .&. 63)
{-# INLINE baseOf #-}
{-# INLINE bitOf #-}

-- | The offsets of the extreme bits of a mask.
lowest, highest :: Int -> Int
lowest = countTrailingZeros
highest mask = 63 - countLeadingZeros mask

bin :: Int -> IntSet -> IntSet -> IntSet
bin _ Nil r = r
bin _ l Nil = l
bin point l r = Bin point l r

tip :: Int -> Int -> IntSet
tip base mask = if mask == 0 then Nil else Tip base mask

-- | Joins two non-empty trees whose ranges lie apart, given a key in the range of each.
link :: Int -> IntSet -> Int -> IntSet -> IntSet
link a first b second
  | a < b = Bin (splitPoint a b) first second
  | otherwise = Bin (splitPoint a b) second first

-- | The mask of the leaf with this base, or 0.
maskAt :: Int -> IntSet -> Int
maskAt !base (Bin point l r) = maskAt base (if base < point then l else r)
maskAt base (Tip other mask) | base == other = mask
maskAt _ _ = 0

insertMask :: Int -> Int -> IntSet -> IntSet
insertMask !base !mask set = case set of
  Bin point l r
    | outside base point -> link base (Tip base mask) point set
    | base < point -> Bin point (insertMask base mask l) r
    | otherwise -> Bin point l (insertMask base mask r)
  Tip other present
    | base == other -> Tip base (present .|. mask)
    | otherwise -> link base (Tip base mask) other set
  Nil -> Tip base mask

insert :: Key -> IntSet -> IntSet
insert key set = insertMask (baseOf key) (bitOf key) set

union :: IntSet -> IntSet -> IntSet
union first@(Bin p l r) second@(Bin q l' r') = case overlap p q of
  Same -> Bin p (union l l') (union r r')
  Apart -> link p first q second
  SecondInLeft -> Bin p (union l second) r
  SecondInRight -> Bin p l (union r second)
  FirstInLeft -> Bin q (union first l') r'
  FirstInRight -> Bin q l' (union first r')
union (Tip base mask) second = insertMask base mask second
union first (Tip base mask) = insertMask base mask first
union Nil second = second
union first Nil = first

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union Nil

fromList :: [Key] -> IntSet
fromList [] = Nil
fromList (first : others) = go Nil (baseOf first) (bitOf first) others
  where
    -- Neighbours that share a leaf go into the tree together.
    go !set !base !mask [] = insertMask base mask set
    go set base mask (key : rest)
      | baseOf key == base = go set base (mask .|. bitOf key) rest
      | otherwise = go (insertMask base mask set) (baseOf key) (bitOf key) rest

foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr f end set = go set end
  where
    go (Bin _ l r) rest = go l (go r rest)
    go (Tip base mask) rest = bits base mask rest
    go Nil rest = rest
    bits !base !mask rest
      | mask == 0 = rest
      | otherwise = let !key = base + lowest mask in f key (bits base (mask .&. (mask - 1)) rest)
{-# INLINE foldr #-}

toAscList :: IntSet -> [Key]
toAscList = foldr (:) []

instance Ord IntSet where
  compare a b = compare (toAscList a) (toAscList b)

instance Show IntSet where
  showsPrec precedence set = showsFromList precedence (shows (toAscList set))

instance Read IntSet where
  readsPrec = readsFromList fromList

instance Semigroup IntSet where
  (<>) = union

instance Monoid IntSet where
  mempty = Nil
  mconcat = unions

instance NFData IntSet where
  rnf = rwhnf
