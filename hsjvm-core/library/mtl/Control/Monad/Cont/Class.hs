-- | Monads that can capture their continuation.
module Control.Monad.Cont.Class (MonadCont (..)) where

import Hsjvm.Monad.Classes
