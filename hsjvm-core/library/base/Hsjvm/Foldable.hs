{-# LANGUAGE NoImplicitPrelude #-}

-- | The class 'Foldable', and the folds that the Prelude exports.
module Hsjvm.Foldable
  ( Foldable (..)
  , all
  , and
  , any
  , concat
  , concatMap
  , emptyStructure
  , mapM_
  , notElem
  , or
  , reduceLeft
  , sequence_
  ) where

import Hsjvm.Base
import Hsjvm.Functors
import Hsjvm.List
import Hsjvm.Semigroup

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap, foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr, foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl, foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1, foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum, minimum :: Ord a => t a -> a
  sum, product :: Num a => t a -> a
  {-# MINIMAL foldMap | foldr #-}

  fold xs = foldMap id xs
  foldMap f xs = foldr (\x rest -> mappend (f x) rest) mempty xs
  foldMap' f xs = foldl' (\acc x -> acc <> f x) mempty xs
  foldr step end xs = case foldMap (\x -> RightToLeft (step x)) xs of RightToLeft run -> run end
  foldr' step end xs = foldl (\continue x !acc -> continue $! step x acc) id xs end
  foldl step start xs = case foldMap (\x -> LeftToRight (`step` x)) xs of
    LeftToRight run -> run start
  foldl' step start xs =
    foldr (\x continue -> oneShot (\ !acc -> continue (step acc x))) id xs start
  foldr1 step xs = case toList xs of
    [] -> emptyStructure "foldr1"
    elements -> foldr1List step elements
  foldl1 step xs = case toList xs of
    [] -> emptyStructure "foldl1"
    x : others -> foldlList step x others
  toList xs = build (\cons nil -> foldr cons nil xs)
  null xs = foldr (\_ _ -> False) True xs
  length xs = foldl' (\count _ -> count + 1) 0 xs
  elem wanted xs = any (wanted ==) xs
  maximum xs = reduceLeft "maximum" (\best x -> if best >= x then best else x) (toList xs)
  minimum xs = reduceLeft "minimum" (\best x -> if best <= x then best else x) (toList xs)
  sum xs = foldl' (+) 0 xs
  product xs = foldl' (*) 1 xs
  {-# INLINE foldMap #-}
  {-# INLINE foldl' #-}
  {-# INLINE toList #-}

-- | Functions under composition, in the order of 'foldr'.
newtype RightToLeft b = RightToLeft (b -> b)

instance Semigroup (RightToLeft b) where
  RightToLeft f <> RightToLeft g = RightToLeft (\x -> f (g x))

instance Monoid (RightToLeft b) where
  mempty = RightToLeft id

-- | Functions under composition, in the order of 'foldl'.
newtype LeftToRight b = LeftToRight (b -> b)

instance Semigroup (LeftToRight b) where
  LeftToRight f <> LeftToRight g = LeftToRight (\x -> g (f x))

instance Monoid (LeftToRight b) where
  mempty = LeftToRight id

-- | A strict left fold without a starting value, on behalf of the named function.
reduceLeft :: String -> (a -> a -> a) -> [a] -> a
reduceLeft function step list = reduceList (emptyStructure function) step list
{-# INLINE reduceLeft #-}

emptyStructure :: String -> a
emptyStructure function = errorWithoutStackTrace (function ++ ": empty structure")
{-# NOINLINE emptyStructure #-}

instance Foldable [] where
  fold = mconcat
  foldr = foldrList
  foldr' step end xs = foldlList' (flip step) end (reverse xs)
  foldl = foldlList
  foldl' = foldlList'
  foldr1 = foldr1List
  foldl1 = foldl1List
  toList xs = xs
  null = nullList
  length = lengthList
  elem = elemList
  maximum = maximumList
  minimum = minimumList
  sum = sumList
  product = productList

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr _ end Nothing = end
  foldr step end (Just x) = step x end
  foldl _ start Nothing = start
  foldl step start (Just x) = step start x

instance Foldable (Either e) where
  foldMap = either (const mempty)
  foldr _ end (Left _) = end
  foldr step end (Right x) = step x end

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr step end (_, x) = step x end
  length _ = 1
  null _ = False

concat :: Foldable t => t [a] -> [a]
concat lists = build (\cons nil -> foldr (\xs rest -> foldrList cons rest xs) nil lists)
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f xs = build (\cons nil -> foldr (\x rest -> foldrList cons rest (f x)) nil xs)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and xs = foldr (&&) True xs
or xs = foldr (||) False xs
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test xs = foldr (\x rest -> test x || rest) False xs
all test xs = foldr (\x rest -> test x && rest) True xs
{-# INLINE any #-}
{-# INLINE all #-}

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem x xs = not (elem x xs)
{-# INLINE notElem #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ action xs = foldr (\x rest -> action x >> rest) (return ()) xs
{-# INLINE mapM_ #-}

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ actions = foldr (>>) (return ()) actions
{-# INLINE sequence_ #-}
