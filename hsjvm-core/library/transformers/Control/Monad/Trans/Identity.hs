{-# LANGUAGE DerivingStrategies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch, liftCallCC) where

import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Hsjvm.Monad.Classes qualified as Class

newtype IdentityT m a = IdentityT {runIdentityT :: m a}
  deriving stock (Functor, Foldable, Traversable)
  deriving newtype (Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO)
  deriving newtype (Eq1, Ord1)

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT f (IdentityT m) = IdentityT (f m)

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\exit -> runIdentityT (body (IdentityT . exit))))

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch (IdentityT m) handler = IdentityT (catch m (runIdentityT . handler))

instance MonadTrans IdentityT where
  lift = IdentityT

instance Show1 m => Show1 (IdentityT m) where
  liftShowsPrec one many precedence (IdentityT m) =
    showsUnaryWith (liftShowsPrec one many) "IdentityT" precedence m

instance (Eq1 m, Eq a) => Eq (IdentityT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (IdentityT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (IdentityT m a) where
  showsPrec = showsPrec1

instance Class.MonadReader r m => Class.MonadReader r (IdentityT m) where
  ask = lift Class.ask
  local f = mapIdentityT (Class.local f)
  reader f = lift (Class.reader f)

instance Class.MonadState s m => Class.MonadState s (IdentityT m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance Class.MonadWriter w m => Class.MonadWriter w (IdentityT m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = mapIdentityT Class.listen
  pass = mapIdentityT Class.pass

instance Class.MonadRWS r w s m => Class.MonadRWS r w s (IdentityT m)

instance Class.MonadError e m => Class.MonadError e (IdentityT m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance Class.MonadCont m => Class.MonadCont (IdentityT m) where
  callCC = liftCallCC Class.callCC
