-- | Structures that can be traversed from left to right.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, fmapDefault, foldMapDefault
  ) where

import Hsjvm.Accumulate

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for xs action = traverse action xs
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM xs action = mapM action xs
{-# INLINE forM #-}

mapAccumL, mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start xs = forwards (traverse (\x -> Forwards (`step` x)) xs) start
mapAccumR step end xs =
  forwards (backwards (traverse (\x -> Backwards (Forwards (`step` x))) xs)) end
{-# INLINE mapAccumL #-}

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f xs = traverse (\x () -> f x) xs ()

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f xs = case traverse (\x -> Summary (f x)) xs of Summary m -> m
