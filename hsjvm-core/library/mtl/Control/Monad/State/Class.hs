-- | Monads that hold a state.
module Control.Monad.State.Class (MonadState (..), modify, modify', gets) where

import Hsjvm.Monad.Classes
