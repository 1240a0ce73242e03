-- | Transactional semaphores.
module Control.Concurrent.STM.TSem (TSem, newTSem, waitTSem, signalTSem, signalTSemN) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Numeric.Natural (Natural)

newtype TSem = TSem (TVar Integer)
  deriving (Eq)

newTSem :: Integer -> STM TSem
newTSem !initial = TSem <$> newTVar initial

waitTSem, signalTSem :: TSem -> STM ()
waitTSem (TSem units) = readTVar units >>= check . (> 0) >> modifyTVar' units pred
signalTSem = signalTSemN 1

signalTSemN :: Natural -> TSem -> STM ()
signalTSemN count (TSem units) = modifyTVar' units (+ toInteger count)
