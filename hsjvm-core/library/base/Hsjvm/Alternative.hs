-- | Functors and monads with choice.
module Hsjvm.Alternative (Alternative (..), MonadPlus (..)) where

import Hsjvm.Base (Cause (IOFailed), Failure (..), liftA2)
import Hsjvm.Program
import Hsjvm.ReadP (ReadP)
import Hsjvm.ReadP qualified as ReadP
import Hsjvm.ReadPrec (ReadPrec)
import Hsjvm.ReadPrec qualified as ReadPrec

infixl 3 <|>

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some, many :: f a -> f [a]
  some item = oneOrMore where oneOrMore = liftA2 (:) item (oneOrMore <|> pure [])
  many item = zeroOrMore where zeroOrMore = liftA2 (:) item zeroOrMore <|> pure []
  {-# MINIMAL empty, (<|>) #-}

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a
  mzero = empty
  mplus = (<|>)

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> second = second
  first <|> _ = first

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance Alternative IO where
  empty = fail "mzero"
  first <|> second = catchAll first (\caught -> if isIOError caught then second else rethrow caught)
    where
      isIOError caught = case classify caught of
        FailedIO -> True
        HaskellFailure | Failure (IOFailed _) _ <- caughtFailure caught -> True
        _ -> False

instance Alternative ReadP where
  empty = ReadP.pfail
  (<|>) = (ReadP.+++)

instance Alternative ReadPrec where
  empty = ReadPrec.pfail
  (<|>) = (ReadPrec.+++)

instance MonadPlus Maybe
instance MonadPlus []
instance MonadPlus IO
instance MonadPlus ReadP
instance MonadPlus ReadPrec
