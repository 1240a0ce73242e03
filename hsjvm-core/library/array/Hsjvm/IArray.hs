{-# LANGUAGE RoleAnnotations, UndecidableInstances #-}

-- | The class of immutable arrays, and the unboxed ones.
module Hsjvm.IArray where

import Hsjvm.Array (Array (..), forElements, forOffsets, located, safeRangeSize)
import Hsjvm.Array qualified as Boxed
import Hsjvm.Base (runIO)
import Hsjvm.Ix
import Hsjvm.Read (Read (..))
import Hsjvm.ReadPrec (ReadPrec)
import Hsjvm.Unboxed

infixl 9 !, //

type role UArray nominal nominal
data UArray i e = UArray !i !i !Int !(Packed e)

-- | What an array is made of, so that freezing and thawing can copy or share it whole.
data Storage i e = Boxed !(Array i e) | Packed !(UArray i e) | Opaque

class IArray a e where
  bounds :: Ix i => a i e -> (i, i)
  numElements :: Ix i => a i e -> Int
  unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> a i e
  unsafeAt :: Ix i => a i e -> Int -> e
  unsafeReplace :: Ix i => a i e -> [(Int, e)] -> a i e
  unsafeAccum :: Ix i => (e -> e' -> e) -> a i e -> [(Int, e')] -> a i e
  unsafeAccumArray :: Ix i => (e -> e' -> e) -> e -> (i, i) -> [(Int, e')] -> a i e
  unsafeReplace xs pairs = convert (Boxed.unsafeReplace (convert xs) pairs)
  unsafeAccum step xs pairs = convert (Boxed.unsafeAccum step (convert xs) pairs)
  unsafeAccumArray step start limits pairs =
    convert (Boxed.unsafeAccumArray step start limits pairs)
  {-# MINIMAL bounds, numElements, unsafeArray, unsafeAt #-}

  -- See Note [Hidden methods] in Hsjvm.Base.
  fromElements :: Ix i => (i, i) -> [e] -> a i e
  toStorage :: a i e -> Storage i e
  fromStorage :: Storage i e -> Maybe (a i e)
  fromElements limits xs = unsafeArray limits (zip [0 .. safeRangeSize limits - 1] xs)
  toStorage _ = Opaque
  fromStorage _ = Nothing

convert :: (IArray a e, IArray b e, Ix i) => a i e -> b i e
convert xs = listArray (bounds xs) (elems xs)

array :: (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits pairs = unsafeArray limits (located limits pairs)
{-# INLINE array #-}

listArray :: (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits xs = fromElements limits xs
{-# INLINE listArray #-}

accumArray :: (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray step start limits pairs = unsafeAccumArray step start limits (located limits pairs)
{-# INLINE accumArray #-}

(!) :: (IArray a e, Ix i) => a i e -> i -> e
xs ! i = unsafeAt xs $! index (bounds xs) i
{-# INLINE (!) #-}

indices :: (IArray a e, Ix i) => a i e -> [i]
indices xs = range (bounds xs)
{-# INLINE indices #-}

elems :: (IArray a e, Ix i) => a i e -> [e]
elems xs = [unsafeAt xs offset | offset <- [0 .. numElements xs - 1]]
{-# INLINE elems #-}

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs xs = [(i, unsafeAt xs (unsafeIndex (bounds xs) i)) | i <- indices xs]
{-# INLINE assocs #-}

(//) :: (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
xs // pairs = unsafeReplace xs (located (bounds xs) pairs)
{-# INLINE (//) #-}

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum step xs pairs = unsafeAccum step xs (located (bounds xs) pairs)
{-# INLINE accum #-}

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f xs = listArray (bounds xs) (map f (elems xs))
{-# INLINE amap #-}

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits source xs = listArray limits [xs ! source i | i <- range limits]

showsIArray :: (IArray a e, Ix i, Show i, Show e) => Int -> a i e -> ShowS
showsIArray precedence xs = Boxed.showsArray precedence (bounds xs) (assocs xs)

readIArray :: (IArray a e, Ix i, Read i, Read e) => ReadPrec (a i e)
readIArray = Boxed.readArrayWith array

instance IArray Array e where
  bounds xs = Boxed.bounds xs
  numElements xs = length xs
  unsafeArray = Boxed.unsafeArray
  unsafeAt xs offset = Boxed.unsafeAt xs offset
  unsafeReplace = Boxed.unsafeReplace
  unsafeAccum = Boxed.unsafeAccum
  unsafeAccumArray = Boxed.unsafeAccumArray
  fromElements = Boxed.listArray
  toStorage = Boxed
  fromStorage (Boxed xs) = Just xs
  fromStorage _ = Nothing

-- * Unboxed arrays

-- One instance stands for GHC's one per element type. It is overlappable so that, as with those,
-- a constraint on an unknown element type stays as it is.
instance {-# OVERLAPPABLE #-} Unboxed e => IArray UArray e where
  bounds (UArray low high _ _) = (low, high)
  numElements (UArray _ _ size _) = size
  unsafeAt (UArray _ _ _ packed) offset = packedAt packed offset
  unsafeArray limits pairs = createPacked limits (\_ packed -> writeAll packed pairs)
  unsafeReplace xs pairs = changePacked xs (`writeAll` pairs)
  unsafeAccum step xs pairs = changePacked xs (\packed -> accumulate step packed pairs)
  unsafeAccumArray step start limits pairs = createPacked limits $ \size packed ->
    fillPacked size packed start >> accumulate step packed pairs
  fromElements limits xs = createPacked limits (\size -> forElements size xs . writePacked)
  toStorage = Packed
  fromStorage (Packed xs) = Just xs
  fromStorage _ = Nothing
  {-# INLINE unsafeAt #-}
  {-# INLINE unsafeArray #-}
  {-# INLINE unsafeReplace #-}
  {-# INLINE unsafeAccum #-}
  {-# INLINE unsafeAccumArray #-}
  {-# INLINE fromElements #-}

createPacked :: (Unboxed e, Ix i) => (i, i) -> (Int -> Packed e -> IO ()) -> UArray i e
createPacked (low, high) fill = runIO $ do
  let !size = safeRangeSize (low, high)
  packed <- newPacked size
  fill size packed
  pure (UArray low high size packed)
{-# INLINE createPacked #-}

changePacked :: UArray i e -> (Packed e -> IO ()) -> UArray i e
changePacked (UArray low high size packed) change =
  runIO (copyPacked packed >>= \copy -> UArray low high size copy <$ change copy)
{-# INLINE changePacked #-}

fillPacked :: Unboxed e => Int -> Packed e -> e -> IO ()
fillPacked size packed !x = forOffsets size (\offset -> writePacked packed offset x)
{-# INLINE fillPacked #-}

writeAll :: Unboxed e => Packed e -> [(Int, e)] -> IO ()
writeAll packed pairs = mapM_ (\(offset, x) -> writePacked packed offset x) pairs
{-# INLINE writeAll #-}

accumulate :: Unboxed e => (e -> a -> e) -> Packed e -> [(Int, a)] -> IO ()
accumulate step packed pairs = mapM_ add pairs
  where
    add (offset, x) = readPacked packed offset >>= \old -> writePacked packed offset (step old x)
{-# INLINE accumulate #-}

instance (Ix i, Eq e, IArray UArray e) => Eq (UArray i e) where
  xs == ys
    | numElements xs == 0 = numElements ys == 0
    | otherwise = bounds xs == bounds ys && and (zipWith (==) (elems xs) (elems ys))

instance (Ix i, Ord e, IArray UArray e) => Ord (UArray i e) where
  compare xs ys = compare (assocs xs) (assocs ys)

instance (Ix i, Show i, Show e, IArray UArray e) => Show (UArray i e) where
  showsPrec = showsIArray

instance (Ix i, Read i, Read e, IArray UArray e) => Read (UArray i e) where
  readPrec = readIArray
