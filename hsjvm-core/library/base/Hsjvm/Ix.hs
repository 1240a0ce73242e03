-- | Types that can index an array.
module Hsjvm.Ix where

import Hsjvm.Base (ord, tagOf)
import Hsjvm.Word (Word (..))

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index, unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize, unsafeRangeSize :: (a, a) -> Int
  index bounds i = if inRange bounds i then unsafeIndex bounds i else badIndex
  unsafeIndex bounds i = index bounds i
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeIndex bounds high + 1 else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# INLINE index #-}
  {-# INLINE rangeSize #-}
  {-# INLINE unsafeRangeSize #-}
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

badIndex :: a
badIndex = errorWithoutStackTrace "Error in array index"
{-# NOINLINE badIndex #-}

-- | 'index' for a type whose error shows the index and the bounds.
reportingIndex :: (Ix a, Show a) => String -> (a, a) -> a -> Int
reportingIndex typeName (low, high) i
  | inRange (low, high) i = unsafeIndex (low, high) i
  | otherwise = outOfRange typeName low high i
{-# INLINE reportingIndex #-}

outOfRange :: Show a => String -> a -> a -> a -> b
outOfRange typeName low high i = errorWithoutStackTrace $
  "Ix{" ++ typeName ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show (low, high) ++ ")"
{-# NOINLINE outOfRange #-}

between :: Ord a => (a, a) -> a -> Bool
between (low, high) i = low <= i && i <= high
{-# INLINE between #-}

instance Ix Int where
  range (low, high) = [low .. high]
  index = reportingIndex "Int"
  unsafeIndex (low, _) i = i - low
  inRange = between
  {-# INLINE range #-}
  {-# INLINE index #-}
  {-# INLINE inRange #-}

instance Ix Char where
  range (low, high) = [low .. high]
  index = reportingIndex "Char"
  unsafeIndex (low, _) i = ord i - ord low
  inRange = between
  {-# INLINE index #-}
  {-# INLINE inRange #-}

instance Ix Integer where
  range (low, high) = [low .. high]
  index = reportingIndex "Integer"
  unsafeIndex (low, _) i = fromInteger (i - low)
  inRange = between

instance Ix Word where
  range (low, high) = [low .. high]
  unsafeIndex (Word low, _) (Word i) = i - low
  inRange = between

instance Ix Bool where
  range = enumerationRange toEnum
  index = reportingIndex "Bool"
  unsafeIndex = enumerationIndex
  inRange = enumerationInRange

instance Ix Ordering where
  range = enumerationRange toEnum
  index = reportingIndex "Ordering"
  unsafeIndex = enumerationIndex
  inRange = enumerationInRange

instance Ix () where
  range ((), ()) = [()]
  unsafeIndex ((), ()) () = 0
  inRange ((), ()) () = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((l1, l2), (h1, h2)) = [(i, j) | i <- range (l1, h1), j <- range (l2, h2)]
  unsafeIndex ((l1, l2), (h1, h2)) (i, j) = nested (l2, h2) j (unsafeIndex (l1, h1) i)
  inRange ((l1, l2), (h1, h2)) (i, j) = inRange (l1, h1) i && inRange (l2, h2) j
  {-# INLINE range #-}
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}

instance (Ix a, Ix b, Ix c) => Ix (a, b, c) where
  range ((l1, l2, l3), (h1, h2, h3)) =
    [(i, j, k) | i <- range (l1, h1), j <- range (l2, h2), k <- range (l3, h3)]
  unsafeIndex ((l1, l2, l3), (h1, h2, h3)) (i, j, k) =
    nested (l3, h3) k (nested (l2, h2) j (unsafeIndex (l1, h1) i))
  inRange ((l1, l2, l3), (h1, h2, h3)) (i, j, k) =
    inRange (l1, h1) i && inRange (l2, h2) j && inRange (l3, h3) k
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}

deriving instance (Ix a, Ix b, Ix c, Ix d) => Ix (a, b, c, d)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e) => Ix (a, b, c, d, e)
deriving instance (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) => Ix (a, b, c, d, e, f)

-- | Adds a dimension to the position within those before it.
nested :: Ix a => (a, a) -> a -> Int -> Int
nested bounds i outer = outer * unsafeRangeSize bounds + unsafeIndex bounds i
{-# INLINE nested #-}

-- * Support for derived instances

enumerationRange :: (Int -> a) -> (a, a) -> [a]
enumerationRange fromTag (low, high) = map fromTag [tagOf low .. tagOf high]

enumerationIndex :: (a, a) -> a -> Int
enumerationIndex (low, _) i = tagOf i - tagOf low
{-# INLINE enumerationIndex #-}

enumerationInRange :: (a, a) -> a -> Bool
enumerationInRange (low, high) i = between (tagOf low, tagOf high) (tagOf i)
{-# INLINE enumerationInRange #-}
