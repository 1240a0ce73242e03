-- | The arithmetic of radix trees over the bits of an 'Int', from the highest bit down.
--
-- Note [Split points]
-- A branch stores one number: the least key that could lie in its right subtree. Its lowest set bit
-- is the bit on which the subtrees differ, and the bits above are those that all its keys share.
-- The branch between negative keys and the others has the split point 0, which shares no bit. So a
-- search goes left when `key < point`, and left to right is ascending order, for every key.
module Hsjvm.IntMap.Split (Key, splitPoint, outside, Overlap (..), overlap) where

import Data.Bits

type Key = Int

-- | Where two different keys part.
splitPoint :: Key -> Key -> Int
splitPoint a b = max a b .&. unsafeShiftL (-1) (63 - countLeadingZeros (xor a b))
{-# INLINE splitPoint #-}

-- | Whether a key can lie in neither subtree of the branch with this split point.
outside :: Key -> Int -> Bool
outside key point = xor key point .&. xor point (negate point) /= 0
{-# INLINE outside #-}

-- | How the ranges of two branches lie.
data Overlap = Same | Apart | SecondInLeft | SecondInRight | FirstInLeft | FirstInRight

overlap :: Int -> Int -> Overlap
overlap first second
  | first == second = Same
  | countTrailingZeros first > countTrailingZeros second =
      if outside second first then Apart else if second < first then SecondInLeft else SecondInRight
  | outside first second = Apart
  | otherwise = if first < second then FirstInLeft else FirstInRight
{-# INLINE overlap #-}
