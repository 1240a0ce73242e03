-- | Boxed arrays, with their unchecked operations and their mutable counterparts.
module GHC.Arr
  ( Ix (..), Array, array, listArray, accumArray, (!), bounds, indices, elems, assocs, (//), accum
  , ixmap, amap, numElements, safeRangeSize, unsafeAt, unsafeArray, unsafeReplace, unsafeAccum
  , unsafeAccumArray, STArray, newSTArray, boundsSTArray, numElementsSTArray
  , readSTArray, writeSTArray, unsafeReadSTArray, unsafeWriteSTArray
  , freezeSTArray, thawSTArray, unsafeFreezeSTArray, unsafeThawSTArray
  ) where

import Hsjvm.Array
import Hsjvm.Ix
import Hsjvm.MArray
import Hsjvm.ST (ST (..))

amap :: (a -> b) -> Array i a -> Array i b
amap = fmap

numElements :: Array i e -> Int
numElements = length

newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray = newArray

boundsSTArray :: STArray s i e -> (i, i)
boundsSTArray (STArray (IOArray xs)) = bounds xs

numElementsSTArray :: STArray s i e -> Int
numElementsSTArray (STArray (IOArray xs)) = length xs

readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray = readArray

writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray = writeArray

unsafeReadSTArray :: STArray s i e -> Int -> ST s e
unsafeReadSTArray (STArray (IOArray (Array _ _ _ slots))) offset = ST (readSlot slots offset)

unsafeWriteSTArray :: STArray s i e -> Int -> e -> ST s ()
unsafeWriteSTArray (STArray (IOArray (Array _ _ _ slots))) offset x = ST (writeSlot slots offset x)

freezeSTArray, unsafeFreezeSTArray :: STArray s i e -> ST s (Array i e)
freezeSTArray (STArray (IOArray xs)) = ST (transferBoxed Copy xs)
unsafeFreezeSTArray (STArray (IOArray xs)) = pure xs

thawSTArray, unsafeThawSTArray :: Array i e -> ST s (STArray s i e)
thawSTArray xs = ST (transferBoxed Copy xs) >>= unsafeThawSTArray
unsafeThawSTArray xs = pure (STArray (IOArray xs))
