{-# LANGUAGE UndecidableInstances #-}

-- | Computations that may stop with an exception value.
module Control.Monad.Trans.Except
  ( Except, except, runExcept, mapExcept, withExcept
  , ExceptT (ExceptT), runExceptT, mapExceptT, withExceptT
  , throwE, catchE
  , liftCallCC, liftListen, liftPass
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

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

runExcept :: Except e a -> Either e a
runExcept (ExceptT m) = runIdentity m

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept f = mapExceptT (fmap f)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT m) = m

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT f (ExceptT m) = ExceptT (f m)

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT f = mapExceptT (fmap (either (Left . f) Right))

throwE :: Monad m => e -> ExceptT e m a
throwE e = ExceptT (return (Left e))

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE (ExceptT m) handler = ExceptT $ m >>= \outcome -> case outcome of
  Left e -> runExceptT (handler e)
  Right a -> return (Right a)
{-# INLINE catchE #-}

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\exit -> runExceptT (body (ExceptT . exit . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (\m -> listen m >>= \(outcome, w) -> return (fmap (,w) outcome))

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass = mapExceptT (\m -> pass (m >>= return . either failed succeeded))
  where
    failed e = (Left e, id)
    succeeded (a, f) = (Right a, f)

instance Functor m => Functor (ExceptT e m) where
  fmap f (ExceptT m) = ExceptT (fmap (fmap f) m)
  {-# INLINE fmap #-}

instance Foldable m => Foldable (ExceptT e m) where
  foldMap f (ExceptT m) = foldMap (foldMap f) m

instance Traversable m => Traversable (ExceptT e m) where
  traverse f (ExceptT m) = ExceptT <$> traverse (traverse f) m

instance Monad m => Applicative (ExceptT e m) where
  pure a = ExceptT (return (Right a))
  {-# INLINE pure #-}
  m <*> n = liftA2 id m n
  {-# INLINE (<*>) #-}
  liftA2 f m n = m >>= \a -> n >>= \b -> pure (f a b)
  {-# INLINE liftA2 #-}
  m *> n = m >>= \_ -> n
  {-# INLINE (*>) #-}

instance Monad m => Monad (ExceptT e m) where
  ExceptT m >>= k = ExceptT $ m >>= \outcome -> case outcome of
    Left e -> return (Left e)
    Right a -> runExceptT (k a)
  {-# INLINE (>>=) #-}
  m >> n = m *> n
  {-# INLINE (>>) #-}

instance (Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  m <|> n = catchE m (\e -> withExceptT (mappend e) n)

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix f = ExceptT (mfix (runExceptT . f . either failed id))
    where
      failed _ = error "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift m = ExceptT (m >>= \a -> return (Right a))
  {-# INLINE lift #-}

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)
  {-# INLINE liftIO #-}

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq eq (ExceptT m) (ExceptT n) = liftEq (liftEq eq) m n

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT m) (ExceptT n) = liftCompare (liftCompare order) m n

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec one several precedence (ExceptT m) = showsUnaryWith inner "ExceptT" precedence m
    where
      inner = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec = showsPrec1

instance Monad m => Class.MonadError e (ExceptT e m) where
  throwError = throwE
  catchError = catchE

instance Class.MonadReader r m => Class.MonadReader r (ExceptT e m) where
  ask = lift Class.ask
  local f = mapExceptT (Class.local f)
  reader f = lift (Class.reader f)

instance Class.MonadState s m => Class.MonadState s (ExceptT e m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance Class.MonadWriter w m => Class.MonadWriter w (ExceptT e m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = liftListen Class.listen
  pass = liftPass Class.pass

instance Class.MonadRWS r w s m => Class.MonadRWS r w s (ExceptT e m)

instance Class.MonadCont m => Class.MonadCont (ExceptT e m) where
  callCC = liftCallCC Class.callCC
