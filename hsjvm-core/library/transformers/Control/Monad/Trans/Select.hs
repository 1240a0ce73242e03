-- | Searches that are told how each result would be judged.
module Control.Monad.Trans.Select
  ( Select, select, runSelect, mapSelect
  , SelectT (SelectT), runSelectT, mapSelectT
  , selectToContT, selectToCont
  ) where

import Control.Applicative
import Control.Monad (MonadPlus (..), ap)
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Data.Functor.Identity

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

select :: ((a -> r) -> a) -> Select r a
select choose = SelectT (\judge -> Identity (choose (runIdentity . judge)))

runSelect :: Select r a -> (a -> r) -> a
runSelect m judge = runIdentity (runSelectT m (Identity . judge))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect f = mapSelectT (fmap f)

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT choose) = choose

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT f m = SelectT (f . runSelectT m)

selectToContT, selectToCont :: Monad m => SelectT r m a -> ContT r m a
selectToContT m = ContT (\k -> runSelectT m k >>= k)
selectToCont = selectToContT

instance Functor m => Functor (SelectT r m) where
  fmap f m = SelectT (\judge -> fmap f (runSelectT m (judge . f)))

instance Monad m => Applicative (SelectT r m) where
  pure a = lift (return a)
  (<*>) = ap
  m *> n = m >>= \_ -> n

instance Monad m => Monad (SelectT r m) where
  m >>= f = SelectT $ \judge ->
    let best a = runSelectT (f a) judge
     in runSelectT m (\a -> best a >>= judge) >>= best

instance MonadPlus m => Alternative (SelectT r m) where
  empty = lift mzero
  m <|> n = SelectT (\judge -> runSelectT m judge `mplus` runSelectT n judge)

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadFail m => MonadFail (SelectT r m) where
  fail = lift . fail

instance MonadTrans (SelectT r) where
  lift = SelectT . const

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO = lift . liftIO
