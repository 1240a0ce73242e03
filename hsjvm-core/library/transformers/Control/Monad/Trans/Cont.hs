{-# LANGUAGE UndecidableInstances #-}

-- | Computations in continuation-passing style, with delimited control.
module Control.Monad.Trans.Cont
  ( Cont, cont, runCont, evalCont, mapCont, withCont, reset, shift
  , ContT (..), evalContT, mapContT, withContT, callCC, resetT, shiftT
  , liftLocal
  ) where

import Control.Applicative (liftA2)
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Hsjvm.Monad.Classes qualified as Class

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

cont :: ((a -> r) -> r) -> Cont r a
cont f = ContT (\k -> Identity (f (\a -> runIdentity (k a))))

runCont :: Cont r a -> (a -> r) -> r
runCont m k = runIdentity (runContT m (\a -> Identity (k a)))

evalCont :: Cont r r -> r
evalCont m = runIdentity (evalContT m)

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont f = mapContT (fmap f)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont f m = cont (runCont m . f)

reset :: Cont r r -> Cont r' r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift f = cont (evalCont . f)

evalContT :: Monad m => ContT r m r -> m r
evalContT m = runContT m return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT f m = ContT (\k -> f (runContT m k))

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT f m = ContT (\k -> runContT m (f k))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\k -> runContT (body (\a -> ContT (\_ -> k a))) k)
{-# INLINE callCC #-}

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT m = lift (evalContT m)

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT f = ContT (\k -> evalContT (f k))

liftLocal ::
  Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local f m = ContT $ \k ->
  ask >>= \outer -> local f (runContT m (\a -> local (const outer) (k a)))

instance Functor (ContT r m) where
  fmap f m = ContT (\k -> runContT m (\a -> k (f a)))
  {-# INLINE fmap #-}

instance Applicative (ContT r m) where
  pure a = ContT (\k -> k a)
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = ContT (\k -> runContT m (\a -> runContT n (\b -> k (f a b))))
  {-# INLINE liftA2 #-}
  m *> n = ContT (\k -> runContT m (\_ -> runContT n k))
  {-# INLINE (*>) #-}

instance Monad (ContT r m) where
  m >>= f = ContT (\k -> runContT m (\a -> runContT (f a) k))
  {-# INLINE (>>=) #-}
  m >> n = m *> n
  {-# INLINE (>>) #-}

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift m = ContT (\k -> m >>= k)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

instance Class.MonadCont (ContT r m) where
  callCC = callCC

instance Class.MonadReader r' m => Class.MonadReader r' (ContT r m) where
  ask = lift Class.ask
  local = liftLocal Class.ask Class.local
  reader f = lift (Class.reader f)

instance Class.MonadState s m => Class.MonadState s (ContT r m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)
