-- | Unbounded transactional queues.
module Control.Concurrent.STM.TQueue
  ( TQueue, newTQueue, newTQueueIO, readTQueue, tryReadTQueue, flushTQueue
  , peekTQueue, tryPeekTQueue, writeTQueue, unGetTQueue, isEmptyTQueue
  ) where

import Control.Concurrent.STM.TVar (modifyTVar', swapTVar)
import Hsjvm.STM

-- | The front, and the back in reverse. Readers and writers mostly touch different variables.
data TQueue a = TQueue !(TVar [a]) !(TVar [a])
  deriving (Eq)

newTQueue :: STM (TQueue a)
newTQueue = unsafeIOToSTM newTQueueIO

newTQueueIO :: IO (TQueue a)
newTQueueIO = TQueue <$> newTVarIO [] <*> newTVarIO []

readTQueue, peekTQueue :: TQueue a -> STM a
readTQueue queue = tryReadTQueue queue >>= maybe retry pure
peekTQueue queue = tryPeekTQueue queue >>= maybe retry pure

tryReadTQueue, tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue (TQueue front back) = readTVar front >>= \items -> case items of
  x : rest -> Just x <$ writeTVar front rest
  [] -> readTVar back >>= \newest -> if null newest then pure Nothing else do
    -- Reversed lazily, to keep the transaction short.
    let oldest = reverse newest
    writeTVar back []
    Just (head oldest) <$ writeTVar front (tail oldest)
tryPeekTQueue queue = tryReadTQueue queue >>= traverse (\x -> x <$ unGetTQueue queue x)

flushTQueue :: TQueue a -> STM [a]
flushTQueue queue@(TQueue front back) = isEmptyTQueue queue >>= \empty ->
  if empty then pure [] else (\xs ys -> xs ++ reverse ys) <$> swapTVar front [] <*> swapTVar back []

writeTQueue, unGetTQueue :: TQueue a -> a -> STM ()
writeTQueue (TQueue _ back) x = modifyTVar' back (x :)
unGetTQueue (TQueue front _) x = modifyTVar' front (x :)

isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue (TQueue front back) =
  readTVar front >>= \items -> if null items then null <$> readTVar back else pure False
