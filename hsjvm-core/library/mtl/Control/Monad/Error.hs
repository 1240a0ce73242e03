-- | The older form of "Control.Monad.Except".
module Control.Monad.Error
  ( MonadError (..), Error (..)
  , ErrorT (..), mapErrorT
  , module Control.Monad
  , module Control.Monad.Fix
  , module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.Error hiding (catchError, throwError)
import Hsjvm.Monad.Classes
