{-# LANGUAGE NoImplicitPrelude #-}

-- | The Prelude's functions on lists. Those that the Prelude generalises to any 'Foldable' have
-- the suffix @List@. The last section has the forms in which they fuse.
module Hsjvm.List where

import Hsjvm.Base
import Hsjvm.Char (isSpace)

infixl 9 !!

emptyListError :: String -> a
emptyListError function = errorWithoutStackTrace ("Prelude." ++ function ++ ": empty list")
{-# NOINLINE emptyListError #-}

-- Note [Runs of ready cells]
-- Splitting a list lazily costs a pair and three thunks for each cell. Cells that are evaluated
-- already can be looked at without changing what the program evaluates, so a short run of them is
-- split off at once, and only the run pays that cost.

foreign import prim "reference.isReady" isReady :: a -> Bool

longestRun :: Int
longestRun = 64

-- | Puts at least one evaluated cell from the start of a list in front of another list.
copyCells :: Int -> [a] -> [a] -> [a]
copyCells _ [] end = end
copyCells count (x : xs) end
  | count == 1 = x : end
  | otherwise = let !rest = copyCells (count - 1) xs end in x : rest

-- * Taking lists apart

head :: [a] -> a
head (x : _) = x
head [] = emptyListError "head"

tail :: [a] -> [a]
tail (_ : xs) = xs
tail [] = emptyListError "tail"

last :: [a] -> a
last [x] = x
last (_ : xs) = last xs
last [] = emptyListError "last"

init :: [a] -> [a]
init [] = emptyListError "init"
init (first : others) = go first others
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

(!!) :: [a] -> Int -> a
list !! index
  | index < 0 = errorWithoutStackTrace "Prelude.!!: negative index"
  | otherwise = go list index
  where
    go :: [a] -> Int -> a
    go [] !_ = errorWithoutStackTrace "Prelude.!!: index too large"
    go (x : xs) n = if n == 0 then x else go xs (n - 1)

nullList :: [a] -> Bool
nullList [] = True
nullList (_ : _) = False

-- * Folds

lengthList :: [a] -> Int
lengthList list = go list 0
  where
    go :: [a] -> Int -> Int
    go [] !n = n
    go (_ : xs) !n = go xs (n + 1)

foldlList :: (b -> a -> b) -> b -> [a] -> b
foldlList step start list = go start list
  where
    go acc [] = acc
    go acc (x : xs) = go (step acc x) xs
{-# INLINE foldlList #-}

foldlList' :: (b -> a -> b) -> b -> [a] -> b
foldlList' step start list = go start list
  where
    go !acc [] = acc
    go !acc (x : xs) = go (step acc x) xs
{-# INLINE foldlList' #-}

foldl1List :: (a -> a -> a) -> [a] -> a
foldl1List step (x : xs) = foldlList step x xs
foldl1List _ [] = emptyListError "foldl1"
{-# INLINE foldl1List #-}

-- | A strict left fold that starts from the first element, with a result for the empty list.
reduceList :: a -> (a -> a -> a) -> [a] -> a
reduceList _ step (x : xs) = foldlList' step x xs
reduceList ifEmpty _ [] = ifEmpty
{-# INLINE reduceList #-}

foldr1List :: (a -> a -> a) -> [a] -> a
foldr1List _ [] = emptyListError "foldr1"
foldr1List step (first : others) = go first others
  where
    go x [] = x
    go x (y : ys) = step x (go y ys)
{-# INLINE foldr1List #-}

sumList, productList :: Num a => [a] -> a
sumList list = foldlList' (+) 0 list
productList list = foldlList' (*) 1 list
{-# INLINE sumList #-}
{-# INLINE productList #-}

maximumList, minimumList :: Ord a => [a] -> a
maximumList list = reduceList (emptyListError "maximum") max list
minimumList list = reduceList (emptyListError "minimum") min list
{-# INLINE maximumList #-}
{-# INLINE minimumList #-}

reverse :: [a] -> [a]
reverse list = reverseOnto list []

reverseOnto :: [a] -> [a] -> [a]
reverseOnto [] done = done
reverseOnto (x : xs) done = reverseOnto xs (x : done)

-- * Searching

elemList :: Eq a => a -> [a] -> Bool
elemList _ [] = False
elemList wanted (x : xs) = if wanted == x then True else elemList wanted xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

-- * Scans

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl step acc list = acc : case list of
  [] -> []
  x : xs -> scanl step (step acc x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr step end (x : xs) = let later = scanr step end xs in step x (head later) : later

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 step (x : xs) = let later = scanr1 step xs in step x (head later) : later

-- * Building lists

iterate :: (a -> a) -> a -> [a]
iterate f x = x : iterate f (f x)

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate n x = if n <= 0 then [] else x : replicate (n - 1) x

cycle :: [a] -> [a]
cycle [] = emptyListError "cycle"
cycle xs = let ring = xs ++ ring in ring

-- * Prefixes and suffixes

take :: Int -> [a] -> [a]
take n list
  | n <= 0 = []
  | otherwise = case list of
      [] -> []
      x : xs -> if n == 1 then [x] else x : take (n - 1) xs

drop :: Int -> [a] -> [a]
drop n list
  | n <= 0 = list
  | otherwise = case list of
      [] -> []
      _ : xs -> drop (n - 1) xs

splitAt :: Int -> [a] -> ([a], [a])
splitAt n list
  | n <= 0 = ([], list)
  | otherwise = case list of
      [] -> ([], [])
      _ : xs -> scan 1 xs
  where
    -- See Note [Runs of ready cells].
    scan !count rest
      | count == n = let !front = copyCells count list [] in (front, rest)
      | count < longestRun, isReady rest, _ : later <- rest = scan (count + 1) later
      | otherwise =
          let (front, back) = splitAt (n - count) rest
              !start = copyCells count list front
          in (start, back)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile _ [] = []
takeWhile keep (x : xs) = if keep x then x : takeWhile keep xs else []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile _ [] = []
dropWhile skip list@(x : xs) = if skip x then dropWhile skip xs else list

span :: (a -> Bool) -> [a] -> ([a], [a])
span _ [] = ([], [])
span keep list@(x : xs)
  | keep x = let (front, back) = span keep xs in (x : front, back)
  | otherwise = ([], list)

break :: (a -> Bool) -> [a] -> ([a], [a])
break _ [] = ([], [])
break stop list@(x : xs)
  | stop x = ([], list)
  | otherwise = let (front, back) = break stop xs in (x : front, back)

-- * Zips

zip :: [a] -> [b] -> [(a, b)]
zip (a : as) (b : bs) = (a, b) : zip as bs
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (a : as) (b : bs) (c : cs) = (a, b, c) : zip3 as bs cs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (a : as) (b : bs) = f a b : zipWith f as bs
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (a : as) (b : bs) (c : cs) = f a b c : zipWith3 f as bs cs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip ((a, b) : rest) = let (as, bs) = unzip rest in (a : as, b : bs)

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 ((a, b, c) : rest) = let (as, bs, cs) = unzip3 rest in (a : as, b : bs, c : cs)

-- * Lines and words

lines :: String -> [String]
lines [] = []
lines text = let (line, others) = firstLine text in line : others
  where
    firstLine :: String -> (String, [String])
    firstLine [] = ([], [])
    firstLine ('\n' : rest) = ([], lines rest)
    firstLine start@(_ : second) = scan 1 second
      where
        -- See Note [Runs of ready cells].
        scan !count rest
          | count < longestRun, isReady rest, c : later <- rest, isReady c =
              if c /= '\n' then scan (count + 1) later
              else let !line = copyCells count start [] in (line, lines later)
          | otherwise =
              let (end, others) = firstLine rest
                  !line = copyCells count start end
              in (line, others)

unlines :: [String] -> String
unlines [] = []
unlines (line : others) = line ++ '\n' : unlines others

words :: String -> [String]
words [] = []
words (first : text)
  | isSpace first = words text
  | otherwise = (first : takeWord text) : afterWord text
  where
    takeWord (c : cs) | not (isSpace c) = c : takeWord cs
    takeWord _ = []
    afterWord [] = []
    afterWord (c : cs) = if isSpace c then words cs else afterWord cs

unwords :: [String] -> String
unwords [] = []
unwords (first : others) = first ++ go others
  where
    go [] = []
    go (word : rest) = ' ' : (word ++ go rest)

-- * Fused forms

-- A consumer that carries state folds the list into a function of that state. Each such function
-- is applied once, and saying so with 'oneShot' lets the optimiser make a loop of the fold.

foldlFused, foldlFused' :: (b -> a -> b) -> b -> [a] -> b
foldlFused step start list = foldrList (\x rest -> oneShot (\acc -> rest (step acc x))) id list start
foldlFused' step start list =
  foldrList (\x rest -> oneShot (\ !acc -> rest (step acc x))) id list start
{-# INLINE foldlFused #-}
{-# INLINE foldlFused' #-}
{-# FUSED foldlList foldlFused #-}
{-# FUSED foldlList' foldlFused' #-}

lengthFused :: [a] -> Int
lengthFused list = foldlFused' (\count _ -> count + 1) 0 list
{-# INLINE lengthFused #-}
{-# FUSED lengthList lengthFused #-}

reduceFused :: a -> (a -> a -> a) -> [a] -> a
reduceFused ifEmpty step list = foldrList include (\ !_ acc -> acc) list False ifEmpty
  where
    include x rest = oneShot $ \ !hasBegun -> oneShot $ \acc ->
      rest True $! (if hasBegun then step acc x else x)
{-# INLINE reduceFused #-}
{-# FUSED reduceList reduceFused #-}

elemFused :: Eq a => a -> [a] -> Bool
elemFused wanted list = foldrList (\x rest -> wanted == x || rest) False list
{-# INLINE elemFused #-}
{-# FUSED elemList elemFused #-}

nullFused :: [a] -> Bool
nullFused list = foldrList (\_ _ -> False) True list
{-# INLINE nullFused #-}
{-# FUSED nullList nullFused #-}

filterFused :: (a -> Bool) -> [a] -> [a]
filterFused keep list =
  build (\cons nil -> foldrList (\x rest -> if keep x then cons x rest else rest) nil list)
{-# INLINE filterFused #-}
{-# FUSED filter filterFused #-}

iterateFused :: (a -> a) -> a -> [a]
iterateFused f start = build (\cons _ -> let go x = cons x (go (f x)) in go start)
{-# INLINE iterateFused #-}
{-# FUSED iterate iterateFused #-}

replicateFused :: Int -> a -> [a]
replicateFused count x =
  build (\cons nil -> let go n = if n <= (0 :: Int) then nil else cons x (go (n - 1)) in go count)
{-# INLINE replicateFused #-}
{-# FUSED replicate replicateFused #-}

takeFused :: Int -> [a] -> [a]
takeFused count list = build $ \cons nil ->
  let step x rest = oneShot (\ !n -> cons x (if n == (1 :: Int) then nil else rest (n - 1)))
  in if count <= 0 then nil else foldrList step (\ !_ -> nil) list count
{-# INLINE takeFused #-}
{-# FUSED take takeFused #-}

takeWhileFused :: (a -> Bool) -> [a] -> [a]
takeWhileFused keep list =
  build (\cons nil -> foldrList (\x rest -> if keep x then cons x rest else nil) nil list)
{-# INLINE takeWhileFused #-}
{-# FUSED takeWhile takeWhileFused #-}

zipFused :: [a] -> [b] -> [(a, b)]
zipFused as bs = zipWith (,) as bs
{-# INLINE zipFused #-}
{-# FUSED zip zipFused #-}

zipWithFused :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWithFused f as bs = build $ \cons nil ->
  let step a rest = oneShot $ \others -> case others of
        [] -> nil
        b : later -> cons (f a b) (rest later)
  in foldrList step (\_ -> nil) as bs
{-# INLINE zipWithFused #-}
{-# FUSED zipWith zipWithFused #-}

-- | Like 'zipWith', this looks at each cell of the first list before that of the second.
zipWithSecondFused :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWithSecondFused f as bs = build $ \cons nil ->
  let step b rest = oneShot $ \ !cell -> case cell of
        [] -> nil
        a : later -> cons (f a b) (if nullList later then nil else rest later)
  in if nullList as then nil else foldrList step (\ !_ -> nil) bs as
{-# INLINE zipWithSecondFused #-}
{-# FUSED zipWithFused zipWithSecondFused #-}

zip3Fused :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3Fused as bs cs = zipWith3 (,,) as bs cs
{-# INLINE zip3Fused #-}
{-# FUSED zip3 zip3Fused #-}

zipWith3Fused :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3Fused f as bs cs = build $ \cons nil ->
  let step a rest = oneShot $ \seconds -> oneShot $ \thirds -> case (seconds, thirds) of
        (b : bs', c : cs') -> cons (f a b c) (rest bs' cs')
        _ -> nil
  in foldrList step (\_ _ -> nil) as bs cs
{-# INLINE zipWith3Fused #-}
{-# FUSED zipWith3 zipWith3Fused #-}

scanlFused :: (b -> a -> b) -> b -> [a] -> [b]
scanlFused step start list = build $ \cons nil ->
  let advance x rest = oneShot (\acc -> let next = step acc x in cons next (rest next))
  in cons start (foldrList advance (\_ -> nil) list start)
{-# INLINE scanlFused #-}
{-# FUSED scanl scanlFused #-}

unlinesFused :: [String] -> String
unlinesFused list =
  build (\cons nil -> foldrList (\line rest -> foldrList cons (cons '\n' rest) line) nil list)
{-# INLINE unlinesFused #-}
{-# FUSED unlines unlinesFused #-}

unwordsFused :: [String] -> String
unwordsFused list = build $ \cons nil ->
  let go word others = foldrList cons (after others) word
      after [] = nil
      after (next : others) = cons ' ' (go next others)
  in case list of
    [] -> nil
    first : others -> go first others
{-# INLINE unwordsFused #-}
{-# FUSED unwords unwordsFused #-}
