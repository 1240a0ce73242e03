-- | Threads. Each is a thread of the JVM, so all are bound, and all run in parallel.
module Control.Concurrent
  ( ThreadId, myThreadId, forkIO, forkFinally, forkIOWithUnmask, killThread, throwTo
  , forkOn, forkOnWithUnmask, getNumCapabilities, setNumCapabilities, threadCapability
  , yield, threadDelay
  , module Control.Concurrent.MVar, module Control.Concurrent.Chan
  , module Control.Concurrent.QSem, module Control.Concurrent.QSemN
  , rtsSupportsBoundThreads, forkOS, forkOSWithUnmask, isCurrentThreadBound
  , runInBoundThread, runInUnboundThread, mkWeakThreadId
  ) where

import Control.Concurrent.Chan
import Control.Concurrent.MVar
import Control.Concurrent.QSem
import Control.Concurrent.QSemN
import Hsjvm.Cleanup (mask)
import Hsjvm.Exception
import Hsjvm.JavaString (toJavaString)
import Hsjvm.Program (report, withMask)
import Hsjvm.Thread
import System.Mem.Weak (Weak, mkWeakPtr)

-- The thread starts masked, so that its handler is in place before anything is thrown to it.
forkIO :: IO () -> IO ThreadId
forkIO action = mask (\restore -> fork (catch (restore action) lastWords))

lastWords :: SomeException -> IO ()
lastWords e
  | Just ThreadKilled <- fromException e = pure ()
  | Just BlockedIndefinitelyOnMVar <- fromException e = pure ()
  | Just BlockedIndefinitelyOnSTM <- fromException e = pure ()
  | otherwise = catch (report (toJavaString (show e))) lastWords

forkFinally :: IO a -> (Either SomeException a -> IO ()) -> IO ThreadId
forkFinally action finish =
  mask (\restore -> forkIO (catch (Right <$> restore action) (pure . Left) >>= finish))

forkIOWithUnmask, forkOSWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask body = forkIO (body (withMask 0))
forkOSWithUnmask = forkIOWithUnmask

forkOS :: IO () -> IO ThreadId
forkOS = forkIO

forkOn :: Int -> IO () -> IO ThreadId
forkOn _ = forkIO

forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask _ body = forkIOWithUnmask body

killThread :: ThreadId -> IO ()
killThread thread = throwTo thread ThreadKilled

-- | The operating system decides where threads run, so this has no effect.
setNumCapabilities :: Int -> IO ()
setNumCapabilities _ = pure ()

threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability _ = pure (0, False)

rtsSupportsBoundThreads :: Bool
rtsSupportsBoundThreads = True

isCurrentThreadBound :: IO Bool
isCurrentThreadBound = pure True

runInBoundThread, runInUnboundThread :: IO a -> IO a
runInBoundThread action = action
runInUnboundThread action = action

mkWeakThreadId :: ThreadId -> IO (Weak ThreadId)
mkWeakThreadId thread = mkWeakPtr thread Nothing

foreign import runtime "Threads.fork" fork :: IO () -> IO ThreadId
foreign import runtime "Threads.myThread" myThreadId :: IO ThreadId
foreign import runtime "Threads.yieldNow" yield :: IO ()
foreign import runtime "Threads.delay" threadDelay :: Int -> IO ()
foreign import runtime "Environment.processors" getNumCapabilities :: IO Int
