{-# LANGUAGE RoleAnnotations #-}

-- | Mutable references in strict state threads.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import Hsjvm.Builtin (Type)
import Hsjvm.ST

type role STRef nominal representational
newtype STRef (s :: Type) a = STRef (IORef a)
  deriving (Eq)

newSTRef :: a -> ST s (STRef s a)
newSTRef x = ST (newIORef x >>= \ref -> pure (STRef ref))
{-# INLINE newSTRef #-}

readSTRef :: STRef s a -> ST s a
readSTRef (STRef ref) = ST (readIORef ref)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef ref) x = ST (writeIORef ref x)

modifySTRef, modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef ref f = readSTRef ref >>= \x -> writeSTRef ref (f x)
modifySTRef' ref f = readSTRef ref >>= \x -> writeSTRef ref $! f x
{-# INLINE modifySTRef #-}
{-# INLINE modifySTRef' #-}
