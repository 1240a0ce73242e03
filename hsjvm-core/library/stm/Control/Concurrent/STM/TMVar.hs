-- | Transactional variables that are full or empty.
module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO
  , takeTMVar, putTMVar, readTMVar, tryReadTMVar, swapTMVar, tryTakeTMVar, tryPutTMVar
  , isEmptyTMVar, mkWeakTMVar
  ) where

import Hsjvm.STM
import System.Mem.Weak (Weak, mkWeakPtr)

newtype TMVar a = TMVar (TVar (Maybe a))
  deriving (Eq)

newTMVar :: a -> STM (TMVar a)
newTMVar = unsafeIOToSTM . newTMVarIO

newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = unsafeIOToSTM newEmptyTMVarIO

newTMVarIO :: a -> IO (TMVar a)
newTMVarIO x = TMVar <$> newTVarIO (Just x)

newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = TMVar <$> newTVarIO Nothing

takeTMVar, readTMVar :: TMVar a -> STM a
takeTMVar var = tryTakeTMVar var >>= maybe retry pure
readTMVar var = tryReadTMVar var >>= maybe retry pure

tryTakeTMVar, tryReadTMVar :: TMVar a -> STM (Maybe a)
tryTakeTMVar (TMVar var) = readTVar var >>= traverse (<$ writeTVar var Nothing)
tryReadTMVar (TMVar var) = readTVar var

putTMVar :: TMVar a -> a -> STM ()
putTMVar var x = tryPutTMVar var x >>= \stored -> if stored then pure () else retry

tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar (TMVar var) x =
  readTVar var >>= maybe (True <$ writeTVar var (Just x)) (\_ -> pure False)

swapTMVar :: TMVar a -> a -> STM a
swapTMVar (TMVar var) new = readTMVar (TMVar var) <* writeTVar var (Just new)

isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar var = null <$> tryReadTMVar var

mkWeakTMVar :: TMVar a -> IO () -> IO (Weak (TMVar a))
mkWeakTMVar var finaliser = mkWeakPtr var (Just finaliser)
