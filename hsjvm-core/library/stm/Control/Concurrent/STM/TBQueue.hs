-- | Bounded transactional queues.
module Control.Concurrent.STM.TBQueue
  ( TBQueue, newTBQueue, newTBQueueIO, readTBQueue, tryReadTBQueue, flushTBQueue
  , peekTBQueue, tryPeekTBQueue, writeTBQueue, unGetTBQueue
  , lengthTBQueue, isEmptyTBQueue, isFullTBQueue
  ) where

import Control.Concurrent.STM.TQueue
import Control.Concurrent.STM.TVar (modifyTVar')
import Hsjvm.STM
import Numeric.Natural (Natural)

-- | The items, their number, and its limit.
data TBQueue a = TBQueue !(TQueue a) !(TVar Natural) !Natural
  deriving (Eq)

newTBQueue :: Natural -> STM (TBQueue a)
newTBQueue = unsafeIOToSTM . newTBQueueIO

newTBQueueIO :: Natural -> IO (TBQueue a)
newTBQueueIO capacity = TBQueue <$> newTQueueIO <*> newTVarIO 0 <*> pure capacity

readTBQueue, peekTBQueue :: TBQueue a -> STM a
readTBQueue queue = tryReadTBQueue queue >>= maybe retry pure
peekTBQueue (TBQueue items _ _) = peekTQueue items

tryReadTBQueue, tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue (TBQueue items size _) = tryReadTQueue items >>= traverse (<$ modifyTVar' size pred)
tryPeekTBQueue (TBQueue items _ _) = tryPeekTQueue items

flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue (TBQueue items size _) =
  flushTQueue items >>= \xs -> if null xs then pure [] else xs <$ writeTVar size 0

writeTBQueue, unGetTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue@(TBQueue items _ _) x = reserve queue >> writeTQueue items x
unGetTBQueue queue@(TBQueue items _ _) x = reserve queue >> unGetTQueue items x

reserve :: TBQueue a -> STM ()
reserve queue@(TBQueue _ size _) =
  isFullTBQueue queue >>= \full -> if full then retry else modifyTVar' size succ

lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue (TBQueue _ size _) = readTVar size

isEmptyTBQueue, isFullTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue (TBQueue items _ _) = isEmptyTQueue items
isFullTBQueue (TBQueue _ size capacity) = (>= capacity) <$> readTVar size
