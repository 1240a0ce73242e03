{-# LANGUAGE GADTs, NoMonomorphismRestriction, QuantifiedConstraints, UndecidableInstances #-}
{-# LANGUAGE ConstraintKinds, FlexibleContexts, KindSignatures, StandaloneDeriving #-}
-- Generalised groups, and evidence that is cyclic, large, stored or quantified.
import Data.Kind

newtype Fix f = Fix (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)

data Rose f a = Rose a (f (Rose f a))
instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a) where
  show (Rose a rest) = show a ++ show rest

data Dict (c :: Constraint) where Dict :: c => Dict c
type Both a = (Show a, Ord a)

largest :: Dict (Both a) -> [a] -> String
largest Dict xs = show [maximum xs]

nested :: Show a => Int -> a -> String
nested 0 x = show x
nested n x = nested (n - 1) [x]

cyclic :: Show a => a -> String
cyclic x = show (Fix (Left x) `asTypeOf` Fix (Right (Fix (Left x))))

evens 0 = []
evens n = n : odds (n - 1)
odds 0 = []
odds n = evens (n - 1)

fibs = 0 : 1 : zipWith (+) fibs (tail fibs)
(low, high) = (minBound, maxBound) :: (Char, Bool)
ones = 1 : twos
twos = 2 : ones

twice x = (x, x)

main = do
  print (Fix (Just (Fix Nothing)), Rose 'a' [Rose 'b' []])
  putStrLn (largest Dict "abc" ++ nested 3 () ++ cyclic 'x')
  print (evens 6, odds 5.0, fibs !! 80, take 3 ones, take 2 twos :: [Double], low, high)
  print (length (show (twice (twice (twice (twice (twice (twice 'x'))))))))
  let count n | n <= 0 = 0 | otherwise = 1 + count (n - 1)
  print (count 3, count 2.5 :: Double)
