-- | Monads in which an action can use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Function (fix)
import Hsjvm.ST

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = result
    where
      result = f (maybe (errorWithoutStackTrace "mfix Maybe: Nothing") id result)

instance MonadFix (Either e) where
  mfix f = result
    where
      result = f (either (\_ -> errorWithoutStackTrace "mfix Either: Left") id result)

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    x : _ -> x : mfix (tail . f)

instance MonadFix ((->) r) where
  mfix f r = fix (`f` r)

instance MonadFix IO where
  mfix = fixIO

instance MonadFix (ST s) where
  mfix = fixST
