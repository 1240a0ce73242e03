{-# LANGUAGE UndecidableInstances #-}

-- | Computations that may stop without a result.
module Control.Monad.Trans.Maybe
  ( MaybeT (..), mapMaybeT
  , maybeToExceptT, exceptToMaybeT
  , liftCallCC, liftCatch, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes
import Hsjvm.Monad.Classes qualified as Class

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT f (MaybeT m) = MaybeT (f m)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT m) = ExceptT (fmap (maybe (Left e) Right) m)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT m) = MaybeT (fmap (either (const Nothing) Just) m)

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC body = MaybeT (callCC (\exit -> runMaybeT (body (MaybeT . exit . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch (MaybeT m) handler = MaybeT (catch m (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (\m -> listen m >>= \(outcome, w) -> return (fmap (,w) outcome))

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (\m -> pass (m >>= return . maybe (Nothing, id) (\(a, f) -> (Just a, f))))

instance Functor m => Functor (MaybeT m) where
  fmap f (MaybeT m) = MaybeT (fmap (fmap f) m)
  {-# INLINE fmap #-}

instance Foldable m => Foldable (MaybeT m) where
  foldMap f (MaybeT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (MaybeT m) where
  traverse f (MaybeT m) = MaybeT <$> traverse (traverse f) m

instance Monad m => Applicative (MaybeT m) where
  pure a = MaybeT (return (Just a))
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = m >>= \a -> n >>= \b -> pure (f a b)
  {-# INLINE liftA2 #-}
  m *> n = m >>= \_ -> n
  {-# INLINE (*>) #-}

instance Monad m => Monad (MaybeT m) where
  MaybeT m >>= k = MaybeT $ m >>= \outcome -> case outcome of
    Nothing -> return Nothing
    Just a -> runMaybeT (k a)
  {-# INLINE (>>=) #-}
  m >> n = m *> n
  {-# INLINE (>>) #-}

instance Monad m => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  MaybeT m <|> MaybeT n = MaybeT $ m >>= \outcome -> case outcome of
    Nothing -> n
    Just _ -> return outcome
  {-# INLINE (<|>) #-}

instance Monad m => MonadPlus (MaybeT m)

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance MonadFix m => MonadFix (MaybeT m) where
  mfix f = MaybeT (mfix (runMaybeT . f . maybe failed id))
    where
      failed = error "mfix (MaybeT): inner computation returned Nothing"

instance MonadTrans MaybeT where
  lift m = MaybeT (m >>= \a -> return (Just a))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq eq (MaybeT m) (MaybeT n) = liftEq (liftEq eq) m n

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT m) (MaybeT n) = liftCompare (liftCompare order) m n

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec one several precedence (MaybeT m) = showsUnaryWith inner "MaybeT" precedence m
    where
      inner = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec = showsPrec1

instance Class.MonadReader r m => Class.MonadReader r (MaybeT m) where
  ask = lift Class.ask
  local f = mapMaybeT (Class.local f)
  reader f = lift (Class.reader f)

instance Class.MonadState s m => Class.MonadState s (MaybeT m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance Class.MonadWriter w m => Class.MonadWriter w (MaybeT m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = liftListen Class.listen
  pass = liftPass Class.pass

instance Class.MonadRWS r w s m => Class.MonadRWS r w s (MaybeT m)

instance Class.MonadError e m => Class.MonadError e (MaybeT m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance Class.MonadCont m => Class.MonadCont (MaybeT m) where
  callCC = liftCallCC Class.callCC
