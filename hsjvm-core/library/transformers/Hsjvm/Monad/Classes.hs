{-# LANGUAGE FunctionalDependencies #-}

-- | The classes of mtl.
--
-- Note [Instances live with the transformers]
-- Each transformer's module imports these classes and holds its own instances of them. A program
-- that imports Control.Monad.State then compiles one transformer, and not all thirteen.
module Hsjvm.Monad.Classes
  ( MonadReader (..), asks
  , MonadState (..), gets, modify, modify'
  , MonadWriter (..), listens, censor
  , MonadRWS
  , MonadError (..), liftEither
  , MonadCont (..)
  ) where

import System.IO.Error (catchIOError)

class Monad m => MonadReader r m | m -> r where
  {-# MINIMAL (ask | reader), local #-}
  ask :: m r
  ask = reader id
  local :: (r -> r) -> m a -> m a
  reader :: (r -> a) -> m a
  reader f = ask >>= \r -> return (f r)

asks :: MonadReader r m => (r -> a) -> m a
asks = reader
{-# INLINE asks #-}

instance MonadReader r ((->) r) where
  ask = id
  local f m = m . f
  reader = id

class Monad m => MonadState s m | m -> s where
  {-# MINIMAL state | get, put #-}
  get :: m s
  get = state (\s -> (s, s))
  put :: s -> m ()
  put s = state (\_ -> ((), s))
  state :: (s -> (a, s)) -> m a
  state f = get >>= \s -> let (a, s') = f s in put s' >> return a

gets :: MonadState s m => (s -> a) -> m a
gets f = get >>= \s -> return (f s)
{-# INLINE gets #-}

modify :: MonadState s m => (s -> s) -> m ()
modify f = state (\s -> ((), f s))
{-# INLINE modify #-}

modify' :: MonadState s m => (s -> s) -> m ()
modify' f = get >>= \s -> put $! f s
{-# INLINE modify' #-}

class (Monoid w, Monad m) => MonadWriter w m | m -> w where
  {-# MINIMAL (writer | tell), listen, pass #-}
  writer :: (a, w) -> m a
  writer ~(a, w) = tell w >> return a
  tell :: w -> m ()
  tell w = writer ((), w)
  listen :: m a -> m (a, w)
  pass :: m (a, w -> w) -> m a

listens :: MonadWriter w m => (w -> b) -> m a -> m (a, b)
listens f m = listen m >>= \ ~(a, w) -> return (a, f w)

censor :: MonadWriter w m => (w -> w) -> m a -> m a
censor f m = pass (m >>= \a -> return (a, f))

instance Monoid w => MonadWriter w ((,) w) where
  writer ~(a, w) = (w, a)
  tell w = (w, ())
  listen ~(w, a) = (w, (a, w))
  pass ~(w, (a, f)) = (f w, a)

class (Monoid w, MonadReader r m, MonadWriter w m, MonadState s m) => MonadRWS r w s m
  | m -> r, m -> w, m -> s

class Monad m => MonadError e m | m -> e where
  throwError :: e -> m a
  catchError :: m a -> (e -> m a) -> m a

liftEither :: MonadError e m => Either e a -> m a
liftEither = either throwError return

instance MonadError IOError IO where
  throwError = ioError
  catchError = catchIOError

instance MonadError () Maybe where
  throwError () = Nothing
  catchError Nothing handler = handler ()
  catchError success _ = success

instance MonadError e (Either e) where
  throwError = Left
  catchError (Left e) handler = handler e
  catchError success _ = success

class Monad m => MonadCont m where
  callCC :: ((a -> m b) -> m a) -> m a
