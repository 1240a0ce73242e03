{-# LANGUAGE NoImplicitPrelude #-}

-- | The class 'Traversable'.
module Hsjvm.Traversable (Traversable (..)) where

import Hsjvm.Base
import Hsjvm.Foldable
import Hsjvm.Functors
import Hsjvm.Tuple ()

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)
  traverse action xs = sequenceA (fmap action xs)
  sequenceA actions = traverse id actions
  mapM action xs = traverse action xs
  sequence actions = sequenceA actions
  {-# INLINE sequenceA #-}
  {-# INLINE mapM #-}
  {-# INLINE sequence #-}
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse action xs = foldrList (\x rest -> liftA2 (:) (action x) rest) (pure []) xs
  {-# INLINE traverse #-}

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse action (Just x) = Just <$> action x
  {-# INLINE traverse #-}

instance Traversable (Either e) where
  traverse _ (Left e) = pure (Left e)
  traverse action (Right x) = Right <$> action x

instance Traversable ((,) a) where
  traverse action (label, x) = (label,) <$> action x
