-- | The continuation monad and its class.
module Control.Monad.Cont
  ( MonadCont (..)
  , Cont, cont, runCont, mapCont, withCont
  , ContT (..), mapContT, withContT
  , module Control.Monad
  , module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Trans
import Control.Monad.Trans.Cont hiding (callCC)
import Hsjvm.Monad.Classes
