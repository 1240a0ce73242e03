-- | Strict Unicode text, packed in arrays.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.Text
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes
  , compareLength, concat, concatMap, cons, copy, count, drop, dropAround, dropEnd, dropWhile
  , dropWhileEnd, elem, filter, find, findIndex, foldl, foldl', foldl1, foldl1', foldr, foldr1
  , group, groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf, isPrefixOf
  , isSuffixOf, justifyLeft, justifyRight, last, length, lines, map, mapAccumL, mapAccumR, maximum
  , minimum, null, pack, partition, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, snoc
  , span, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart, stripSuffix, tail
  , tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toLower, toTitle, toUpper, transpose
  , uncons, unfoldr, unfoldrN, unlines, unsnoc, unwords, words, zip, zipWith, empty, singleton
  , unpack
  ) where

import Data.List qualified as List
import Hsjvm.Packed.Strict qualified as Strict
import Hsjvm.Text
import Prelude hiding
  ( all, any, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1, foldr, foldr1
  , head, init, last, length, lines, map, maximum, minimum, null, replicate, reverse, scanl, scanl1
  , scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, words, zip, zipWith
  )

all, any :: (Char -> Bool) -> Text -> Bool
all = Strict.all
any = Strict.any
{-# INLINE all #-}
{-# INLINE any #-}

append :: Text -> Text -> Text
append = Strict.append

break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)
break = Strict.break
partition = Strict.partition
span = Strict.span
{-# INLINE break #-}
{-# INLINE span #-}

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn = Strict.breakOn
breakOnEnd = Strict.breakOnEnd

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll = Strict.breakOnAll

center, justifyLeft, justifyRight :: Int -> Char -> Text -> Text
center = Strict.center
justifyLeft = Strict.justifyLeft
justifyRight = Strict.justifyRight

chunksOf :: Int -> Text -> [Text]
chunksOf = Strict.chunksOf

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b
  | null shared = Nothing
  | otherwise = Just (shared, drop (length shared) a, drop (length shared) b)
  where
    shared = pack [c | (c, _) <- List.takeWhile (uncurry (==)) (zip a b)]

compareLength :: Text -> Int -> Ordering
compareLength = Strict.compareLength

concat, unlines, unwords :: [Text] -> Text
concat = Strict.concat
unlines = Strict.unlines
unwords = Strict.unwords

concatMap :: (Char -> Text) -> Text -> Text
concatMap = Strict.concatMap

cons, intersperse :: Char -> Text -> Text
cons = Strict.cons
intersperse = Strict.intersperse

copy, init, reverse, strip, stripEnd, stripStart, tail :: Text -> Text
copy = Strict.copy
init = Strict.init
reverse = Strict.reverse
strip = Strict.strip
stripEnd = Strict.stripEnd
stripStart = Strict.stripStart
tail = Strict.tail

count :: Text -> Text -> Int
count = Strict.countOccurrences

drop, dropEnd, replicate, take, takeEnd :: Int -> Text -> Text
drop = Strict.drop
dropEnd = Strict.dropEnd
replicate = Strict.repeated
take = Strict.take
takeEnd = Strict.takeEnd

dropAround, dropWhile, dropWhileEnd, filter, takeWhile :: (Char -> Bool) -> Text -> Text
dropAround = Strict.dropAround
dropWhile = Strict.dropWhile
dropWhileEnd = Strict.dropWhileEnd
filter = Strict.filter
takeWhile = Strict.takeWhile
{-# INLINE dropWhile #-}
{-# INLINE filter #-}
{-# INLINE takeWhile #-}

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = Strict.takeWhileEnd

elem :: Char -> Text -> Bool
elem = Strict.elem

find :: (Char -> Bool) -> Text -> Maybe Char
find = Strict.find

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex = Strict.findIndex
{-# INLINE findIndex #-}

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl = Strict.foldl
foldl' = Strict.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = Strict.foldl1
foldl1' = Strict.foldl1'
foldr1 = Strict.foldr1

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = Strict.foldr
{-# INLINE foldr #-}

group, inits, lines, tails, words :: Text -> [Text]
group = groupBy (==)
inits = Strict.inits
lines = Strict.lines
tails = Strict.tails
words = Strict.words

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = Strict.groupBy

head, last, maximum, minimum :: Text -> Char
head = Strict.head
last = Strict.last
maximum = Strict.maximum
minimum = Strict.minimum

intercalate :: Text -> [Text] -> Text
intercalate = Strict.intercalate

isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool
isInfixOf = Strict.isInfixOf
isPrefixOf = Strict.isPrefixOf
isSuffixOf = Strict.isSuffixOf

length :: Text -> Int
length = Strict.length

map :: (Char -> Char) -> Text -> Text
map = Strict.map
{-# INLINE map #-}

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = Strict.mapAccumL
mapAccumR = Strict.mapAccumR

null :: Text -> Bool
null = Strict.null

pack :: String -> Text
pack = Strict.pack

replace :: Text -> Text -> Text -> Text
replace = Strict.replace

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = Strict.scanl
scanr = Strict.scanr

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = Strict.scanl1
scanr1 = Strict.scanr1

snoc :: Text -> Char -> Text
snoc = Strict.snoc

split :: (Char -> Bool) -> Text -> [Text]
split = Strict.pieces
{-# INLINE split #-}

splitAt :: Int -> Text -> (Text, Text)
splitAt = Strict.splitAt

splitOn :: Text -> Text -> [Text]
splitOn = Strict.splitOn

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix = Strict.stripPrefix
stripSuffix = Strict.stripSuffix

transpose :: [Text] -> [Text]
transpose = Strict.transpose

uncons :: Text -> Maybe (Char, Text)
uncons = Strict.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr = Strict.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit step seed = fst (Strict.unfoldrN limit step seed)
{-# INLINE unfoldrN #-}

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = Strict.unsnoc
{-# INLINE unsnoc #-}

zip :: Text -> Text -> [(Char, Char)]
zip = Strict.zip

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a b = pack (Strict.zipWith f a b)

empty :: Text
empty = mempty

singleton :: Char -> Text
singleton = Strict.singleton

unpack :: Text -> String
unpack = Strict.unpack
