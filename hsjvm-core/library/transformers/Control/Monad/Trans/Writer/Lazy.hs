{-# LANGUAGE UndecidableInstances #-}

-- | Computations that append to an output. A step runs when its results are needed.
module Control.Monad.Trans.Writer.Lazy
  ( Writer, writer, runWriter, execWriter, mapWriter
  , WriterT (..), execWriterT, mapWriterT
  , tell, listen, listens, pass, censor
  , liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity
import Hsjvm.Monad.Classes qualified as Class

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

writer :: Monad m => (a, w) -> WriterT w m a
writer result = WriterT (return result)

runWriter :: Writer w a -> (a, w)
runWriter m = runIdentity (runWriterT m)

execWriter :: Writer w a -> w
execWriter m = snd (runWriter m)

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter f = mapWriterT (fmap f)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT m = runWriterT m >>= \ ~(_, w) -> return w

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT f m = WriterT (f (runWriterT m))

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens f m = WriterT (runWriterT m >>= \ ~(a, w) -> return ((a, f w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass m = WriterT (runWriterT m >>= \ ~((a, f), w) -> return (a, f w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor f m = WriterT (runWriterT m >>= \ ~(a, w) -> return (a, f w))

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT $
  callCC (\exit -> runWriterT (body (\a -> WriterT (exit (a, mempty)))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch m handler = WriterT (catch (runWriterT m) (\e -> runWriterT (handler e)))

instance Functor m => Functor (WriterT w m) where
  fmap f m = WriterT (fmap (\ ~(a, w) -> (f a, w)) (runWriterT m))
  {-# INLINE fmap #-}

instance Foldable m => Foldable (WriterT w m) where
  foldMap f m = foldMap (f . fst) (runWriterT m)

instance Traversable m => Traversable (WriterT w m) where
  traverse f m = WriterT <$> traverse (\(a, w) -> fmap (,w) (f a)) (runWriterT m)

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = WriterT $
    liftA2 (\ ~(a, w) ~(b, w') -> (f a b, mappend w w')) (runWriterT m) (runWriterT n)
  {-# INLINE liftA2 #-}
  m *> n = liftA2 (\_ b -> b) m n
  {-# INLINE (*>) #-}

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  m >>= k = WriterT $
    runWriterT m >>= \ ~(a, w) -> runWriterT (k a) >>= \ ~(b, w') -> return (b, mappend w w')
  {-# INLINE (>>=) #-}
  m >> n = m >>= \_ -> n
  {-# INLINE (>>) #-}

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  m <|> n = WriterT (runWriterT m <|> runWriterT n)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m) where
  mzero = WriterT mzero
  mplus m n = WriterT (runWriterT m `mplus` runWriterT n)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix f = WriterT (mfix (\result -> runWriterT (f (fst result))))

instance Monoid w => MonadTrans (WriterT w) where
  lift m = WriterT (m >>= \a -> return (a, mempty))
  {-# INLINE lift #-}

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq eq (WriterT m) (WriterT n) = liftEq (liftEq2 eq (==)) m n

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT m) (WriterT n) = liftCompare (liftCompare2 order compare) m n

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec one several precedence (WriterT m) =
    showsUnaryWith (liftShowsPrec pair pairs) "WriterT" precedence m
    where
      pair = liftShowsPrec2 one several showsPrec showList
      pairs = liftShowList2 one several showsPrec showList

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  (==) = eq1

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare = compare1

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec = showsPrec1

instance (Monoid w, Monad m) => Class.MonadWriter w (WriterT w m) where
  writer = writer
  tell = tell
  listen = listen
  pass = pass

instance (Monoid w, Class.MonadReader r m) => Class.MonadReader r (WriterT w m) where
  ask = lift Class.ask
  local f = mapWriterT (Class.local f)
  reader f = lift (Class.reader f)

instance (Monoid w, Class.MonadState s m) => Class.MonadState s (WriterT w m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance (Monoid w, Class.MonadError e m) => Class.MonadError e (WriterT w m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance (Monoid w, Class.MonadCont m) => Class.MonadCont (WriterT w m) where
  callCC = liftCallCC Class.callCC
