-- | The lazy state monad and its class.
module Control.Monad.State.Lazy
  ( MonadState (..), modify, modify', gets
  , State, runState, evalState, execState, mapState, withState
  , StateT (..), evalStateT, execStateT, mapStateT, withStateT
  , module Control.Monad
  , module Control.Monad.Fix
  , module Control.Monad.Trans
  ) where

import Control.Monad
import Control.Monad.Fix
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy hiding (get, gets, modify, modify', put, state)
import Hsjvm.Monad.Classes
