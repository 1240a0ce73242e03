-- | A writer that threads its output strictly, like a state, and so runs in constant space.
module Control.Monad.Trans.Writer.CPS
  ( Writer, writer, runWriter, execWriter, mapWriter
  , WriterT, writerT, runWriterT, execWriterT, mapWriterT
  , tell, listen, listens, pass, censor
  , liftCallCC, liftCatch
  ) where

import Control.Applicative (Alternative)
import Control.Monad (MonadPlus)
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.State.Strict (StateT (..))
import Control.Monad.Trans.State.Strict qualified as State
import Data.Functor.Identity

newtype WriterT w m a = WriterT {threaded :: StateT w m a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO)

type Writer w = WriterT w Identity

instance MonadTrans (WriterT w) where
  lift m = WriterT (lift m)

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer (a, w) = WriterT (StateT (\past -> let !now = mappend past w in return (a, now)))
{-# INLINE writer #-}

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter = runIdentity . runWriterT

execWriter :: Monoid w => Writer w a -> w
execWriter = snd . runWriter

mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT m = WriterT (StateT (\past -> fmap (\(a, w) -> let !now = mappend past w in (a, now)) m))

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT m = runStateT (threaded m) mempty

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \(_, w) -> return w

mapWriterT ::
  (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = lift (f (runWriterT m)) >>= writer

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = writer ((), w)
{-# INLINE tell #-}

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f = mapWriterT (fmap (\(a, w) -> ((a, f w), w)))

pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass = mapWriterT (fmap (\((a, f), w) -> (a, f w)))

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor f = mapWriterT (fmap (\(a, w) -> (a, f w)))

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT $
  State.liftCallCC callCC (\exit -> threaded (body (WriterT . exit)))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (State.liftCatch catch (threaded m) (threaded . handler))
