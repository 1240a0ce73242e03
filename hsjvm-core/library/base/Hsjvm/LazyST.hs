-- | State threads that run only as far as their results are needed.
module Hsjvm.LazyST where

import Control.Monad (ap)
import Control.Monad.Fix (MonadFix (..))
import Hsjvm.Base (evaluate, runIO)
import Hsjvm.IO (opaquely, unsafePerformIO)
import Hsjvm.ST qualified as Strict

-- | Evaluating it runs all the effects so far. Each is a new object, so that the optimiser cannot
-- share the effects that depend on two of them.
newtype Past s = Past (Strict.IORef ())

newtype ST s a = ST (Past s -> (a, Past s))

instance Functor (ST s) where
  fmap f (ST run) = ST (\past -> let (x, later) = run past in (f x, later))

instance Applicative (ST s) where
  pure x = ST (\past -> (x, past))
  (<*>) = ap

instance Monad (ST s) where
  ST first >>= next = ST (\past -> let (x, later) = first past in continue (next x) later)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance MonadFix (ST s) where
  mfix f = ST (\past -> let outcome = continue (f (fst outcome)) past in outcome)

continue :: ST s a -> Past s -> (a, Past s)
continue (ST run) = run

present :: IO (Past s)
present = Past <$> Strict.newIORef ()

runST :: (forall s. ST s a) -> a
runST action = unsafePerformIO (fst . continue action <$> present)

fixST :: (a -> ST s a) -> ST s a
fixST = mfix

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST (Strict.ST action) = ST $ \past -> runIO $ do
  _ <- evaluate past >>= opaquely
  (,) <$> action <*> present
{-# NOINLINE strictToLazyST #-}

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST action = Strict.ST $ do
  (x, later) <- continue action <$> present
  x <$ evaluate later
