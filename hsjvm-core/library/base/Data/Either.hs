-- | Values of one type or another.
module Data.Either
  ( Either (..), either, lefts, rights, isLeft, isRight, fromLeft, fromRight, partitionEithers
  ) where

lefts :: [Either a b] -> [a]
lefts xs = [x | Left x <- xs]
{-# INLINE lefts #-}

rights :: [Either a b] -> [b]
rights xs = [y | Right y <- xs]
{-# INLINE rights #-}

isLeft, isRight :: Either a b -> Bool
isLeft = either (const True) (const False)
isRight = either (const False) (const True)

fromLeft :: a -> Either a b -> a
fromLeft fallback = either id (const fallback)

fromRight :: b -> Either a b -> b
fromRight fallback = either (const fallback) id

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers (Left x : rest) = let (xs, ys) = partitionEithers rest in (x : xs, ys)
partitionEithers (Right y : rest) = let (xs, ys) = partitionEithers rest in (xs, y : ys)
