-- | Semaphores that are taken any number of units at a time.
module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Control.Concurrent.MVar
import Hsjvm.Cleanup (mask_, uninterruptibleMask_)

-- | Waiters queue for the turn, and whoever has it waits for the bell until the stock suffices.
-- Units leave the stock only all at once, so an interrupted waiter has nothing to give back.
data QSemN = QSemN {turn :: !(MVar ()), bell :: !(MVar ()), stock :: !(MVar Int)}

newQSemN :: Int -> IO QSemN
newQSemN initial
  | initial < 0 = fail "newQSemN: Initial quantity must be non-negative"
  | otherwise = QSemN <$> newMVar () <*> newEmptyMVar <*> newMVar initial

waitQSemN, signalQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore wanted = mask_ (withMVar (turn semaphore) (\_ -> attempt))
  where
    attempt = do
      available <- takeMVar (stock semaphore)
      if available >= wanted
        then putMVar (stock semaphore) $! available - wanted
        else putMVar (stock semaphore) available >> takeMVar (bell semaphore) >> attempt
signalQSemN semaphore units = uninterruptibleMask_ $ do
  modifyMVar_ (stock semaphore) (\available -> pure $! available + units)
  () <$ tryPutMVar (bell semaphore) ()
