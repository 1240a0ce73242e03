-- | Messages on standard error, from pure code.
module Debug.Trace
  ( trace, traceId, traceShow, traceShowId, traceStack, traceIO, traceM, traceShowM, putTraceMsg
  , traceEvent, traceEventIO, traceMarker, traceMarkerIO
  ) where

import Hsjvm.IO (Handle, stderr, unsafePerformIO)
import Hsjvm.JavaString

traceIO, putTraceMsg :: String -> IO ()
traceIO message = putText stderr (toJavaString (message ++ "\n"))
putTraceMsg = traceIO

foreign import runtime "Files.putText" putText :: Handle -> JavaString -> IO ()

trace, traceStack :: String -> a -> a
trace message x = unsafePerformIO (x <$ traceIO message)
traceStack = trace
{-# NOINLINE trace #-}

traceId :: String -> String
traceId message = trace message message

traceShow :: Show a => a -> b -> b
traceShow = trace . show

traceShowId :: Show a => a -> a
traceShowId x = traceShow x x

traceM :: Applicative f => String -> f ()
traceM message = trace message (pure ())

traceShowM :: (Show a, Applicative f) => a -> f ()
traceShowM = traceM . show

-- There is no event log, so these do what GHC's do when it is switched off.

traceEvent, traceMarker :: String -> a -> a
traceEvent _ x = x
traceMarker _ x = x

traceEventIO, traceMarkerIO :: String -> IO ()
traceEventIO _ = pure ()
traceMarkerIO _ = pure ()
