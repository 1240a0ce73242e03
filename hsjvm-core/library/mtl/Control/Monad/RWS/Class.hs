-- | Monads that are a reader, a writer and a state at once.
module Control.Monad.RWS.Class
  ( MonadRWS
  , MonadReader (..), asks
  , MonadState (..), modify, modify', gets
  , MonadWriter (..), listens, censor
  ) where

import Hsjvm.Monad.Classes
