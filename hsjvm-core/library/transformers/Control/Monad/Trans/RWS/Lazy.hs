{-# LANGUAGE UndecidableInstances #-}

-- | A reader, a writer and a state in one. A step runs when its results are needed.
module Control.Monad.Trans.RWS.Lazy
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS
  , RWST (..), evalRWST, execRWST, mapRWST, withRWST
  , reader, ask, local, asks
  , writer, tell, listen, listens, pass, censor
  , state, get, put, modify, gets
  , liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Hsjvm.Monad.Classes qualified as Class

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws f = RWST (\r s -> Identity (f r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS m r s = runIdentity (runRWST m r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS m r s = case runRWS m r s of (a, _, w) -> (a, w)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS m r s = case runRWS m r s of (_, s', w) -> (s', w)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS f = mapRWST (fmap f)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST m r s = runRWST m r s >>= \ ~(a, _, w) -> return (a, w)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST m r s = runRWST m r s >>= \ ~(_, s', w) -> return (s', w)

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST f m = RWST (\r s -> f (runRWST m r s))
{-# INLINE mapRWST #-}

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST f m = RWST (\r s -> uncurry (runRWST m) (f r s))

reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader f = RWST (\r s -> return (f r, s, mempty))
{-# INLINE reader #-}

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = reader id

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local f m = RWST (\r s -> runRWST m (f r) s)

asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks = reader

writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, w) = RWST (\_ s -> return (a, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = RWST (\_ s -> return ((), s, w))

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens f = mapRWST (>>= \ ~(a, s, w) -> return ((a, f w), s, w))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= \ ~((a, f), s, w) -> return (a, s, f w))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor f = mapRWST (>>= \ ~(a, s, w) -> return (a, s, f w))

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state f = RWST (\_ s -> case f s of ~(a, s') -> return (a, s', mempty))
{-# INLINE state #-}

get :: (Monoid w, Monad m) => RWST r w s m s
get = gets id

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = modify (\_ -> s)

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify f = RWST (\_ s -> return ((), f s, mempty))
{-# INLINE modify #-}

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets f = RWST (\_ s -> return (f s, s, mempty))
{-# INLINE gets #-}

-- | An escape goes back to the state at the time of the capture.
liftCallCC :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \r s ->
  callCC (\exit -> runRWST (body (\a -> RWST (\_ _ -> exit (a, s, mempty)))) r s)

-- | An escape keeps the current state.
liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC body = RWST $ \r s ->
  callCC (\exit -> runRWST (body (\a -> RWST (\_ s' -> exit (a, s', mempty)))) r s)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch m handler = RWST (\r s -> catch (runRWST m r s) (\e -> runRWST (handler e) r s))

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(a, s, w) -> (f a, s, w)))
  {-# INLINE fmap #-}

instance (Monoid w, Monad m) => Applicative (RWST r w s m) where
  pure a = RWST (\_ s -> return (a, s, mempty))
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = RWST $ \r s -> do
    ~(a, s', w) <- runRWST m r s
    ~(b, s'', w') <- runRWST n r s'
    return (f a b, s'', mappend w w')
  {-# INLINE liftA2 #-}
  m *> n = m >>= \_ -> n
  {-# INLINE (*>) #-}

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  m >>= k = RWST $ \r s -> do
    ~(a, s', w) <- runRWST m r s
    ~(b, s'', w') <- runRWST (k a) r s'
    return (b, s'', mappend w w')
  {-# INLINE (>>=) #-}
  m >> n = m *> n
  {-# INLINE (>>) #-}

instance (Monoid w, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  m <|> n = RWST (\r s -> runRWST m r s `mplus` runRWST n r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix f = RWST (\r s -> mfix (\result -> runRWST (f (case result of (a, _, _) -> a)) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift m = RWST (\_ s -> m >>= \a -> return (a, s, mempty))
  {-# INLINE lift #-}

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

instance (Monoid w, Monad m) => Class.MonadReader r (RWST r w s m) where
  ask = ask
  local = local
  reader = reader

instance (Monoid w, Monad m) => Class.MonadWriter w (RWST r w s m) where
  writer = writer
  tell = tell
  listen = listen
  pass = pass

instance (Monoid w, Monad m) => Class.MonadState s (RWST r w s m) where
  get = get
  put = put
  state = state

instance (Monoid w, Monad m) => Class.MonadRWS r w s (RWST r w s m)

instance (Monoid w, Class.MonadError e m) => Class.MonadError e (RWST r w s m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance (Monoid w, Class.MonadCont m) => Class.MonadCont (RWST r w s m) where
  callCC = liftCallCC' Class.callCC
