{-# LANGUAGE UndecidableInstances #-}

-- | Computations that read a shared environment.
module Control.Monad.Trans.Reader
  ( Reader, reader, runReader, mapReader, withReader
  , ReaderT (..), mapReaderT, withReaderT
  , ask, local, asks
  , liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Hsjvm.Monad.Classes qualified as Class

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

reader :: Monad m => (r -> a) -> ReaderT r m a
reader f = ReaderT (\r -> return (f r))
{-# INLINE reader #-}

runReader :: Reader r a -> r -> a
runReader m r = runIdentity (runReaderT m r)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT f m = ReaderT (\r -> f (runReaderT m r))
{-# INLINE mapReaderT #-}

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT f m = ReaderT (\r -> runReaderT m (f r))
{-# INLINE withReaderT #-}

ask :: Monad m => ReaderT r m r
ask = ReaderT return

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

asks :: Monad m => (r -> a) -> ReaderT r m a
asks = reader

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT $ \r ->
  callCC (\exit -> runReaderT (body (\a -> ReaderT (\_ -> exit a))) r)

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch m handler = ReaderT (\r -> catch (runReaderT m r) (\e -> runReaderT (handler e) r))
{-# INLINE liftCatch #-}

instance Functor m => Functor (ReaderT r m) where
  fmap f m = ReaderT (\r -> fmap f (runReaderT m r))
  {-# INLINE fmap #-}
  a <$ m = ReaderT (\r -> a <$ runReaderT m r)

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  {-# INLINE pure #-}
  m <*> n = ReaderT (\r -> runReaderT m r <*> runReaderT n r)
  {-# INLINE (<*>) #-}
  liftA2 f m n = ReaderT (\r -> liftA2 f (runReaderT m r) (runReaderT n r))
  {-# INLINE liftA2 #-}
  m *> n = ReaderT (\r -> runReaderT m r *> runReaderT n r)
  {-# INLINE (*>) #-}
  m <* n = ReaderT (\r -> runReaderT m r <* runReaderT n r)
  {-# INLINE (<*) #-}

instance Monad m => Monad (ReaderT r m) where
  m >>= k = ReaderT (\r -> runReaderT m r >>= \a -> runReaderT (k a) r)
  {-# INLINE (>>=) #-}
  m >> n = ReaderT (\r -> runReaderT m r >> runReaderT n r)
  {-# INLINE (>>) #-}

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  m <|> n = ReaderT (\r -> runReaderT m r <|> runReaderT n r)
  {-# INLINE (<|>) #-}

instance MonadPlus m => MonadPlus (ReaderT r m) where
  mzero = lift mzero
  mplus m n = ReaderT (\r -> runReaderT m r `mplus` runReaderT n r)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix f = ReaderT (\r -> mfix (\a -> runReaderT (f a) r))

instance MonadTrans (ReaderT r) where
  lift m = ReaderT (\_ -> m)
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

instance Monad m => Class.MonadReader r (ReaderT r m) where
  ask = ask
  local = local
  reader = reader

instance Class.MonadState s m => Class.MonadState s (ReaderT r m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance Class.MonadWriter w m => Class.MonadWriter w (ReaderT r m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = mapReaderT Class.listen
  pass = mapReaderT Class.pass

instance Class.MonadError e m => Class.MonadError e (ReaderT r m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance Class.MonadCont m => Class.MonadCont (ReaderT r m) where
  callCC = liftCallCC Class.callCC
