-- | Optional values.
module Data.Maybe
  ( Maybe (..), maybe, isJust, isNothing, fromJust, fromMaybe
  , listToMaybe, maybeToList, catMaybes, mapMaybe
  ) where

import Hsjvm.Base (HasCallStack)

isJust, isNothing :: Maybe a -> Bool
isJust Nothing = False
isJust (Just _) = True
isNothing x = not (isJust x)

fromJust :: HasCallStack => Maybe a -> a
fromJust (Just x) = x
fromJust Nothing = error "Maybe.fromJust: Nothing"
{-# INLINE fromJust #-}

fromMaybe :: a -> Maybe a -> a
fromMaybe fallback Nothing = fallback
fromMaybe _ (Just x) = x

listToMaybe :: [a] -> Maybe a
listToMaybe xs = foldr (\x _ -> Just x) Nothing xs
{-# INLINE listToMaybe #-}

maybeToList :: Maybe a -> [a]
maybeToList Nothing = []
maybeToList (Just x) = [x]

catMaybes :: [Maybe a] -> [a]
catMaybes xs = [x | Just x <- xs]
{-# INLINE catMaybes #-}

mapMaybe :: (a -> Maybe b) -> [a] -> [b]
mapMaybe f xs = [y | x <- xs, Just y <- [f x]]
{-# INLINE mapMaybe #-}
