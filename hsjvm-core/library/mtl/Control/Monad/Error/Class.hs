-- | Monads that throw and catch error values.
module Control.Monad.Error.Class (Error (..), MonadError (..), liftEither) where

import Control.Monad.Trans.Error (Error (..))
import Hsjvm.Monad.Classes
