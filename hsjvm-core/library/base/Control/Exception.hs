-- | Throwing and catching exceptions.
module Control.Exception
  ( SomeException (..), Exception (..), IOException, ArithException (..), ArrayException (..)
  , AssertionFailed (..), SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), NestedAtomically (..), BlockedIndefinitelyOnMVar (..)
  , BlockedIndefinitelyOnSTM (..), AllocationLimitExceeded (..), CompactionFailed (..)
  , Deadlock (..), NoMethodError (..), PatternMatchFail (..), RecConError (..), RecSelError (..)
  , RecUpdError (..), ErrorCall (..), TypeError (..)
  , throw, throwIO, ioError, throwTo
  , catch, catches, Handler (..), catchJust, handle, handleJust, try, tryJust
  , evaluate, mapException, assert
  , mask, mask_, uninterruptibleMask, uninterruptibleMask_, MaskingState (..), getMaskingState
  , interruptible, allowInterrupt
  , bracket, bracket_, bracketOnError, finally, onException
  ) where

import Hsjvm.Base (HasCallStack (..), evaluate, prettyCallStack, withLocation)
import Hsjvm.Cleanup
import Hsjvm.Exception
import Hsjvm.IO (IOException, unsafePerformIO)
import Hsjvm.Program (catchAll, getMask, rethrow)
import Hsjvm.Thread (throwTo)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (fmap f . handler)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = catchAll action $ \caught ->
  let attempt (Handler handler) others = maybe others handler (fromException (exceptionOf caught))
  in foldr attempt (rethrow caught) handlers

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler = catch action (\e -> maybe (throwIO e) handler (select e))

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (Right <$> action) (pure . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (Right <$> action) (pure . Left)

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException convert x = unsafePerformIO (catch (evaluate x) (throwIO . convert))

-- | Checks its condition at every optimisation level.
assert :: HasCallStack => Bool -> a -> a
assert True x = x
assert False _ =
  throw (AssertionFailed (withLocation "Assertion failed" (prettyCallStack callStack)))
{-# INLINE assert #-}

data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

getMaskingState :: IO MaskingState
getMaskingState = ([Unmasked, MaskedInterruptible, MaskedUninterruptible] !!) <$> getMask

allowInterrupt :: IO ()
allowInterrupt = interruptible (pure ())

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show e = case e of
    IndexOutOfBounds detail -> "array index out of range" ++ suffix detail
    UndefinedElement detail -> "undefined array element" ++ suffix detail
    where
      suffix detail = if null detail then "" else ": " ++ detail

instance Exception ArrayException

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

newtype CompactionFailed = CompactionFailed String

instance Show CompactionFailed where
  show (CompactionFailed message) = "compaction failed: " ++ message

instance Exception CompactionFailed

data Deadlock = Deadlock

instance Show Deadlock where
  show _ = "<<deadlock>>"

instance Exception Deadlock

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show _ = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically

data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show _ = "allocation limit exceeded"

instance Exception AllocationLimitExceeded
