{-# LANGUAGE DerivingStrategies, RoleAnnotations #-}

-- | State threads and mutable references.
module Hsjvm.ST where

import Hsjvm.Base (Cause (CyclicFixIO), Failure (..), raise, runIO)
import Hsjvm.Builtin (Type)
import Hsjvm.IO (sameObject, unsafeInterleaveIO)

data RealWorld

type role ST nominal representational
newtype ST (s :: Type) a = ST (IO a)
  deriving newtype (Functor, Applicative, Monad, Semigroup, Monoid)

instance MonadFail (ST s) where
  fail = errorWithoutStackTrace

instance Show (ST s a) where
  showsPrec _ _ = showString "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST action = runIO (unsafeSTToIO action)
{-# INLINE runST #-}

unsafeSTToIO :: ST s a -> IO a
unsafeSTToIO (ST action) = action

type role IORef representational
data IORef (a :: Type)

instance Eq (IORef a) where
  (==) = sameObject

foreign import prim "ref.new" newIORef :: a -> IO (IORef a)
foreign import prim "ref.read" readIORef :: IORef a -> IO a
foreign import prim "ref.write" writeIORef :: IORef a -> a -> IO ()

fixIO :: (a -> IO a) -> IO a
fixIO f = do
  cell <- newIORef (raise (Failure CyclicFixIO "cyclic evaluation in fixIO"))
  result <- unsafeInterleaveIO (readIORef cell) >>= f
  writeIORef cell result
  pure result

fixST :: (a -> ST s a) -> ST s a
fixST f = ST (fixIO (unsafeSTToIO . f))
