{-# LANGUAGE NoImplicitPrelude, TypeFamilies #-}

-- | 'Either', and the functor instances of it, 'Maybe', lists and functions.
module Hsjvm.Functors (Either (..), either) where

import Hsjvm.Base

data Either a b = Left a | Right b
  deriving (Eq, Ord)

either :: (a -> c) -> (b -> c) -> Either a b -> c
either f _ (Left x) = f x
either _ g (Right y) = g y
{-# INLINE either #-}

instance Functor (Either e) where
  fmap _ (Left e) = Left e
  fmap f (Right x) = Right (f x)
  {-# INLINE fmap #-}

instance Applicative (Either e) where
  pure = Right
  Left e <*> _ = Left e
  Right f <*> xs = fmap f xs
  liftA2 _ (Left e) _ = Left e
  liftA2 f (Right x) ys = fmap (f x) ys
  Left e *> _ = Left e
  Right _ *> ys = ys
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}

instance Monad (Either e) where
  Left e >>= _ = Left e
  Right x >>= next = next x
  {-# INLINE (>>=) #-}

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)
  {-# INLINE fmap #-}

instance Applicative Maybe where
  pure = Just
  Nothing <*> _ = Nothing
  Just f <*> xs = fmap f xs
  liftA2 _ Nothing _ = Nothing
  liftA2 f (Just x) ys = fmap (f x) ys
  Nothing *> _ = Nothing
  Just _ *> ys = ys
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x
  {-# INLINE (>>=) #-}

instance MonadFail Maybe where
  fail _ = Nothing

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  fs <*> xs = [f x | f <- fs, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = [y | _ <- xs, y <- ys]
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}

instance Monad [] where
  xs >>= next = [y | x <- xs, y <- next x]
  {-# INLINE (>>=) #-}

instance MonadFail [] where
  fail _ = []

instance a ~ Char => IsString [a] where
  fromString s = s

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  f <*> g = \r -> f r (g r)
  liftA2 h f g = \r -> h (f r) (g r)

instance Monad ((->) r) where
  f >>= next = \r -> next (f r) r
