-- | The operations on the elements of strict strings.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Hsjvm.Packed.Strict (module Hsjvm.Packed.Strict, module Hsjvm.Packed.Slices) where

import Control.Monad (when)
import Data.Char (isSpace)
import Data.List qualified as List
import Hsjvm.Packed
import Hsjvm.Packed.Slices
import Prelude
  ( Bool (..), Char, Eq (..), IO, Int, Maybe (..), Monad (..), Num (..), Ord (..), String, flip, fst
  , mapM_, maybe, not, otherwise, quot, snd, ($!), (.)
  )

singleton :: Element s e => e -> s
singleton e = create 2 (`add` e)

pack :: Element s e => [e] -> s
pack elements = create 16 (`fill` elements)
  where
    fill !_ [] = return ()
    fill buffer (e : rest) = add buffer e >> fill buffer rest

unpack :: Element s e => s -> [e]
unpack s = prepend s []

-- | Builds the cells a block at a time, from the last to the first, so that few need a thunk.
prepend :: Element s e => s -> [e] -> [e]
prepend !s rest
  | block < units s = go block (prepend (dropUnits block s) rest)
  | otherwise = go block rest
  where
    !block = frontWidth 128 s
    go !end list
      | end == 0 = list
      | otherwise = let !e = endingAt s end in go (end - width s e) (e : list)

cons :: Element s e => e -> s -> s
cons e s = create (units s + width s e) (\buffer -> add buffer e >> addString buffer s)

snoc :: Element s e => s -> e -> s
snoc s e = create (units s + width s e) (\buffer -> addString buffer s >> add buffer e)

replicate :: Element s e => Int -> e -> s
replicate times e = repeated times (singleton e)

uncons :: Element s e => s -> Maybe (e, s)
uncons s
  | null s = Nothing
  | otherwise = let !e = startingAt s 0; !rest = dropUnits (width s e) s in Just (e, rest)
{-# INLINE uncons #-}

unsnoc :: Element s e => s -> Maybe (s, e)
unsnoc s
  | null s = Nothing
  | otherwise =
      let !e = endingAt s (units s); !rest = takeUnits (units s - width s e) s in Just (rest, e)
{-# INLINE unsnoc #-}

head, last :: Element s e => s -> e
head s = if null s then emptyFailure s "head" else startingAt s 0
last s = if null s then emptyFailure s "last" else endingAt s (units s)

foldl' :: Element s e => (a -> e -> a) -> a -> s -> a
foldl' f start !s = go start 0
  where
    go !total !at
      | at >= units s = total
      | otherwise = let !e = startingAt s at in go (f total e) (at + width s e)
{-# INLINE foldl' #-}

foldr' :: Element s e => (e -> a -> a) -> a -> s -> a
foldr' f end !s = go end (units s)
  where
    go !total !at
      | at <= 0 = total
      | otherwise = let !e = endingAt s at in go (f e total) (at - width s e)
{-# INLINE foldr' #-}

foldl :: Element s e => (a -> e -> a) -> a -> s -> a
foldl f start !s = go start 0
  where
    go total !at
      | at >= units s = total
      | otherwise = let !e = startingAt s at in go (f total e) (at + width s e)
{-# INLINE foldl #-}

foldr :: Element s e => (e -> a -> a) -> a -> s -> a
foldr f end !s = go 0
  where
    go !at
      | at >= units s = end
      | otherwise = let !e = startingAt s at in f e (go (at + width s e))
{-# INLINE foldr #-}

forEach :: Element s e => s -> (e -> IO ()) -> IO ()
forEach !s action = go 0
  where
    go !at
      | at >= units s = return ()
      | otherwise = let !e = startingAt s at in action e >> go (at + width s e)
{-# INLINE forEach #-}

reduce :: Element s e => String -> (e -> e -> e) -> s -> e
reduce caller f s = maybe (emptyFailure s caller) (\(e, rest) -> foldl' f e rest) (uncons s)
{-# INLINE reduce #-}

foldl1, foldl1', foldr1, foldr1' :: Element s e => (e -> e -> e) -> s -> e
foldl1 = reduce "foldl1"
foldl1' = reduce "foldl1'"
foldr1 f s = maybe (emptyFailure s "foldr1") (\(rest, e) -> foldr f e rest) (unsnoc s)
foldr1' f s = maybe (emptyFailure s "foldr1") (\(rest, e) -> foldr' f e rest) (unsnoc s)

maximum, minimum :: (Element s e, Ord e) => s -> e
maximum s = reduce "maximum" max s
minimum s = reduce "minimum" min s

map :: Element s e => (e -> e) -> s -> s
map f s = create (units s) (\buffer -> forEach s (\e -> add buffer $! f e))
{-# INLINE map #-}

filter :: Element s e => (e -> Bool) -> s -> s
filter keep s = create (units s) (\buffer -> forEach s (\e -> when (keep e) (add buffer e)))
{-# INLINE filter #-}

partition :: Element s e => (e -> Bool) -> s -> (s, s)
partition holds s = (filter holds s, filter (not . holds) s)

concatMap :: Element s e => (e -> s) -> s -> s
concatMap f s = create (units s) (\buffer -> forEach s (\e -> addString buffer $! f e))

intersperse :: Element s e => e -> s -> s
intersperse separator = pack . List.intersperse separator . unpack

transpose :: Packed s => [s] -> [s]
transpose = List.map concat . List.transpose . List.map (chunksOf 1)

scanl, scanr :: Element s e => (e -> e -> e) -> e -> s -> s
scanl f start = pack . List.scanl f start . unpack
scanr f end = reverse . scanl (flip f) end . reverse

scanl1, scanr1 :: Element s e => (e -> e -> e) -> s -> s
scanl1 f = pack . List.scanl1 f . unpack
scanr1 f = reverse . scanl1 (flip f) . reverse

mapAccumL, mapAccumR :: Element s e => (a -> e -> (a, e)) -> a -> s -> (a, s)
mapAccumL f start s = case createWith (units s) (\buffer -> go buffer start 0) of
  (result, final) -> (final, result)
  where
    go buffer state !at
      | at >= units s = return state
      | !e <- startingAt s at, (next, new) <- f state e =
          add buffer new >> go buffer next (at + width s e)
mapAccumR f start s = case mapAccumL f start (reverse s) of
  (final, result) -> (final, reverse result)

unfoldr :: Element s e => (a -> Maybe (e, a)) -> a -> s
unfoldr step = pack . List.unfoldr step

-- | Also gives the seed, if the limit was reached.
unfoldrN :: Element s e => Int -> (a -> Maybe (e, a)) -> a -> (s, Maybe a)
unfoldrN limit step start = createWith (max 0 (min limit 4096)) (\buffer -> go buffer limit start)
  where
    go buffer !room seed
      | room <= 0 = return (Just seed)
      | otherwise = case step seed of
          Nothing -> return Nothing
          Just (e, next) -> add buffer e >> go buffer (room - 1) next
{-# INLINE unfoldrN #-}

-- | The first position from this one whose element fails the test, or the end.
skipForwards :: Element s e => (e -> Bool) -> s -> Int -> Int
skipForwards holds !s = go
  where
    go !at
      | at < units s, !e <- startingAt s at, holds e = go (at + width s e)
      | otherwise = at
{-# INLINE skipForwards #-}

-- | Where the longest suffix that passes the test starts.
skipBackwards :: Element s e => (e -> Bool) -> s -> Int
skipBackwards holds !s = go (units s)
  where
    go !at
      | at > 0, !e <- endingAt s at, holds e = go (at - width s e)
      | otherwise = at
{-# INLINE skipBackwards #-}

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: Element s e => (e -> Bool) -> s -> s
takeWhile holds s = takeUnits (skipForwards holds s 0) s
dropWhile holds s = dropUnits (skipForwards holds s 0) s
takeWhileEnd holds s = dropUnits (skipBackwards holds s) s
dropWhileEnd holds s = takeUnits (skipBackwards holds s) s
dropAround holds s = dropWhileEnd holds (dropWhile holds s)
{-# INLINE takeWhile #-}
{-# INLINE dropWhile #-}

span, break, spanEnd, breakEnd :: Element s e => (e -> Bool) -> s -> (s, s)
span holds s = splitUnits (skipForwards holds s 0) s
break stop s = span (\e -> not (stop e)) s
spanEnd holds s = splitUnits (skipBackwards holds s) s
breakEnd stop = spanEnd (not . stop)
{-# INLINE span #-}
{-# INLINE break #-}

all, any :: Element s e => (e -> Bool) -> s -> Bool
all holds s = skipForwards holds s 0 == units s
any holds s = not (all (\e -> not (holds e)) s)
{-# INLINE all #-}
{-# INLINE any #-}

elem, notElem :: (Element s e, Eq e) => e -> s -> Bool
elem !e s = any (== e) s
notElem e s = not (elem e s)

find :: Element s e => (e -> Bool) -> s -> Maybe e
find holds s = uncons (dropWhile (not . holds) s) >>= Just . fst

findIndex, findIndexEnd :: Element s e => (e -> Bool) -> s -> Maybe Int
findIndex holds s = case break holds s of
  (before, rest) -> if null rest then Nothing else Just $! length before
findIndexEnd holds s = case breakEnd holds s of
  (through, _) -> if null through then Nothing else Just $! length through - 1
{-# INLINE findIndex #-}

findIndices :: Element s e => (e -> Bool) -> s -> [Int]
findIndices holds = List.findIndices holds . unpack

elemIndex, elemIndexEnd :: (Element s e, Eq e) => e -> s -> Maybe Int
elemIndex !e s = findIndex (== e) s
elemIndexEnd e = findIndexEnd (== e)

elemIndices :: (Element s e, Eq e) => e -> s -> [Int]
elemIndices e = findIndices (== e)

count :: (Element s e, Eq e) => e -> s -> Int
count !wanted s = foldl' (\total e -> if e == wanted then total + 1 else total) 0 s

-- | The pieces between separators. An empty string has one piece.
pieces :: Element s e => (e -> Bool) -> s -> [s]
pieces separates = go
  where
    go !s = case break separates s of
      (piece, rest) -> if null rest then [piece] else piece : go (drop 1 rest)
{-# INLINE pieces #-}

splitWith :: Element s e => (e -> Bool) -> s -> [s]
splitWith separates s = if null s then [] else pieces separates s
{-# INLINE splitWith #-}

split :: (Element s e, Eq e) => e -> s -> [s]
split !separator s = splitWith (== separator) s

groupBy :: Element s e => (e -> e -> Bool) -> s -> [s]
groupBy same s
  | null s = []
  | !e <- startingAt s 0, (run, rest) <- splitUnits (skipForwards (same e) s (width s e)) s =
      run : groupBy same rest

zip :: Element s e => s -> s -> [(e, e)]
zip = zipWith (,)

zipWith :: Element s e => (e -> e -> a) -> s -> s -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

unzip :: Element s e => [(e, e)] -> (s, s)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))

lines, words :: Element s Char => s -> [s]
lines s
  | null s = []
  | (line, rest) <- break (== '\n') s = line : lines (drop 1 rest)
words s
  | start >= units s = []
  | otherwise = let !word = slice start (end - start) s in word : words (dropUnits end s)
  where
    !start = skipForwards isSpace s 0
    !end = skipForwards (not . isSpace) s start

unlines, unwords :: Element s Char => [s] -> s
unlines rows =
  create (totalUnits 1 rows) (\buffer -> mapM_ (\s -> addString buffer s >> add buffer '\n') rows)
unwords = intercalate (singleton ' ')

strip, stripStart, stripEnd :: Element s Char => s -> s
strip s = stripEnd (stripStart s)
stripStart s = dropWhile isSpace s
stripEnd s = takeUnits (skipBackwards isSpace s) s

justifyLeft, justifyRight, center :: Element s e => Int -> e -> s -> s
justifyLeft goal padding s = append s (replicate (goal - length s) padding)
justifyRight goal padding s = append (replicate (goal - length s) padding) s
center goal padding s = concat [replicate (missing - right) padding, s, replicate right padding]
  where
    missing = goal - length s
    right = missing `quot` 2
