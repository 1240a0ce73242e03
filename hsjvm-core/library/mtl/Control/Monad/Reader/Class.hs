-- | Monads that read an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Hsjvm.Monad.Classes
