{-# LANGUAGE RoleAnnotations #-}

-- | Memory transactions. The runtime's @Transaction@ does the work.
module Hsjvm.STM
  ( STM, atomically, retry, orElse, throwSTM, catchSTM, unsafeIOToSTM
  , TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar, registerDelay
  ) where

import Control.Concurrent (forkIO, threadDelay)
import Control.Monad.Fix (MonadFix (..))
import Hsjvm.Alternative
import Hsjvm.Builtin (Type)
import Hsjvm.Exception
import Hsjvm.IO (sameObject)
import Hsjvm.Program (Caught, catchAll, rethrow)

data Transaction

newtype STM a = STM {within :: Transaction -> IO a}

instance Functor STM where
  fmap f (STM action) = STM (\transaction -> fmap f (action transaction))
  {-# INLINE fmap #-}

instance Applicative STM where
  pure x = STM (\_ -> pure x)
  STM first <*> STM second = STM (\transaction -> first transaction <*> second transaction)
  STM first *> STM second = STM (\transaction -> first transaction *> second transaction)
  {-# INLINE (<*>) #-}
  {-# INLINE (*>) #-}

instance Monad STM where
  STM first >>= next = STM (\transaction -> first transaction >>= \x -> within (next x) transaction)
  {-# INLINE (>>=) #-}

instance Alternative STM where
  empty = retry
  (<|>) = orElse

instance MonadPlus STM

instance MonadFix STM where
  mfix f = STM (\transaction -> mfix (\x -> within (f x) transaction))

atomically :: STM a -> IO a
atomically (STM action) = runTransaction action

retry :: STM a
retry = STM (\_ -> signalRetry)

orElse :: STM a -> STM a -> STM a
orElse (STM first) (STM second) = STM $ \transaction ->
  attempt transaction (first transaction) >>= \outcome -> case outcome of
    Right x -> pure x
    Left caught -> if isRetry caught then second transaction else rethrow caught

throwSTM :: Exception e => e -> STM a
throwSTM = unsafeIOToSTM . throwIO

catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM (STM action) handler = STM $ \transaction ->
  attempt transaction (action transaction) >>= \outcome -> case outcome of
    Right x -> pure x
    Left caught
      | not (isSignal caught), Just e <- fromException (exceptionOf caught) ->
          within (handler e) transaction
      | otherwise -> rethrow caught

-- | Runs part of a transaction, and undoes its writes if it throws or retries.
attempt :: Transaction -> IO a -> IO (Either Caught a)
attempt transaction action = do
  mark <- checkpoint transaction
  catchAll (Right <$> action) (\caught -> Left caught <$ rollBack transaction mark)

unsafeIOToSTM :: IO a -> STM a
unsafeIOToSTM action = STM (\_ -> action)

type role TVar representational
data TVar (a :: Type)

instance Eq (TVar a) where
  (==) = sameObject

newTVar :: a -> STM (TVar a)
newTVar x = unsafeIOToSTM (newTVarIO x)

readTVar :: TVar a -> STM a
readTVar var = STM (\transaction -> readIn transaction var)

writeTVar :: TVar a -> a -> STM ()
writeTVar var x = STM (\transaction -> writeIn transaction var x)

registerDelay :: Int -> IO (TVar Bool)
registerDelay microseconds = do
  elapsed <- newTVarIO False
  elapsed <$ forkIO (threadDelay microseconds >> atomically (writeTVar elapsed True))

foreign import runtime "Transaction.atomically" runTransaction :: (Transaction -> IO a) -> IO a
foreign import runtime "Transaction.retry" signalRetry :: IO a
foreign import runtime "Transaction.isRetry" isRetry :: Caught -> Bool
foreign import runtime "Transaction.isSignal" isSignal :: Caught -> Bool
foreign import runtime "Transaction.checkpoint" checkpoint :: Transaction -> IO Int
foreign import runtime "Transaction.rollBack" rollBack :: Transaction -> Int -> IO ()
foreign import runtime "Transaction.read" readIn :: Transaction -> TVar a -> IO a
foreign import runtime "Transaction.write" writeIn :: Transaction -> TVar a -> a -> IO ()
foreign import runtime "Transaction.newVariable" newTVarIO :: a -> IO (TVar a)
foreign import runtime "Transaction.readCommitted" readTVarIO :: TVar a -> IO a
