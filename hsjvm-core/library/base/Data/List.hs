-- | Operations on lists.
module Data.List
  ( (++), head, last, tail, init, uncons, singleton, null, length
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations
  , foldl, foldl', foldl1, foldl1', foldr, foldr1
  , concat, concatMap, and, or, any, all, sum, product, maximum, minimum, maximumBy, minimumBy
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf
  , elem, notElem, lookup, find, filter, partition
  , (!!), elemIndex, elemIndices, findIndex, findIndices
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, module Hsjvm.WideZip
  , lines, words, unlines, unwords
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
  , sort, sortBy, sortOn, insert, insertBy
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable (find, foldl', maximumBy, minimumBy)
import Data.Traversable (mapAccumL, mapAccumR)
import Hsjvm.Base (build)
import Hsjvm.List (emptyListError, reduceList)
import Hsjvm.Sort
import Hsjvm.WideZip

infix 5 \\

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

singleton :: a -> [a]
singleton x = [x]

-- * Transformations

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : go others
  where
    go [] = []
    go (x : xs) = separator : x : go xs

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ go others
  where
    go [] = []
    go (xs : rest) = separator ++ xs ++ go rest

intercalateFused :: [a] -> [[a]] -> [a]
intercalateFused separator lists = build $ \cons nil ->
  let go first others = foldr cons (after others) first
      after [] = nil
      after (next : others) = foldr cons (go next others) separator
  in case lists of
    [] -> nil
    first : others -> go first others
{-# INLINE intercalateFused #-}
{-# FUSED intercalate intercalateFused #-}

transpose :: [[a]] -> [[a]]
transpose [] = []
transpose ([] : rows) = transpose rows
transpose ((x : xs) : rows) = (x : [y | y : _ <- rows]) : transpose (xs : [ys | _ : ys <- rows])

subsequences :: [a] -> [[a]]
subsequences list = [] : inhabited list
  where
    inhabited [] = []
    inhabited (x : xs) = [x] : extended x (inhabited xs)
    extended _ [] = []
    extended x (ys : others) = ys : (x : ys) : extended x others

-- | All permutations of each prefix come before any that moves a later element.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving before (x : after) = foldr (insertions id) (moving (x : before) after) earlier
      where
        earlier = permutations before
        insertions _ [] later = later
        insertions front ys@(y : rest) later =
          front (x : ys ++ after) : insertions (front . (y :)) rest later

-- * Folds and unfolds

foldl1' :: (a -> a -> a) -> [a] -> a
foldl1' step list = reduceList (emptyListError "foldl1'") step list
{-# INLINE foldl1' #-}

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' step !acc list = acc : case list of
  [] -> []
  x : xs -> scanl' step (step acc x) xs

iterate' :: (a -> a) -> a -> [a]
iterate' f x = let !next = f x in x : iterate' f next

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step start = build (\cons nil ->
  let go seed = case step seed of
        Nothing -> nil
        Just (x, next) -> cons x (go next)
  in go start)
{-# INLINE unfoldr #-}

-- * Sublists

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd skip xs = foldr (\x rest -> if skip x && null rest then [] else x : rest) [] xs

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] ys = Just ys
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

group :: Eq a => [a] -> [[a]]
group xs = groupBy (==) xs

groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy same (x : xs) = let (alike, rest) = span (same x) xs in (x : alike) : groupBy same rest

inits :: [a] -> [[a]]
inits list = [] : go 1 list
  where
    go !_ [] = []
    go count (_ : xs) = take count list : go (count + 1) xs

tails :: [a] -> [[a]]
tails list = build (\cons nil ->
  let go xs = cons xs (case xs of { [] -> nil; _ : rest -> go rest })
  in go list)
{-# INLINE tails #-}

isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys

isSuffixOf suffix list = lead suffix list
  where
    -- One pointer runs ahead by the length of the suffix, and then both move until it ends.
    lead [] ahead = follow ahead list
    lead _ [] = False
    lead (_ : xs) (_ : ahead) = lead xs ahead
    follow (_ : ahead) (_ : behind) = follow ahead behind
    follow _ behind = suffix == behind

isInfixOf needle haystack = isPrefixOf needle haystack || case haystack of
  [] -> False
  _ : rest -> isInfixOf needle rest

isSubsequenceOf [] _ = True
isSubsequenceOf _ [] = False
isSubsequenceOf wanted@(x : xs) (y : ys) = isSubsequenceOf (if x == y then xs else wanted) ys

-- * Searching

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs)
  | test x = let (yes, no) = partition test xs in (x : yes, no)
  | otherwise = let (yes, no) = partition test xs in (yes, x : no)

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted xs = findIndex (wanted ==) xs

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted xs = findIndices (wanted ==) xs

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test list = go 0 list
  where
    go !_ [] = Nothing
    go position (x : xs) = if test x then Just position else go (position + 1) xs
{-# INLINE findIndex #-}

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test list = go 0 list
  where
    go !_ [] = []
    go position (x : xs) = if test x then position : go (position + 1) xs else go (position + 1) xs
{-# INLINE findIndices #-}

-- * Lists as sets

nub :: Eq a => [a] -> [a]
nub xs = nubBy (==) xs

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same list = go [] list
  where
    go _ [] = []
    go seen (x : xs) = if any (`same` x) seen then go seen xs else x : go (x : seen) xs
{-# INLINE nubBy #-}

delete :: Eq a => a -> [a] -> [a]
delete _ [] = []
delete x (y : ys) = if x == y then ys else y : delete x ys

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same x (y : ys) = if same x y then ys else y : deleteBy same x ys

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
xs \\ ys = foldl (flip delete) xs ys
union xs ys = xs ++ (nub ys \\ xs)
intersect xs ys = intersectBy (==) xs ys

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same xs ys = foldl (flip (deleteBy same)) xs ys
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else [x | x <- xs, any (same x) ys]
{-# INLINE intersectBy #-}

-- * Ordered lists

insert :: Ord a => a -> [a] -> [a]
insert x xs = insertBy compare x xs

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order x list = go list
  where
    go (y : ys) | GT <- order x y = y : go ys
    go ys = x : ys
{-# INLINE insertBy #-}

-- * Counting in any type

genericLength :: Num i => [a] -> i
genericLength [] = 0
genericLength (_ : xs) = 1 + genericLength xs

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake n list
  | n > 0, x : xs <- list = x : genericTake (n - 1) xs
  | otherwise = []
genericDrop n list
  | n > 0, _ : xs <- list = genericDrop (n - 1) xs
  | otherwise = list

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt n list
  | n > 0, x : xs <- list = let (front, back) = genericSplitAt (n - 1) xs in (x : front, back)
  | otherwise = ([], list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex [] _ = errorWithoutStackTrace "List.genericIndex: index too large."
genericIndex (x : xs) n
  | n == 0 = x
  | n > 0 = genericIndex xs (n - 1)
  | otherwise = errorWithoutStackTrace "List.genericIndex: negative argument."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate n x = genericTake n (repeat x)
