{-# LANGUAGE UndecidableInstances #-}

-- | Computations with a list of results. This is a monad only over a commutative monad.
module Control.Monad.Trans.List (ListT (..), mapListT, liftCallCC, liftCatch) where

import Control.Applicative
import Control.Monad (MonadPlus (..))
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Hsjvm.Monad.Classes qualified as Class

newtype ListT m a = ListT {runListT :: m [a]}
  deriving (Functor, Foldable, Traversable)

mapListT :: (m [a] -> n [b]) -> ListT m a -> ListT n b
mapListT f (ListT m) = ListT (f m)

liftCallCC :: CallCC m [a] [b] -> CallCC (ListT m) a b
liftCallCC callCC body = ListT (callCC (\exit -> runListT (body (\a -> ListT (exit [a])))))

liftCatch :: Catch e m [a] -> Catch e (ListT m) a
liftCatch catch (ListT m) handler = ListT (catch m (runListT . handler))

instance Applicative m => Applicative (ListT m) where
  pure a = ListT (pure [a])
  ListT m <*> ListT n = ListT (liftA2 (<*>) m n)

instance Monad m => Monad (ListT m) where
  ListT m >>= k = ListT (m >>= \results -> concat <$> mapM (runListT . k) results)

instance Applicative m => Alternative (ListT m) where
  empty = ListT (pure [])
  ListT m <|> ListT n = ListT (liftA2 (++) m n)

instance Monad m => MonadPlus (ListT m)

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance MonadTrans ListT where
  lift m = ListT (fmap pure m)

instance MonadIO m => MonadIO (ListT m) where
  liftIO action = lift (liftIO action)

instance Eq1 m => Eq1 (ListT m) where
  liftEq eq (ListT m) (ListT n) = liftEq (liftEq eq) m n

instance Ord1 m => Ord1 (ListT m) where
  liftCompare order (ListT m) (ListT n) = liftCompare (liftCompare order) m n

instance Show1 m => Show1 (ListT m) where
  liftShowsPrec one several precedence (ListT m) = showsUnaryWith inner "ListT" precedence m
    where
      inner = liftShowsPrec (liftShowsPrec one several) (liftShowList one several)

instance (Eq1 m, Eq a) => Eq (ListT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (ListT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (ListT m a) where
  showsPrec = showsPrec1

instance Class.MonadReader r m => Class.MonadReader r (ListT m) where
  ask = lift Class.ask
  local f = mapListT (Class.local f)
  reader f = lift (Class.reader f)

instance Class.MonadState s m => Class.MonadState s (ListT m) where
  get = lift Class.get
  put s = lift (Class.put s)
  state f = lift (Class.state f)

instance Class.MonadError e m => Class.MonadError e (ListT m) where
  throwError e = lift (Class.throwError e)
  catchError = liftCatch Class.catchError

instance Class.MonadCont m => Class.MonadCont (ListT m) where
  callCC = liftCallCC Class.callCC
