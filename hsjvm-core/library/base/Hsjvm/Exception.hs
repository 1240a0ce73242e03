{-# LANGUAGE PatternSynonyms #-}

-- | Typed exceptions, and their translation from and to what is really thrown. See
-- Note [Failures] in Hsjvm.Base.
module Hsjvm.Exception
  ( Exception (..), SomeException (..), throw, throwIO, catch, failureOf, exceptionOf
  , ArithException (..), ErrorCall (ErrorCallWithLocation, ErrorCall)
  , PatternMatchFail (..), NoMethodError (..), RecConError (..), RecSelError (..), RecUpdError (..)
  , SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..)
  , FixIOException (..), JavaException (..)
  ) where

import Hsjvm.Base (Cause (..), Failure (..), raise, raiseIO, reinterpret, withLocation)
import Hsjvm.IO
import Hsjvm.JavaString
import Hsjvm.Program
import Hsjvm.Typeable (Typeable, cast)
import System.Exit (ExitCode (..))

class (Typeable e, Show e) => Exception e where
  toException :: e -> SomeException
  fromException :: SomeException -> Maybe e
  displayException :: e -> String
  toException = SomeException
  fromException (SomeException e) = cast e
  displayException = show

data SomeException = forall e. Exception e => SomeException e

instance Show SomeException where
  showsPrec precedence (SomeException e) = showsPrec precedence e

instance Exception SomeException where
  toException e = e
  fromException = Just
  displayException (SomeException e) = displayException e

throw :: Exception e => e -> a
throw e = raise (failureOf (toException e))
{-# NOINLINE throw #-}

throwIO :: Exception e => e -> IO a
throwIO e = raiseIO (failureOf (toException e))

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler =
  catchAll action (\caught -> maybe (rethrow caught) handler (fromException (exceptionOf caught)))

-- * Translation

-- | Exits and I/O errors have causes of their own, by which untyped handlers know them.
failureOf :: SomeException -> Failure
failureOf e = Failure cause (show e)
  where
    cause
      | Just ExitSuccess <- fromException e = Exited 0
      | Just (ExitFailure status) <- fromException e = Exited status
      | Just (problem :: IOException) <- fromException e = IOFailed (reinterpret problem)
      | otherwise = Thrown (reinterpret e)
{-# NOINLINE failureOf #-}

exceptionOf :: Caught -> SomeException
exceptionOf caught = case classify caught of
  HaskellFailure -> fromFailure (caughtFailure caught)
  FailedIO -> toException (ioExceptionOf caught)
  StackExhausted -> toException StackOverflow
  HeapExhausted -> toException HeapOverflow
  Looped -> toException NonTermination
  StuckOnMVar -> toException BlockedIndefinitelyOnMVar
  StuckInTransaction -> toException BlockedIndefinitelyOnSTM
  ForeignException -> toException (JavaException caught)
{-# NOINLINE exceptionOf #-}

fromFailure :: Failure -> SomeException
fromFailure (Failure cause message) = case cause of
  Thrown e -> reinterpret e
  ErrorCalled text stack -> toException (ErrorCallWithLocation text stack)
  NoMatch -> toException (PatternMatchFail message)
  NoMethod -> toException (NoMethodError message)
  NoField -> toException (RecConError message)
  NoSuchSelector -> toException (RecSelError message)
  NoSuchUpdate -> toException (RecUpdError message)
  DividedByZero -> toException DivideByZero
  Overflowed -> toException Overflow
  Underflowed -> toException Underflow
  ZeroDenominator -> toException RatioZeroDenominator
  CyclicFixIO -> toException FixIOException
  IOFailed problem -> toException (reinterpret problem :: IOException)
  Exited 0 -> toException ExitSuccess
  Exited status -> toException (ExitFailure status)

ioExceptionOf :: Caught -> IOException
ioExceptionOf caught = IOError
  { ioe_handle = case ioHandles caught of { handle : _ -> Just handle; [] -> Nothing }
  , ioe_type = toEnum (ioKind caught)
  , ioe_location = fromJavaString (ioLocation caught)
  , ioe_description = fromJavaString (ioDescription caught)
  , ioe_errno = Nothing
  , ioe_filename = Just (fromJavaString (ioPath caught))
  }

foreign import runtime "Faults.ioHandles" ioHandles :: Caught -> [Handle]
foreign import runtime "Faults.ioKind" ioKind :: Caught -> Int
foreign import runtime "Faults.ioLocation" ioLocation :: Caught -> JavaString
foreign import runtime "Faults.ioDescription" ioDescription :: Caught -> JavaString
foreign import runtime "Faults.ioPath" ioPath :: Caught -> JavaString

deriving instance Enum IOErrorType
deriving instance Ord IOErrorType

instance Exception IOException
instance Exception ExitCode

-- * The exceptions of the language

data ArithException
  = Overflow | Underflow | LossOfPrecision | DivideByZero | Denormal | RatioZeroDenominator
  deriving (Eq, Ord)

instance Show ArithException where
  show Overflow = "arithmetic overflow"
  show Underflow = "arithmetic underflow"
  show LossOfPrecision = "loss of precision"
  show DivideByZero = "divide by zero"
  show Denormal = "denormal"
  show RatioZeroDenominator = "Ratio has zero denominator"

instance Exception ArithException

data ErrorCall = ErrorCallWithLocation String String

pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where
    ErrorCall message = ErrorCallWithLocation message ""
{-# COMPLETE ErrorCall #-}

instance Eq ErrorCall where
  ErrorCallWithLocation x _ == ErrorCallWithLocation y _ = x == y

instance Ord ErrorCall where
  compare (ErrorCallWithLocation x _) (ErrorCallWithLocation y _) = compare x y

instance Show ErrorCall where
  show (ErrorCallWithLocation message stack) = withLocation message stack

instance Exception ErrorCall

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

-- * The exceptions of the runtime

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec precedence (SomeAsyncException e) = showsPrec precedence e

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException = toException . SomeAsyncException

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException e = fromException e >>= \(SomeAsyncException inner) -> cast inner

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

data NonTermination = NonTermination

instance Show NonTermination where
  show _ = "<<loop>>"

instance Exception NonTermination

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show _ = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show _ = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data FixIOException = FixIOException

instance Show FixIOException where
  show _ = "cyclic evaluation in fixIO"

instance Exception FixIOException

-- | Any other Java exception.
newtype JavaException = JavaException Caught

instance Show JavaException where
  show (JavaException caught) = fromJavaString (describe caught)

instance Exception JavaException
