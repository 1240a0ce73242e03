{-# LANGUAGE RoleAnnotations #-}

-- | Variables that are full or empty, and on which threads wait.
module Control.Concurrent.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, putMVar, readMVar, swapMVar
  , tryTakeMVar, tryPutMVar, tryReadMVar, isEmptyMVar, withMVar, withMVarMasked
  , modifyMVar_, modifyMVar, modifyMVarMasked_, modifyMVarMasked, mkWeakMVar
  ) where

import Hsjvm.Base (evaluate)
import Hsjvm.Builtin (Type)
import Hsjvm.Cleanup
import Hsjvm.IO (sameObject)
import System.Mem.Weak (Weak, mkWeakPtr)

type role MVar representational
data MVar (a :: Type)

instance Eq (MVar a) where
  (==) = sameObject

foreign import runtime "MVar.create" newEmptyMVar :: IO (MVar a)
foreign import runtime "MVar.take" takeMVar :: MVar a -> IO a
foreign import runtime "MVar.read" readMVar :: MVar a -> IO a
foreign import runtime "MVar.put" putMVar :: MVar a -> a -> IO ()
foreign import runtime "MVar.tryPut" tryPutMVar :: MVar a -> a -> IO Bool
foreign import runtime "MVar.tryTake" takeOrAbsent :: MVar a -> IO a
foreign import runtime "MVar.tryRead" readOrAbsent :: MVar a -> IO a
foreign import runtime "MVar.isAbsent" isAbsent :: a -> Bool

newMVar :: a -> IO (MVar a)
newMVar x = newEmptyMVar >>= \var -> var <$ putMVar var x

tryTakeMVar, tryReadMVar :: MVar a -> IO (Maybe a)
tryTakeMVar var = takeOrAbsent var >>= present
tryReadMVar var = readOrAbsent var >>= present

-- Not inlined, so that no use of the contents can move above the test.
present :: a -> IO (Maybe a)
present outcome = if isAbsent outcome then pure Nothing else pure (Just outcome)
{-# NOINLINE present #-}

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar var = null <$> tryReadMVar var

swapMVar :: MVar a -> a -> IO a
swapMVar var new = mask_ (takeMVar var <* putMVar var new)

withMVar, withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVar var use = bracket (takeMVar var) (putMVar var) use
withMVarMasked var use = mask_ (withMVar var use)

modifyMVar_, modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ var update = modifyMVar var (\old -> (,()) <$> update old)
modifyMVarMasked_ var update = mask_ (modifyMVar_ var update)

modifyMVar, modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar var update = mask (\restore -> do
  old <- takeMVar var
  (new, result) <- restore (update old >>= evaluate) `onException` putMVar var old
  result <$ putMVar var new)
modifyMVarMasked var update = mask_ (modifyMVar var update)

mkWeakMVar :: MVar a -> IO () -> IO (Weak (MVar a))
mkWeakMVar var finaliser = mkWeakPtr var (Just finaliser)
