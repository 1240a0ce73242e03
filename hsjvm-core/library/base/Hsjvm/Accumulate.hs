-- | The applicative functors behind accumulating traversals.
module Hsjvm.Accumulate where

import Hsjvm.Base (liftA2)

-- | Threads a state lazily from left to right.
newtype Forwards s a = Forwards {forwards :: s -> (s, a)}

instance Functor (Forwards s) where
  fmap f (Forwards run) = Forwards (\s -> let (s', x) = run s in (s', f x))

instance Applicative (Forwards s) where
  pure x = Forwards (\s -> (s, x))
  liftA2 f (Forwards first) (Forwards second) =
    Forwards (\s -> let (s', x) = first s; (s'', y) = second s' in (s'', f x y))
  {-# INLINE liftA2 #-}

newtype Backwards s a = Backwards {backwards :: Forwards s a}

instance Functor (Backwards s) where
  fmap f (Backwards action) = Backwards (fmap f action)

instance Applicative (Backwards s) where
  pure x = Backwards (pure x)
  liftA2 f (Backwards first) (Backwards second) = Backwards (liftA2 (flip f) second first)

newtype Summary m a = Summary m

instance Functor (Summary m) where
  fmap _ (Summary m) = Summary m

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary m <*> Summary n = Summary (m <> n)
