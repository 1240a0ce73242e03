-- | Monads whose values can be paired off.
module Control.Monad.Zip (MonadZip (..)) where

import Hsjvm.Base (liftA2)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)
  mzip = mzipWith (,)
  mzipWith f xs ys = fmap (uncurry f) (mzip xs ys)
  munzip pairs = (fmap fst pairs, fmap snd pairs)
  {-# MINIMAL mzip | mzipWith #-}

instance MonadZip [] where
  mzip = zip
  mzipWith = zipWith
  munzip = unzip

instance MonadZip Maybe where
  mzipWith = liftA2
