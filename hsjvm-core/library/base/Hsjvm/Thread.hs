-- | The identity of threads, and throwing to them.
module Hsjvm.Thread (ThreadId, throwTo) where

import Hsjvm.Base (Failure)
import Hsjvm.Exception

data ThreadId

instance Eq ThreadId where
  x == y = serial x == serial y

instance Ord ThreadId where
  compare x y = compare (serial x) (serial y)

instance Show ThreadId where
  showsPrec precedence thread =
    showParen (precedence > 10) (showString "ThreadId " . shows (serial thread))

throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo thread e = raiseIn thread (failureOf (toException e))

foreign import runtime "Threads.id" serial :: ThreadId -> Int
foreign import runtime "Threads.throwTo" raiseIn :: ThreadId -> Failure -> IO ()
