-- | Computations that append to an output and can read what was appended before.
module Control.Monad.Trans.Accum
  ( Accum, accum, runAccum, execAccum, evalAccum, mapAccum
  , AccumT (AccumT), runAccumT, execAccumT, evalAccumT, mapAccumT
  , look, looks, add
  , liftCallCC, liftCallCC', liftCatch, liftListen, liftPass
  , readerToAccumT, writerToAccumT, accumToStateT
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..), ap)
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy (StateT (..))
import Control.Monad.Trans.Writer.Lazy (WriterT (..))
import Data.Functor.Identity

-- | From the output so far to a result and the output that this step adds.
newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum f = AccumT (return . f)

runAccum :: Accum w a -> w -> (a, w)
runAccum m = runIdentity . runAccumT m

execAccum :: Accum w a -> w -> w
execAccum m = snd . runAccum m

evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum m = fst . runAccum m

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum f = mapAccumT (fmap f)

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT step) = step

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT m = fmap snd . runAccumT m

evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT m = fmap fst . runAccumT m

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT f m = AccumT (f . runAccumT m)

look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks f = accum (\past -> (f past, mempty))

add :: Monad m => w -> AccumT w m ()
add w = accum (const ((), w))

liftCallCC, liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC body = AccumT $ \past ->
  callCC (\exit -> runAccumT (body (\a -> AccumT (\_ -> exit (a, past)))) past)
liftCallCC' callCC body = AccumT $ \past ->
  callCC (\exit -> runAccumT (body (\a -> AccumT (\now -> exit (a, now)))) past)

liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch m handler = AccumT $ \past ->
  catch (runAccumT m past) (\e -> runAccumT (handler e) past)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = mapAccumT (fmap (\ ~((a, s), w) -> ((a, w), s)) . listen)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = mapAccumT (pass . fmap (\ ~((a, f), s) -> ((a, s), f)))

readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT m = AccumT (fmap (,mempty) . runReaderT m)

writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT = AccumT . const . runWriterT

accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT m = StateT (\past -> fmap (\ ~(a, w) -> (a, past <> w)) (runAccumT m past))

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(a, w) -> (f a, w)))

instance (Monoid w, Monad m) => Applicative (AccumT w m) where
  pure a = looks (const a)
  (<*>) = ap

instance (Monoid w, Monad m) => Monad (AccumT w m) where
  m >>= k = AccumT $ \past -> do
    ~(a, w) <- runAccumT m past
    ~(b, w') <- runAccumT (k a) (past <> w)
    return (b, w <> w')

instance (Monoid w, MonadPlus m) => Alternative (AccumT w m) where
  empty = AccumT (const mzero)
  m <|> n = AccumT (\past -> runAccumT m past `mplus` runAccumT n past)

instance (Monoid w, MonadPlus m) => MonadPlus (AccumT w m)

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail = AccumT . const . fail

instance (Monoid w, MonadFix m) => MonadFix (AccumT w m) where
  mfix f = AccumT (\past -> mfix (\result -> runAccumT (f (fst result)) past))

instance Monoid w => MonadTrans (AccumT w) where
  lift = AccumT . const . fmap (,mempty)

instance (Monoid w, MonadIO m) => MonadIO (AccumT w m) where
  liftIO = lift . liftIO
