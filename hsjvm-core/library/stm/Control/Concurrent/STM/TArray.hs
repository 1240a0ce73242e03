-- | Arrays of transactional variables.
module Control.Concurrent.STM.TArray (TArray) where

import Hsjvm.Array qualified as Boxed
import Hsjvm.Ix (Ix)
import Hsjvm.MArray
import Hsjvm.STM

newtype TArray i e = TArray (Boxed.Array i (TVar e))

instance Ix i => Eq (TArray i e) where
  TArray xs == TArray ys = xs == ys

instance MArray TArray e STM where
  getBounds (TArray vars) = pure (Boxed.bounds vars)
  getNumElements (TArray vars) = pure (length vars)
  newArray bounds x =
    TArray . Boxed.listArray bounds <$> mapM newTVar (replicate (Boxed.safeRangeSize bounds) x)
  unsafeRead (TArray vars) offset = readTVar (Boxed.unsafeAt vars offset)
  unsafeWrite (TArray vars) offset x = writeTVar (Boxed.unsafeAt vars offset) x
