-- | Unbounded channels.
module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import Hsjvm.Cleanup (mask_)
import Hsjvm.IO (unsafeInterleaveIO)

-- | The link to read next, and the empty link to fill next.
data Chan a = Chan !(MVar (Link a)) !(MVar (Link a))
  deriving (Eq)

type Link a = MVar (Item a)

data Item a = Item a !(Link a)

newChan :: IO (Chan a)
newChan = newEmptyMVar >>= \end -> Chan <$> newMVar end <*> newMVar end

writeChan :: Chan a -> a -> IO ()
writeChan (Chan _ back) x = newEmptyMVar >>= \end -> mask_ $ do
  link <- takeMVar back
  putMVar link (Item x end)
  putMVar back end

readChan :: Chan a -> IO a
readChan (Chan front _) = modifyMVar front $ \link -> do
  Item x next <- readMVar link
  pure (next, x)

dupChan :: Chan a -> IO (Chan a)
dupChan (Chan _ back) = (`Chan` back) <$> (readMVar back >>= newMVar)

getChanContents :: Chan a -> IO [a]
getChanContents channel = unsafeInterleaveIO ((:) <$> readChan channel <*> getChanContents channel)

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan channel = mapM_ (writeChan channel)
