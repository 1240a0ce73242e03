{-# LANGUAGE RoleAnnotations #-}

-- | The class of mutable arrays, and those of 'IO' and 'ST'. Each is a newtype of the immutable
-- array that it freezes to.
module Hsjvm.MArray where

import Hsjvm.Array
  ( Array (..), copySlots, forElements, forOffsets, newSlots, readSlot, safeRangeSize, writeSlot
  )
import Hsjvm.Builtin (Type)
import Hsjvm.IArray
import Hsjvm.IO (sameObject)
import Hsjvm.Ix
import Hsjvm.ST
import Hsjvm.Unboxed

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)
  newArray_, unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()
  newArray limits x = do
    xs <- unsafeNewArray_ limits
    xs <$ forOffsets (safeRangeSize limits) (\offset -> unsafeWrite xs offset x)
  newArray_ limits = newArray limits arrEleBottom
  unsafeNewArray_ limits = newArray limits arrEleBottom
  {-# MINIMAL getBounds, getNumElements, unsafeRead, unsafeWrite #-}

  -- See Note [Hidden methods] in Hsjvm.Base.
  release :: Sharing -> a i e -> m (Storage i e)
  adopt :: Sharing -> Storage i e -> Maybe (m (a i e))
  release _ _ = return Opaque
  adopt _ _ = Nothing

data Sharing = Share | Copy

arrEleBottom :: a
arrEleBottom = errorWithoutStackTrace "MArray: undefined array element"
{-# NOINLINE arrEleBottom #-}

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray xs i = getBounds xs >>= \limits -> unsafeRead xs $! index limits i
{-# INLINE readArray #-}

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray xs i x =
  getBounds xs >>= \limits -> let !offset = index limits i in unsafeWrite xs offset x
{-# INLINE writeArray #-}

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits elements = do
  xs <- newArray_ limits
  forElements (safeRangeSize limits) elements (unsafeWrite xs)
  return xs
{-# INLINE newListArray #-}

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems xs = getNumElements xs >>= collect []
  where
    collect later 0 = return later
    collect later count = unsafeRead xs (count - 1) >>= \x -> collect (x : later) (count - 1)
{-# INLINE getElems #-}

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs xs = zip . range <$> getBounds xs <*> getElems xs

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f xs = getBounds xs >>= \limits -> getElems xs >>= newListArray limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits source xs = do
  ys <- newArray_ limits
  ys <$ mapM_ (\i -> readArray xs (source i) >>= writeArray ys i) (range limits)

freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze xs = freezeBy Copy xs
unsafeFreeze xs = freezeBy Share xs

freezeBy :: (Ix i, MArray a e m, IArray b e) => Sharing -> a i e -> m (b i e)
freezeBy sharing xs = release sharing xs >>= maybe elementwise return . fromStorage
  where
    elementwise = getBounds xs >>= \limits -> getElems xs >>= \elements ->
      return $! listArray limits elements

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw xs = thawBy Copy xs
unsafeThaw xs = thawBy Share xs

thawBy :: (Ix i, IArray a e, MArray b e m) => Sharing -> a i e -> m (b i e)
thawBy sharing xs = maybe (newListArray (bounds xs) (elems xs)) id (adopt sharing (toStorage xs))

-- * Arrays of IO

newtype IOArray i e = IOArray (Array i e)

instance Eq (IOArray i e) where
  IOArray (Array _ _ _ xs) == IOArray (Array _ _ _ ys) = sameObject xs ys

instance MArray IOArray e IO where
  getBounds (IOArray (Array low high _ _)) = pure (low, high)
  getNumElements (IOArray (Array _ _ size _)) = pure size
  newArray (low, high) x = do
    let !size = safeRangeSize (low, high)
    slots <- newSlots size x
    pure $! IOArray (Array low high size slots)
  unsafeRead (IOArray (Array _ _ _ slots)) offset = readSlot slots offset
  unsafeWrite (IOArray (Array _ _ _ slots)) offset x = writeSlot slots offset x
  release sharing (IOArray xs) = Boxed <$> transferBoxed sharing xs
  adopt sharing (Boxed xs) = Just (IOArray <$> transferBoxed sharing xs)
  adopt _ _ = Nothing
  {-# INLINE getBounds #-}
  {-# INLINE newArray #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

transferBoxed :: Sharing -> Array i e -> IO (Array i e)
transferBoxed Share xs = pure xs
transferBoxed Copy (Array low high size slots) = Array low high size <$> copySlots slots

newtype IOUArray i e = IOUArray (UArray i e)

instance Eq (IOUArray i e) where
  IOUArray (UArray _ _ _ xs) == IOUArray (UArray _ _ _ ys) = sameObject xs ys

instance {-# OVERLAPPABLE #-} Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray (UArray low high _ _)) = pure (low, high)
  getNumElements (IOUArray (UArray _ _ size _)) = pure size
  newArray limits x = newArray_ limits >>= \xs@(IOUArray (UArray _ _ size packed)) ->
    xs <$ fillPacked size packed x
  newArray_ (low, high) = do
    let !size = safeRangeSize (low, high)
    packed <- newPacked size
    pure $! IOUArray (UArray low high size packed)
  unsafeNewArray_ limits = newArray_ limits
  unsafeRead (IOUArray (UArray _ _ _ packed)) offset = readPacked packed offset
  unsafeWrite (IOUArray (UArray _ _ _ packed)) offset x = writePacked packed offset x
  release sharing (IOUArray xs) = Packed <$> transferPacked sharing xs
  adopt sharing (Packed xs) = Just (IOUArray <$> transferPacked sharing xs)
  adopt _ _ = Nothing
  {-# INLINE getBounds #-}
  {-# INLINE newArray #-}
  {-# INLINE newArray_ #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

transferPacked :: Sharing -> UArray i e -> IO (UArray i e)
transferPacked Share xs = pure xs
transferPacked Copy (UArray low high size packed) = UArray low high size <$> copyPacked packed

-- * Arrays of ST

type role STArray nominal nominal representational
newtype STArray (s :: Type) i e = STArray (IOArray i e)
  deriving (Eq)

instance MArray (STArray s) e (ST s) where
  getBounds (STArray xs) = ST (getBounds xs)
  getNumElements (STArray xs) = ST (getNumElements xs)
  newArray limits x = ST (STArray <$> newArray limits x)
  newArray_ limits = ST (STArray <$> newArray_ limits)
  unsafeNewArray_ limits = newArray_ limits
  unsafeRead (STArray xs) offset = ST (unsafeRead xs offset)
  unsafeWrite (STArray xs) offset x = ST (unsafeWrite xs offset x)
  release sharing (STArray xs) = ST (release sharing xs)
  adopt sharing storage = ST . fmap STArray <$> adopt sharing storage
  {-# INLINE getBounds #-}
  {-# INLINE newArray #-}
  {-# INLINE newArray_ #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

type role STUArray nominal nominal nominal
newtype STUArray (s :: Type) i e = STUArray (IOUArray i e)
  deriving (Eq)

instance {-# OVERLAPPABLE #-} Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray xs) = ST (getBounds xs)
  getNumElements (STUArray xs) = ST (getNumElements xs)
  newArray limits x = ST (STUArray <$> newArray limits x)
  newArray_ limits = ST (STUArray <$> newArray_ limits)
  unsafeNewArray_ limits = newArray_ limits
  unsafeRead (STUArray xs) offset = ST (unsafeRead xs offset)
  unsafeWrite (STUArray xs) offset x = ST (unsafeWrite xs offset x)
  release sharing (STUArray xs) = ST (release sharing xs)
  adopt sharing storage = ST . fmap STUArray <$> adopt sharing storage
  {-# INLINE getBounds #-}
  {-# INLINE newArray #-}
  {-# INLINE newArray_ #-}
  {-# INLINE unsafeRead #-}
  {-# INLINE unsafeWrite #-}

runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray action = runST ((\(STArray (IOArray xs)) -> xs) <$> action)
{-# INLINE runSTArray #-}

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray action = runST ((\(STUArray (IOUArray xs)) -> xs) <$> action)
{-# INLINE runSTUArray #-}
