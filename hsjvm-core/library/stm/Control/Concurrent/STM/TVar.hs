-- | Transactional variables.
module Control.Concurrent.STM.TVar
  ( TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  , modifyTVar, modifyTVar', stateTVar, swapTVar, registerDelay, mkWeakTVar
  ) where

import Hsjvm.STM
import System.Mem.Weak (Weak, mkWeakPtr)

modifyTVar, modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar var f = readTVar var >>= \x -> writeTVar var (f x)
modifyTVar' var f = readTVar var >>= \x -> writeTVar var $! f x
{-# INLINE modifyTVar #-}
{-# INLINE modifyTVar' #-}

stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar var f = readTVar var >>= \old -> let (result, new) = f old in result <$ writeTVar var new

swapTVar :: TVar a -> a -> STM a
swapTVar var new = readTVar var <* writeTVar var new

mkWeakTVar :: TVar a -> IO () -> IO (Weak (TVar a))
mkWeakTVar var finaliser = mkWeakPtr var (Just finaliser)
