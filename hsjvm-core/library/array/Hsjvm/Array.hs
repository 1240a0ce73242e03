{-# LANGUAGE RoleAnnotations #-}

-- | Immutable arrays of boxed elements.
--
-- Only an index is checked, by its 'Ix' instance. If an unlawful instance lets a bad offset
-- through, the JVM's own check still stops it.
module Hsjvm.Array where

import Data.Foldable (Foldable (..))
import Hsjvm.Base (oneShot, runIO)
import Hsjvm.Builtin (Type)
import Hsjvm.Ix
import Hsjvm.Read (Read (..), parens, readApplication, readArgument, readConstructor)
import Hsjvm.ReadPrec (ReadPrec)

infixl 9 !, //

-- | The bounds, the number of elements, and the elements.
type role Array nominal representational
data Array i e = Array !i !i !Int !(Slots e)

-- | An @Object[]@.
type role Slots representational
data Slots (e :: Type)

foreign import prim "array.object.new" newSlots :: Int -> e -> IO (Slots e)
foreign import prim "array.object.read" readSlot :: Slots e -> Int -> IO e
foreign import prim "array.object.write" writeSlot :: Slots e -> Int -> e -> IO ()
foreign import prim "array.object.index" slotAt :: Slots e -> Int -> e
foreign import runtime "ArrayCopies.copy" copySlots :: Slots e -> IO (Slots e)

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize bounds = checkedSize (rangeSize bounds)
{-# INLINE safeRangeSize #-}

checkedSize :: Int -> Int
checkedSize size
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | size > 0x7FFFFFF0 = errorWithoutStackTrace ("An array cannot have " ++ show size ++ " elements")
  | otherwise = size
{-# NOINLINE checkedSize #-}

undefinedElement :: e
undefinedElement = errorWithoutStackTrace "(Array.!): undefined array element"
{-# NOINLINE undefinedElement #-}

-- | Runs an action for each offset below a size.
forOffsets :: Monad m => Int -> (Int -> m ()) -> m ()
forOffsets size action = go 0
  where
    go offset = if offset < size then action offset >> go (offset + 1) else return ()
{-# INLINE forOffsets #-}

-- | Runs an action for each element and its offset, up to a size.
forElements :: Monad m => Int -> [e] -> (Int -> e -> m ()) -> m ()
forElements size xs action = if size <= 0 then return () else foldr step (\_ -> return ()) xs 0
  where
    step x continue = oneShot $ \offset ->
      action offset x >> if offset + 1 < size then continue (offset + 1) else return ()
{-# INLINE forElements #-}

-- | Checks the indices of associations, and turns them into offsets.
located :: Ix i => (i, i) -> [(i, e)] -> [(Int, e)]
located bounds pairs = [(offset, x) | (i, x) <- pairs, let !offset = index bounds i]
{-# INLINE located #-}

-- * Construction

create :: (i, i) -> Int -> IO (Slots e) -> (Slots e -> IO ()) -> Array i e
create (low, high) !size allocate fill = runIO $ do
  slots <- allocate
  fill slots
  pure (Array low high size slots)
{-# INLINE create #-}

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array bounds pairs = unsafeArray bounds (located bounds pairs)
{-# INLINE array #-}

unsafeArray :: Ix i => (i, i) -> [(Int, e)] -> Array i e
unsafeArray bounds pairs = create bounds size (newSlots size undefinedElement) (`writeAll` pairs)
  where
    size = safeRangeSize bounds
{-# INLINE unsafeArray #-}

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray bounds xs = fromElements bounds (safeRangeSize bounds) xs
{-# INLINE listArray #-}

fromElements :: (i, i) -> Int -> [e] -> Array i e
fromElements bounds size xs =
  create bounds size (newSlots size undefinedElement) (forElements size xs . writeSlot)
{-# INLINE fromElements #-}

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray step start bounds pairs = unsafeAccumArray step start bounds (located bounds pairs)
{-# INLINE accumArray #-}

unsafeAccumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(Int, a)] -> Array i e
unsafeAccumArray step start bounds pairs =
  create bounds size (newSlots size start) (\slots -> accumulate step slots pairs)
  where
    size = safeRangeSize bounds
{-# INLINE unsafeAccumArray #-}

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
xs // pairs = unsafeReplace xs (located (bounds xs) pairs)
{-# INLINE (//) #-}

unsafeReplace :: Array i e -> [(Int, e)] -> Array i e
unsafeReplace (Array low high size slots) pairs =
  create (low, high) size (copySlots slots) (`writeAll` pairs)
{-# INLINE unsafeReplace #-}

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum step xs pairs = unsafeAccum step xs (located (bounds xs) pairs)
{-# INLINE accum #-}

unsafeAccum :: (e -> a -> e) -> Array i e -> [(Int, a)] -> Array i e
unsafeAccum step (Array low high size slots) pairs =
  create (low, high) size (copySlots slots) (\copy -> accumulate step copy pairs)
{-# INLINE unsafeAccum #-}

writeAll :: Slots e -> [(Int, e)] -> IO ()
writeAll slots pairs = mapM_ (\(offset, x) -> writeSlot slots offset x) pairs
{-# INLINE writeAll #-}

accumulate :: (e -> a -> e) -> Slots e -> [(Int, a)] -> IO ()
accumulate step slots pairs = mapM_ add pairs
  where
    add (offset, x) = readSlot slots offset >>= \old -> writeSlot slots offset $! step old x
{-# INLINE accumulate #-}

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap bounds source xs = listArray bounds [xs ! source i | i <- range bounds]

-- * Access

(!) :: Ix i => Array i e -> i -> e
Array low high _ slots ! i = slotAt slots (index (low, high) i)
{-# INLINE (!) #-}

unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ _ slots) offset = slotAt slots offset

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

indices :: Ix i => Array i e -> [i]
indices xs = range (bounds xs)
{-# INLINE indices #-}

elems :: Array i e -> [e]
elems xs = toList xs
{-# INLINE elems #-}

assocs :: Ix i => Array i e -> [(i, e)]
assocs xs = zip (indices xs) (elems xs)
{-# INLINE assocs #-}

-- | Passes on an element without evaluating it, and without a thunk that holds the array.
withSlot :: Slots e -> Int -> (e -> r) -> r
withSlot slots offset use = runIO (readSlot slots offset >>= \x -> pure (use x))
{-# INLINE withSlot #-}

-- * Instances

instance Functor (Array i) where
  fmap f (Array low high size slots) =
    create (low, high) size (newSlots size undefinedElement) $ \results ->
      forOffsets size (\offset -> readSlot slots offset >>= \x -> writeSlot results offset (f x))

instance Foldable (Array i) where
  foldr step end (Array _ _ size slots) = go 0
    where
      go offset = if offset < size then withSlot slots offset (`step` go (offset + 1)) else end
  foldl step start (Array _ _ size slots) = go (size - 1)
    where
      go offset = if offset >= 0 then withSlot slots offset (step (go (offset - 1))) else start
  foldl' step start (Array _ _ size slots) = go start 0
    where
      go !acc offset
        | offset < size = go (step acc (slotAt slots offset)) (offset + 1)
        | otherwise = acc
  length (Array _ _ size _) = size
  null xs = length xs == 0
  sum xs = foldl' (+) 0 xs
  {-# INLINE foldr #-}
  {-# INLINE foldl' #-}

instance Ix i => Traversable (Array i) where
  traverse action xs = fromElements (bounds xs) (length xs) <$> traverse action (elems xs)

instance (Ix i, Eq e) => Eq (Array i e) where
  xs == ys = if null xs then null ys else bounds xs == bounds ys && elems xs == elems ys

instance (Ix i, Ord e) => Ord (Array i e) where
  compare xs ys = compare (assocs xs) (assocs ys)

instance (Ix i, Show i, Show e) => Show (Array i e) where
  showsPrec precedence xs = showsArray precedence (bounds xs) (assocs xs)

instance (Ix i, Read i, Read e) => Read (Array i e) where
  readPrec = readArrayWith array

showsArray :: (Show i, Show e) => Int -> (i, i) -> [(i, e)] -> ShowS
showsArray precedence bounds pairs =
  showParen (precedence > 9) (showString "array " . shows bounds . showChar ' ' . shows pairs)

readArrayWith :: (Read i, Read e) => ((i, i) -> [(i, e)] -> a) -> ReadPrec a
readArrayWith make =
  parens (readApplication (readArgument (readArgument (readConstructor "array" make))))
