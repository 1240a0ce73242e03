-- | Monads that append to an output.
module Control.Monad.Writer.Class (MonadWriter (..), listens, censor) where

import Hsjvm.Monad.Classes
