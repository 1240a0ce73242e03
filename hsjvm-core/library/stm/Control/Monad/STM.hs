-- | The monad of memory transactions.
module Control.Monad.STM (STM, atomically, retry, orElse, check, throwSTM, catchSTM) where

import Hsjvm.STM

check :: Bool -> STM ()
check condition = if condition then pure () else retry
