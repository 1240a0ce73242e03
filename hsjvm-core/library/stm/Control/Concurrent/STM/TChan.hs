-- | Transactional channels, which can have several readers of every item.
module Control.Concurrent.STM.TChan
  ( TChan, newTChan, newTChanIO, newBroadcastTChan, newBroadcastTChanIO, dupTChan, cloneTChan
  , readTChan, tryReadTChan, peekTChan, tryPeekTChan, writeTChan, unGetTChan, isEmptyTChan
  ) where

import Hsjvm.STM

-- | The link to read next, and the empty link to fill next.
data TChan a = TChan !(TVar (Link a)) !(TVar (Link a))
  deriving (Eq)

type Link a = TVar (Items a)

data Items a = End | Item a !(Link a)

newTChan, newBroadcastTChan :: STM (TChan a)
newTChan = unsafeIOToSTM newTChanIO
newBroadcastTChan = unsafeIOToSTM newBroadcastTChanIO

newTChanIO, newBroadcastTChanIO :: IO (TChan a)
newTChanIO = newTVarIO End >>= \end -> TChan <$> newTVarIO end <*> newTVarIO end
newBroadcastTChanIO = newTVarIO End >>= \end -> TChan <$> newTVarIO unreadable <*> newTVarIO end
  where
    unreadable = error "reading from a TChan created by newBroadcastTChan; use dupTChan first"

dupTChan, cloneTChan :: TChan a -> STM (TChan a)
dupTChan (TChan _ back) = (`TChan` back) <$> (readTVar back >>= newTVar)
cloneTChan (TChan front back) = (`TChan` back) <$> (readTVar front >>= newTVar)

readTChan, peekTChan :: TChan a -> STM a
readTChan channel = tryReadTChan channel >>= maybe retry pure
peekTChan channel = tryPeekTChan channel >>= maybe retry pure

tryReadTChan, tryPeekTChan :: TChan a -> STM (Maybe a)
tryReadTChan (TChan front _) = readTVar front >>= readTVar >>= \items -> case items of
  End -> pure Nothing
  Item x next -> Just x <$ writeTVar front next
tryPeekTChan (TChan front _) = readTVar front >>= readTVar >>= \items -> case items of
  End -> pure Nothing
  Item x _ -> pure (Just x)

writeTChan, unGetTChan :: TChan a -> a -> STM ()
writeTChan (TChan _ back) x = do
  link <- readTVar back
  end <- newTVar End
  writeTVar link $! Item x end
  writeTVar back end
unGetTChan (TChan front _) x = readTVar front >>= newTVar . Item x >>= writeTVar front

isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan channel = null <$> tryPeekTChan channel
