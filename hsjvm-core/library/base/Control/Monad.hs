-- | Monads, and the usual ways to combine their actions.
module Control.Monad
  ( Functor (..), Monad (..), MonadFail (..), MonadPlus (..)
  , mapM, mapM_, forM, forM_, sequence, sequence_, (=<<), (>=>), (<=<), forever, void
  , join, msum, mfilter, filterM, mapAndUnzipM, zipWithM, zipWithM_, foldM, foldM_
  , replicateM, replicateM_, guard, when, unless
  , liftM, liftM2, liftM3, liftM4, liftM5, ap, (<$!>), (<$>)
  ) where

import Data.Foldable (foldlM, forM_, msum, sequenceA_)
import Data.Functor (void)
import Data.Traversable (forM)
import Hsjvm.Alternative
import Hsjvm.Base (liftA2)

infixl 4 <$!>
infixr 1 >=>, <=<

(>=>) :: Monad m => (a -> m b) -> (b -> m c) -> a -> m c
f >=> g = \x -> f x >>= g
{-# INLINE (>=>) #-}

(<=<) :: Monad m => (b -> m c) -> (a -> m b) -> a -> m c
g <=< f = f >=> g
{-# INLINE (<=<) #-}

(<$!>) :: Monad m => (a -> b) -> m a -> m b
f <$!> action = action >>= \x -> return $! f x
{-# INLINE (<$!>) #-}

join :: Monad m => m (m a) -> m a
join action = action >>= id
{-# INLINE join #-}

forever :: Applicative f => f a -> f b
forever action = let loop = action *> loop in loop
{-# INLINE forever #-}

guard :: Alternative f => Bool -> f ()
guard condition = if condition then pure () else empty
{-# INLINE guard #-}

when, unless :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
unless condition action = if condition then pure () else action
{-# INLINE when #-}
{-# INLINE unless #-}

mfilter :: MonadPlus m => (a -> Bool) -> m a -> m a
mfilter keep action = action >>= \x -> if keep x then return x else mzero

filterM :: Applicative m => (a -> m Bool) -> [a] -> m [a]
filterM test xs = foldr (\x -> liftA2 (keepIf x) (test x)) (pure []) xs
  where
    keepIf x keep rest = if keep then x : rest else rest
{-# INLINE filterM #-}

mapAndUnzipM :: Applicative m => (a -> m (b, c)) -> [a] -> m ([b], [c])
mapAndUnzipM action xs = unzip <$> traverse action xs

zipWithM :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m [c]
zipWithM action xs ys = sequenceA (zipWith action xs ys)
{-# INLINE zipWithM #-}

zipWithM_ :: Applicative m => (a -> b -> m c) -> [a] -> [b] -> m ()
zipWithM_ action xs ys = sequenceA_ (zipWith action xs ys)
{-# INLINE zipWithM_ #-}

foldM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldM step start xs = foldlM step start xs
{-# INLINE foldM #-}

foldM_ :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m ()
foldM_ step start xs = foldlM step start xs >> return ()
{-# INLINE foldM_ #-}

replicateM :: Applicative m => Int -> m a -> m [a]
replicateM count action = go count
  where
    go n = if n <= (0 :: Int) then pure [] else liftA2 (:) action (go (n - 1))
{-# INLINE replicateM #-}

replicateM_ :: Applicative m => Int -> m a -> m ()
replicateM_ count action = go count
  where
    go n = if n <= (0 :: Int) then pure () else action *> go (n - 1)
{-# INLINE replicateM_ #-}

ap :: Monad m => m (a -> b) -> m a -> m b
ap mf ma = do { f <- mf; a <- ma; return (f a) }
{-# INLINE ap #-}

liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM f ma = do { a <- ma; return (f a) }
{-# INLINE liftM #-}

liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM2 f ma mb = do { a <- ma; b <- mb; return (f a b) }
{-# INLINE liftM2 #-}

liftM3 :: Monad m => (a1 -> a2 -> a3 -> r) -> m a1 -> m a2 -> m a3 -> m r
liftM3 f ma mb mc = ma >>= \a -> liftM2 (f a) mb mc

liftM4 :: Monad m => (a1 -> a2 -> a3 -> a4 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m r
liftM4 f ma mb mc md = ma >>= \a -> liftM3 (f a) mb mc md

liftM5
  :: Monad m => (a1 -> a2 -> a3 -> a4 -> a5 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m a5 -> m r
liftM5 f ma mb mc md me = ma >>= \a -> liftM4 (f a) mb mc md me
