-- | Time limits.
module System.Timeout (Timeout, timeout) where

import Control.Concurrent (forkIOWithUnmask, killThread, myThreadId, threadDelay)
import Control.Exception
import Data.Unique (Unique, newUnique)

newtype Timeout = Timeout Unique
  deriving (Eq)

instance Show Timeout where
  show _ = "<<timeout>>"

instance Exception Timeout where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

timeout :: Int -> IO a -> IO (Maybe a)
timeout microseconds action
  | microseconds < 0 = Just <$> action
  | microseconds == 0 = pure Nothing
  | otherwise = do
      self <- myThreadId
      alarm <- Timeout <$> newUnique
      let ring = threadDelay microseconds >> throwTo self alarm
          start = forkIOWithUnmask (\unmask -> unmask ring)
          limited = bracket start (uninterruptibleMask_ . killThread) (\_ -> Just <$> action)
      catchJust (\e -> if e == alarm then Just () else Nothing) limited (\() -> pure Nothing)
