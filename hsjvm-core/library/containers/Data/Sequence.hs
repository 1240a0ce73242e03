{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Finite sequences, with quick access to both ends and logarithmic cuts and joins.
module Data.Sequence
  ( Seq (Empty, (:<|), (:|>))
    -- * Construction
  , empty, singleton, (<|), (|>), (><), fromList, fromFunction, fromArray
  , replicate, replicateA, replicateM, cycleTaking, iterateN, unfoldr, unfoldl
    -- * Deconstruction
  , null, length, ViewL (..), viewl, ViewR (..), viewr
    -- * Scans and sublists
  , scanl, scanl1, scanr, scanr1, tails, inits, chunksOf
  , takeWhileL, takeWhileR, dropWhileL, dropWhileR, spanl, spanr, breakl, breakr, partition, filter
    -- * Sorting
  , sort, sortBy, sortOn, unstableSort, unstableSortBy, unstableSortOn
    -- * By position
  , lookup, (!?), index, adjust, adjust', update, take, drop, insertAt, deleteAt, splitAt
  , elemIndexL, elemIndicesL, elemIndexR, elemIndicesR
  , findIndexL, findIndicesL, findIndexR, findIndicesR
    -- * Folds and transformations
  , foldMapWithIndex, foldlWithIndex, foldrWithIndex
  , mapWithIndex, traverseWithIndex, reverse, intersperse
  , zip, zipWith, zip3, zipWith3, zip4, zipWith4, unzip, unzipWith
  ) where

import Control.Monad.Zip (mzipWith)
import Data.Array (Array, Ix, elems)
import Data.Foldable (fold, foldl', toList)
import Data.List qualified as List
import Data.Maybe (listToMaybe)
import Hsjvm.Containers.Support
import Hsjvm.Sequence.Buffered
import Hsjvm.Sequence.Instances
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt
  , take, unzip, zip, zip3, zipWith, zipWith3
  )

infixr 5 <|, ><, :<, :<|
infixl 5 |>, :>, :|>

pattern Empty :: Seq a
pattern Empty <- (null -> True)
  where
    Empty = nil

pattern (:<|) :: a -> Seq a -> Seq a
pattern first :<| rest <- (viewl -> first :< rest)
  where
    first :<| rest = first <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> final <- (viewr -> rest :> final)
  where
    rest :|> final = rest |> final

{-# COMPLETE Empty, (:<|) #-}
{-# COMPLETE Empty, (:|>) #-}

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

viewl :: Seq a -> ViewL a
viewl tree
  | null tree = EmptyL
  | Stored a <- elementAt 0 tree = (a :<) $! dropFirst tree
{-# INLINE viewl #-}

viewr :: Seq a -> ViewR a
viewr tree
  | null tree = EmptyR
  | Stored a <- elementAt (size tree - 1) tree = (:> a) $! dropLast tree
{-# INLINE viewr #-}

empty :: Seq a
empty = nil

singleton :: a -> Seq a
singleton a = snoc nil a

(<|) :: a -> Seq a -> Seq a
(<|) = cons

(|>) :: Seq a -> a -> Seq a
(|>) = snoc

(><) :: Seq a -> Seq a -> Seq a
(><) = append

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count f
  | count < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = generate count f

fromArray :: Ix i => Array i a -> Seq a
fromArray = fromList . elems

nonNegative :: String -> Int -> Int
nonNegative name count
  | count < 0 = error (name ++ " takes a nonnegative integer argument")
  | otherwise = count

replicate :: Int -> a -> Seq a
replicate count a = replicated (nonNegative "replicate" count) a

replicateA, replicateM :: Applicative f => Int -> f a -> f (Seq a)
replicateA count action = sequenceA (replicated (nonNegative "replicateA" count) action)
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count tree
  | count <= size tree = take count tree
  | null tree = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = cycleTaking count (tree >< tree)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count f = fromList . List.take (nonNegative "iterateN" count) . iterate f

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr step = fromList . List.unfoldr step

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl step = go nil
  where
    go !tree seed = maybe tree (\(next, a) -> go (a <| tree) next) (step seed)

null :: Seq a -> Bool
null tree = size tree == 0

length :: Seq a -> Int
length = size

viaList :: ([a] -> [b]) -> Seq a -> Seq b
viaList f = fromList . f . toList

backwards :: Seq a -> [a]
backwards = foldl (flip (:)) []

scanl :: (b -> a -> b) -> b -> Seq a -> Seq b
scanl f start = viaList (List.scanl f start)

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr f end = reverse . fromList . List.scanl (flip f) end . backwards

scanl1, scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 f (first :<| rest) = scanl f first rest
scanl1 _ Empty = error "scanl1 takes a nonempty sequence as an argument"
scanr1 f (rest :|> final) = scanr f final rest
scanr1 _ Empty = error "scanr1 takes a nonempty sequence as an argument"

tails, inits :: Seq a -> Seq (Seq a)
tails tree = fromFunction (size tree + 1) (`drop` tree)
inits tree = fromFunction (size tree + 1) (`take` tree)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width tree
  | null tree = nil
  | width > 0 = fromFunction ((size tree - 1) `quot` width + 1) chunk
  | otherwise =
      error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  where
    chunk i = take width (drop (i * width) tree)

takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter :: (a -> Bool) -> Seq a -> Seq a
takeWhileL holds = fst . spanl holds
takeWhileR holds = fst . spanr holds
dropWhileL holds = snd . spanl holds
dropWhileR holds = snd . spanr holds
filter keep = foldl' (\kept a -> if keep a then kept |> a else kept) nil

spanl, spanr, breakl, breakr, partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl holds = breakl (not . holds)
spanr holds = breakr (not . holds)
breakl stop tree = maybe (tree, nil) (`splitAt` tree) (findIndexL stop tree)
breakr stop tree = maybe (tree, nil) (\i -> swap (splitAt (i + 1) tree)) (findIndexR stop tree)
  where
    swap (front, back) = (back, front)
partition holds = toTuple . foldl' place (Pair nil nil)
  where
    place (Pair yes no) a = if holds a then Pair (yes |> a) no else Pair yes (no |> a)

sort, unstableSort :: Ord a => Seq a -> Seq a
sort = viaList List.sort
unstableSort = sort

sortBy, unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order = viaList (List.sortBy order)
unstableSortBy = sortBy

sortOn, unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn key = viaList (List.sortOn key)
unstableSortOn = sortOn

has :: Seq a -> Int -> Bool
has tree i = 0 <= i && i < size tree
{-# INLINE has #-}

lookup :: Int -> Seq a -> Maybe a
lookup i tree
  | tree `has` i, Stored a <- elementAt i tree = Just a
  | otherwise = Nothing
{-# INLINE lookup #-}

(!?) :: Seq a -> Int -> Maybe a
tree !? i = lookup i tree
{-# INLINE (!?) #-}

index :: Seq a -> Int -> a
index tree i
  | tree `has` i, Stored a <- elementAt i tree = a
  | otherwise = error ("index out of bounds in call to: Data.Sequence.index " ++ show i)

update :: Int -> a -> Seq a -> Seq a
update i a tree = if tree `has` i then replace i a tree else tree

adjust, adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust f i tree = maybe tree (\old -> replace i (f old) tree) (lookup i tree)
adjust' f i tree = maybe tree (\old -> (replace i $! f old) tree) (lookup i tree)
{-# INLINE adjust #-}
{-# INLINE adjust' #-}

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count tree = toTuple (Pair (take count tree) (drop count tree))

deleteAt :: Int -> Seq a -> Seq a
deleteAt i tree = if tree `has` i then take i tree >< drop (i + 1) tree else tree

insertAt :: Int -> a -> Seq a -> Seq a
insertAt i a tree = (take i tree |> a) >< drop i tree

elemIndexL, elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexL a = findIndexL (a ==)
elemIndexR a = findIndexR (a ==)

elemIndicesL, elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesL a = findIndicesL (a ==)
elemIndicesR a = findIndicesR (a ==)

findIndexL, findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL holds = listToMaybe . findIndicesL holds
findIndexR holds = listToMaybe . findIndicesR holds

findIndicesL, findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesL holds = List.findIndices holds . toList
findIndicesR holds tree = map (size tree - 1 -) (List.findIndices holds (backwards tree))

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex f = fold . List.zipWith f [0 ..] . toList

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex f start tree =
  foldl (\before a !i -> f (before (i - 1)) i a) (const start) tree (size tree - 1)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex f end tree = foldr (\a after !i -> f i a (after (i + 1))) (const end) tree 0

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex f = mapElements (\i a -> Stored (f i a))

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex f = sequenceA . mapWithIndex f

reverse :: Seq a -> Seq a
reverse = mirror

intersperse :: a -> Seq a -> Seq a
intersperse separator = viaList (List.intersperse separator)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith = mzipWith

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 f as bs = zipWith id (zipWith f as bs)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 f as bs cs = zipWith id (zipWith3 f as bs cs)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith f = unzip . fmap f
