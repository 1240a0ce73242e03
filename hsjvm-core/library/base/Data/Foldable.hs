-- | Structures that can be folded.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Hsjvm.Alternative
import Hsjvm.Base (oneShot)
import Hsjvm.Foldable

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end xs = foldl (\continue x acc -> step x acc >>= continue) return xs end
{-# INLINE foldrM #-}

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start xs =
  foldr (\x continue -> oneShot (\acc -> step acc x >>= continue)) return xs start
{-# INLINE foldlM #-}

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ action xs = foldr (\x rest -> action x *> rest) (pure ()) xs
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ xs action = traverse_ action xs
{-# INLINE for_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ xs action = mapM_ action xs
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ actions = foldr (*>) (pure ()) actions
{-# INLINE sequenceA_ #-}

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum choices = foldr (<|>) empty choices
{-# INLINE asum #-}

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum choices = asum choices
{-# INLINE msum #-}

maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order xs =
  reduceLeft "maximumBy" (\best x -> case order best x of { GT -> best; _ -> x }) (toList xs)
minimumBy order xs =
  reduceLeft "minimumBy" (\best x -> case order best x of { GT -> x; _ -> best }) (toList xs)
{-# INLINE maximumBy #-}
{-# INLINE minimumBy #-}

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test xs = foldr (\x later -> if test x then Just x else later) Nothing xs
{-# INLINE find #-}
