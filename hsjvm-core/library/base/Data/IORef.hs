-- | Mutable references.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import Hsjvm.Base (evaluate)
import Hsjvm.IO (opaquely)
import Hsjvm.ST

modifyIORef, modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef ref f = readIORef ref >>= \x -> writeIORef ref (f x)
modifyIORef' ref f = readIORef ref >>= \x -> writeIORef ref $! f x
{-# INLINE modifyIORef #-}
{-# INLINE modifyIORef' #-}

-- Not inlined: with a strict function, the old value could be evaluated or unboxed before it is
-- compared by identity.
atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef ref f = do
  old <- readIORef ref
  let outcome = f old
  stored <- compareAndSet ref old (fst outcome)
  if stored then evaluate outcome >>= \(_, result) -> pure result else atomicModifyIORef ref f
{-# NOINLINE atomicModifyIORef #-}

-- The function gets the old value by way of 'opaquely', for the same reason.
atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' ref f = do
  old <- readIORef ref
  (!new, result) <- opaquely old >>= \same -> evaluate (f same)
  stored <- compareAndSet ref old new
  if stored then evaluate result else atomicModifyIORef' ref f

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef ref x = atomicModifyIORef ref (\_ -> (x, ()))

foreign import runtime "Ref.compareAndSet" compareAndSet :: IORef a -> a -> a -> IO Bool
