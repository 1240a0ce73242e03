{-# LANGUAGE UndecidableInstances #-}

-- | The older form of "Control.Monad.Trans.Except", in which 'fail' makes an error value.
module Control.Monad.Trans.Error
  ( Error (..), ErrorList (..)
  , ErrorT (..), mapErrorT
  , throwError, catchError
  , liftCallCC, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..), ap)
import Control.Monad.Fix (MonadFix (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Except qualified as Except
import Hsjvm.Monad.Classes qualified as Class

class Error a where
  noMsg :: a
  noMsg = strMsg ""
  strMsg :: String -> a
  strMsg _ = noMsg

class ErrorList a where
  listMsg :: String -> [a]

instance ErrorList Char where
  listMsg = id

instance ErrorList a => Error [a] where
  strMsg = listMsg

instance Error IOError where
  strMsg = userError

instance Error e => Alternative (Either e) where
  empty = Left noMsg
  Left _ <|> other = other
  success <|> _ = success

instance Error e => MonadPlus (Either e)

newtype ErrorT e m a = ErrorT {runErrorT :: m (Either e a)}

toExcept :: ErrorT e m a -> ExceptT e m a
toExcept = ExceptT . runErrorT

fromExcept :: ExceptT e m a -> ErrorT e m a
fromExcept = ErrorT . runExceptT

mapErrorT :: (m (Either e a) -> n (Either e' b)) -> ErrorT e m a -> ErrorT e' n b
mapErrorT f = ErrorT . f . runErrorT

throwError :: Monad m => e -> ErrorT e m a
throwError = ErrorT . return . Left

catchError :: Monad m => ErrorT e m a -> (e -> ErrorT e m a) -> ErrorT e m a
catchError m handler = fromExcept (Except.catchE (toExcept m) (toExcept . handler))

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ErrorT e m) a b
liftCallCC callCC body = ErrorT (callCC (\exit -> runErrorT (body (ErrorT . exit . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ErrorT e m) a
liftListen listen = fromExcept . Except.liftListen listen . toExcept

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ErrorT e m) a
liftPass pass = fromExcept . Except.liftPass pass . toExcept

instance Functor m => Functor (ErrorT e m) where
  fmap f = mapErrorT (fmap (fmap f))

instance Foldable m => Foldable (ErrorT e m) where
  foldMap f = foldMap f . toExcept

instance Traversable m => Traversable (ErrorT e m) where
  traverse f = fmap fromExcept . traverse f . toExcept

instance Monad m => Applicative (ErrorT e m) where
  pure = fromExcept . pure
  m <*> n = fromExcept (toExcept m `ap` toExcept n)
  m *> n = fromExcept (toExcept m *> toExcept n)

instance (Monad m, Error e) => Monad (ErrorT e m) where
  m >>= k = fromExcept (toExcept m >>= toExcept . k)

instance (Monad m, Error e) => Alternative (ErrorT e m) where
  empty = throwError noMsg
  m <|> n = catchError m (const n)

instance (Monad m, Error e) => MonadPlus (ErrorT e m)

instance (Monad m, Error e) => MonadFail (ErrorT e m) where
  fail = throwError . strMsg

instance (MonadFix m, Error e) => MonadFix (ErrorT e m) where
  mfix f = fromExcept (mfix (toExcept . f))

instance MonadTrans (ErrorT e) where
  lift = fromExcept . lift

instance (Error e, MonadIO m) => MonadIO (ErrorT e m) where
  liftIO = lift . liftIO

instance (Error e, Monad m) => Class.MonadError e (ErrorT e m) where
  throwError = throwError
  catchError = catchError

instance (Error e, Class.MonadReader r m) => Class.MonadReader r (ErrorT e m) where
  ask = lift Class.ask
  local f = mapErrorT (Class.local f)
  reader f = lift (Class.reader f)

instance (Error e, Class.MonadState s m) => Class.MonadState s (ErrorT e m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance (Error e, Class.MonadWriter w m) => Class.MonadWriter w (ErrorT e m) where
  writer result = lift (Class.writer result)
  tell w = lift (Class.tell w)
  listen = liftListen Class.listen
  pass = liftPass Class.pass

instance (Error e, Class.MonadRWS r w s m) => Class.MonadRWS r w s (ErrorT e m)

instance (Error e, Class.MonadCont m) => Class.MonadCont (ErrorT e m) where
  callCC = liftCallCC Class.callCC
