-- | A stable, lazy merge sort that takes advantage of runs in its input.
module Hsjvm.Sort (sort, sortBy, sortOn) where

sort :: Ord a => [a] -> [a]
sort xs = mergeSort (\x y -> compare x y == GT) xs

sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order xs = mergeSort (\x y -> order x y == GT) xs

data Keyed k a = Keyed !k a

sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn _ [x] = [x]
sortOn key xs = [x | Keyed _ x <- mergeSort exceeds [Keyed (key x) x | x <- xs]]
  where
    exceeds (Keyed k _) (Keyed l _) = compare k l == GT

mergeSort :: forall a. (a -> a -> Bool) -> [a] -> [a]
mergeSort exceeds list = mergeAll (runs [] list)
  where
    -- Collects the runs in reverse.
    runs :: [[a]] -> [a] -> [[a]]
    runs found [] = reverse found
    runs found [x] = reverse ([x] : found)
    runs found (x : y : rest)
      | exceeds x y = falling found y [x] rest
      | otherwise = rising found y [x] rest

    falling, rising :: [[a]] -> a -> [a] -> [a] -> [[a]]
    falling found x run (y : rest) | exceeds x y = falling found y (x : run) rest
    falling found x run rest = runs ((x : run) : found) rest
    rising found x run (y : rest) | not (exceeds x y) = rising found y (x : run) rest
    rising found x run rest = let !forwards = reverse (x : run) in runs (forwards : found) rest

    mergeAll :: [[a]] -> [a]
    mergeAll [] = []
    mergeAll [xs] = xs
    mergeAll several = mergeAll (mergePairs several)

    mergePairs :: [[a]] -> [[a]]
    mergePairs (xs : ys : rest) = let !merged = merge xs ys in merged : mergePairs rest
    mergePairs rest = rest

    merge :: [a] -> [a] -> [a]
    merge [] ys = ys
    merge xs [] = xs
    merge xs@(x : moreXs) ys@(y : moreYs)
      | exceeds x y = y : merge xs moreYs
      | otherwise = x : merge moreXs ys
{-# INLINE mergeSort #-}
