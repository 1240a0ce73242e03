-- | Threads and transactions.
module GHC.Conc
  ( module Control.Concurrent, module Hsjvm.STM, numCapabilities, getNumProcessors
  , par, pseq, labelThread
  ) where

import Control.Concurrent
  ( ThreadId, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, getNumCapabilities, killThread
  , mkWeakThreadId, myThreadId, setNumCapabilities, threadCapability, threadDelay, throwTo, yield
  )
import Hsjvm.Base (evaluate)
import Hsjvm.IO (unsafePerformIO)
import Hsjvm.JavaString
import Hsjvm.STM

infixr 0 `par`, `pseq`

getNumProcessors :: IO Int
getNumProcessors = getNumCapabilities

numCapabilities :: Int
numCapabilities = unsafePerformIO getNumCapabilities
{-# NOINLINE numCapabilities #-}

-- | 'par' is a hint, and is not acted on.
par, pseq :: a -> b -> b
par _ y = y
pseq x y = unsafePerformIO (y <$ evaluate x)

labelThread :: ThreadId -> String -> IO ()
labelThread thread label = setThreadName thread (toJavaString label)

foreign import runtime "Environment.nameThread" setThreadName :: ThreadId -> JavaString -> IO ()
