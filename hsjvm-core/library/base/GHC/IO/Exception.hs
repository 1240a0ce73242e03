-- | The inside of 'IOException'.
module GHC.IO.Exception
  ( IOException (..), IOErrorType (..), IOError, ioError, ioException, userError, ExitCode (..)
  , module Control.Exception
  ) where

import Control.Exception
  ( ArrayException (..), AssertionFailed (..), AsyncException (..), BlockedIndefinitelyOnMVar (..)
  , BlockedIndefinitelyOnSTM (..), Deadlock (..), SomeAsyncException (..)
  )
import Hsjvm.IO (IOErrorType (..), IOException (..))
import System.Exit (ExitCode (..))

ioException :: IOException -> IO a
ioException = ioError
