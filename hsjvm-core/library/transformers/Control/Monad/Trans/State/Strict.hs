{-# LANGUAGE UndecidableInstances #-}

-- | Computations that thread a state. Each step runs before the next.
module Control.Monad.Trans.State.Strict
  ( State, state, runState, evalState, execState, mapState, withState
  , StateT (..), evalStateT, execStateT, mapStateT, withStateT
  , get, put, modify, modify', gets
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity
import Hsjvm.Monad.Classes qualified as Class

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

state :: Monad m => (s -> (a, s)) -> StateT s m a
state f = StateT (\s -> return (f s))
{-# INLINE state #-}

runState :: State s a -> s -> (a, s)
runState m s = runIdentity (runStateT m s)

evalState :: State s a -> s -> a
evalState m s = fst (runState m s)

execState :: State s a -> s -> s
execState m s = snd (runState m s)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState f = mapStateT (fmap f)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT m s = runStateT m s >>= \(a, _) -> return a
{-# INLINE evalStateT #-}

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT m s = runStateT m s >>= \(_, s') -> return s'
{-# INLINE execStateT #-}

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT f m = StateT (\s -> f (runStateT m s))
{-# INLINE mapStateT #-}

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT f m = StateT (\s -> runStateT m (f s))

get :: Monad m => StateT s m s
get = StateT (\s -> return (s, s))
{-# INLINE get #-}

put :: Monad m => s -> StateT s m ()
put s = StateT (\_ -> return ((), s))
{-# INLINE put #-}

modify :: Monad m => (s -> s) -> StateT s m ()
modify f = StateT (\s -> return ((), f s))
{-# INLINE modify #-}

modify' :: Monad m => (s -> s) -> StateT s m ()
modify' f = StateT (\s -> let !s' = f s in return ((), s'))
{-# INLINE modify' #-}

gets :: Monad m => (s -> a) -> StateT s m a
gets f = StateT (\s -> return (f s, s))
{-# INLINE gets #-}

-- | An escape goes back to the state at the time of the capture.
liftCallCC :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC body = StateT $ \s ->
  callCC (\exit -> runStateT (body (\a -> StateT (\_ -> exit (a, s)))) s)

-- | An escape keeps the current state.
liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC' callCC body = StateT $ \s ->
  callCC (\exit -> runStateT (body (\a -> StateT (\s' -> exit (a, s')))) s)

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch m handler = StateT (\s -> catch (runStateT m s) (\e -> runStateT (handler e) s))
{-# INLINE liftCatch #-}

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen = mapStateT (\m -> listen m >>= \((a, s), w) -> return ((a, w), s))

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass = mapStateT (\m -> pass (m >>= \((a, f), s) -> return ((a, s), f)))

instance Functor m => Functor (StateT s m) where
  fmap f m = StateT (\s -> fmap (\(a, s') -> (f a, s')) (runStateT m s))
  {-# INLINE fmap #-}

instance Monad m => Applicative (StateT s m) where
  pure a = StateT (\s -> return (a, s))
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = StateT $ \s ->
    runStateT m s >>= \(a, s') -> runStateT n s' >>= \(b, s'') -> return (f a b, s'')
  {-# INLINE liftA2 #-}
  m *> n = StateT (\s -> runStateT m s >>= \(_, s') -> runStateT n s')
  {-# INLINE (*>) #-}

instance Monad m => Monad (StateT s m) where
  m >>= k = StateT (\s -> runStateT m s >>= \(a, s') -> runStateT (k a) s')
  {-# INLINE (>>=) #-}
  m >> n = m *> n
  {-# INLINE (>>) #-}

instance MonadPlus m => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  m <|> n = StateT (\s -> runStateT m s `mplus` runStateT n s)
  {-# INLINE (<|>) #-}

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance MonadFix m => MonadFix (StateT s m) where
  mfix f = StateT (\s -> mfix (\result -> runStateT (f (fst result)) s))

instance MonadTrans (StateT s) where
  lift m = StateT (\s -> m >>= \a -> return (a, s))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)
  {-# INLINE liftIO #-}

instance Monad m => Class.MonadState s (StateT s m) where
  get = get
  put = put
  state = state

instance Class.MonadReader r m => Class.MonadReader r (StateT s m) where
  ask = lift Class.ask
  local f = mapStateT (Class.local f)
  reader f = lift (Class.reader f)

instance Class.MonadWriter w m => Class.MonadWriter w (StateT s m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = liftListen Class.listen
  pass = liftPass Class.pass

instance Class.MonadError e m => Class.MonadError e (StateT s m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance Class.MonadCont m => Class.MonadCont (StateT s m) where
  callCC = liftCallCC' Class.callCC
