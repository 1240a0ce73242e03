-- | Arrays of all kinds, with the operations that take an unchecked offset.
module Data.Array.Base
  ( IArray
      (bounds, numElements, unsafeArray, unsafeAt, unsafeReplace, unsafeAccum, unsafeAccumArray)
  , UArray, array, listArray, accumArray, (!), indices, elems, assocs, (//), accum, amap, ixmap
  , showsIArray, readIArray, eqUArray, cmpUArray, cmpIntUArray, ListUArray
  , MArray
      (getBounds, getNumElements, newArray, newArray_, unsafeNewArray_, unsafeRead, unsafeWrite)
  , STUArray, newListArray, readArray, writeArray, getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw, arrEleBottom, safeRangeSize, safeIndex
  , listArrayST, listUArrayST, freezeSTUArray, thawSTUArray, unsafeFreezeSTUArray
  , unsafeThawSTUArray, freezeIOArray, thawIOArray, unsafeFreezeIOArray, unsafeThawIOArray
  ) where

import Hsjvm.Array (Array, safeRangeSize)
import Hsjvm.IArray
import Hsjvm.Ix
import Hsjvm.MArray
import Hsjvm.ST (ST (..))

type ListUArray e = forall i. Ix i => (i, i) -> [e] -> UArray i e

safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex limits size i = if offset >= 0 && offset < size then offset else badIndex
  where
    offset = index limits i
{-# INLINE safeIndex #-}

eqUArray :: (IArray UArray e, Ix i, Eq e) => UArray i e -> UArray i e -> Bool
eqUArray = (==)

cmpUArray :: (IArray UArray e, Ix i, Ord e) => UArray i e -> UArray i e -> Ordering
cmpUArray = compare

cmpIntUArray :: (IArray UArray e, Ord e) => UArray Int e -> UArray Int e -> Ordering
cmpIntUArray = compare

listArrayST :: Ix i => (i, i) -> [e] -> ST s (STArray s i e)
listArrayST = newListArray

listUArrayST :: (MArray (STUArray s) e (ST s), Ix i) => (i, i) -> [e] -> ST s (STUArray s i e)
listUArrayST = newListArray

freezeSTUArray, unsafeFreezeSTUArray :: STUArray s i e -> ST s (UArray i e)
freezeSTUArray (STUArray (IOUArray xs)) = ST (transferPacked Copy xs)
unsafeFreezeSTUArray (STUArray (IOUArray xs)) = pure xs

thawSTUArray, unsafeThawSTUArray :: UArray i e -> ST s (STUArray s i e)
thawSTUArray xs = ST (transferPacked Copy xs) >>= unsafeThawSTUArray
unsafeThawSTUArray xs = pure (STUArray (IOUArray xs))

freezeIOArray, unsafeFreezeIOArray :: IOArray i e -> IO (Array i e)
freezeIOArray (IOArray xs) = transferBoxed Copy xs
unsafeFreezeIOArray (IOArray xs) = pure xs

thawIOArray, unsafeThawIOArray :: Array i e -> IO (IOArray i e)
thawIOArray xs = IOArray <$> transferBoxed Copy xs
unsafeThawIOArray xs = pure (IOArray xs)
