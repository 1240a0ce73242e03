-- | Unicode text as a lazy list of packed chunks.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes
  , compareLength, concat, concatMap, cons, count, cycle, drop, dropAround, dropEnd, dropWhile
  , dropWhileEnd, elem, filter, find, foldl, foldl', foldl1, foldl1', foldr, foldr1, fromChunks
  , fromStrict, group, groupBy, head, index, init, inits, intercalate, intersperse, isInfixOf
  , isPrefixOf, isSuffixOf, iterate, justifyLeft, justifyRight, last, length, lines, map, mapAccumL
  , mapAccumR, maximum, minimum, null, pack, partition, repeat, replace, replicate, reverse, scanl
  , scanl1, scanr, scanr1, singleton, snoc, span, split, splitAt, splitOn, strip, stripEnd
  , stripPrefix, stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd
  , toCaseFold, toChunks, toLower, toStrict, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN
  , unlines, unpack, unsnoc, unwords, words, zip, zipWith, empty, foldlChunks, foldrChunks
  ) where

import Data.Int (Int64)
import Data.List qualified as List
import Hsjvm.Packed qualified as Packed
import Hsjvm.Packed.Lazy qualified as Lazy
import Hsjvm.Text qualified as Strict
import Hsjvm.Text.Lazy
import Prelude hiding
  ( all, any, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl, foldl1, foldr
  , foldr1, head, init, iterate, last, length, lines, map, maximum, minimum, null, repeat, replicate
  , reverse, scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords
  , words, zip, zipWith
  )

all, any :: (Char -> Bool) -> Text -> Bool
all = Lazy.all
any = Lazy.any

append :: Text -> Text -> Text
append = Lazy.append

break, partition, span :: (Char -> Bool) -> Text -> (Text, Text)
break = Lazy.break
partition = Lazy.partition
span = Lazy.span

breakOn, breakOnEnd :: Text -> Text -> (Text, Text)
breakOn = Lazy.breakOn
breakOnEnd = Lazy.breakOnEnd

breakOnAll :: Text -> Text -> [(Text, Text)]
breakOnAll = Lazy.breakOnAll

center, justifyLeft, justifyRight :: Int64 -> Char -> Text -> Text
center = Lazy.center
justifyLeft = Lazy.justifyLeft
justifyRight = Lazy.justifyRight

chunksOf :: Int64 -> Text -> [Text]
chunksOf = Lazy.chunksOf

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes a b
  | null shared = Nothing
  | otherwise = Just (shared, drop (length shared) a, drop (length shared) b)
  where
    shared = pack [c | (c, _) <- List.takeWhile (uncurry (==)) (zip a b)]

compareLength :: Text -> Int64 -> Ordering
compareLength = Lazy.compareLength

concat, unlines, unwords :: [Text] -> Text
concat = Lazy.concat
unlines = Lazy.unlines
unwords = Lazy.unwords

concatMap :: (Char -> Text) -> Text -> Text
concatMap = Lazy.concatMap

cons, intersperse :: Char -> Text -> Text
cons = Lazy.cons
intersperse = Lazy.intersperse

count :: Text -> Text -> Int64
count = Lazy.countOccurrences

cycle, init, reverse, strip, stripEnd, stripStart, tail, toCaseFold, toLower :: Text -> Text
cycle = Lazy.cycle
init = Lazy.init
reverse = Lazy.reverse
strip = Lazy.strip
stripEnd = Lazy.stripEnd
stripStart = Lazy.stripStart
tail = Lazy.tail
toCaseFold = Lazy.onChunks (List.map Strict.toCaseFold)
toLower = Lazy.onChunks (List.map Strict.toLower)

toTitle, toUpper :: Text -> Text
toTitle = fromStrict . Strict.toTitle . toStrict
toUpper = Lazy.onChunks (List.map Strict.toUpper)

drop, dropEnd, replicate, take, takeEnd :: Int64 -> Text -> Text
drop = Lazy.drop
dropEnd = Lazy.dropEnd
replicate = Lazy.repeated
take = Lazy.take
takeEnd = Lazy.takeEnd

dropAround, dropWhile, dropWhileEnd, filter, takeWhile :: (Char -> Bool) -> Text -> Text
dropAround = Lazy.dropAround
dropWhile = Lazy.dropWhile
dropWhileEnd = Lazy.dropWhileEnd
filter = Lazy.filter
takeWhile = Lazy.takeWhile

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = Lazy.takeWhileEnd

elem :: Char -> Text -> Bool
elem = Lazy.elem

find :: (Char -> Bool) -> Text -> Maybe Char
find = Lazy.find

foldl, foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl = Lazy.foldl
foldl' = Lazy.foldl'
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> Text -> Char
foldl1 = Lazy.foldl1
foldl1' = Lazy.foldl1'
foldr1 = Lazy.foldr1

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = Lazy.foldr

fromChunks :: [Strict.Text] -> Text
fromChunks = Lazy.fromChunks

fromStrict :: Strict.Text -> Text
fromStrict = Lazy.fromStrict

group, inits, lines, tails, words :: Text -> [Text]
group = groupBy (==)
inits = Lazy.inits
lines = Lazy.lines
tails = Lazy.tails
words = Lazy.words

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = Lazy.groupBy

head, last, maximum, minimum :: Text -> Char
head = Lazy.head
last = Lazy.last
maximum = Lazy.maximum
minimum = Lazy.minimum

index :: Text -> Int64 -> Char
index = Lazy.index (Strict.badIndex . (< 0))

intercalate :: Text -> [Text] -> Text
intercalate = Lazy.intercalate

isInfixOf, isPrefixOf, isSuffixOf :: Text -> Text -> Bool
isInfixOf = Lazy.isInfixOf
isPrefixOf = Lazy.isPrefixOf
isSuffixOf = Lazy.isSuffixOf

iterate :: (Char -> Char) -> Char -> Text
iterate = Lazy.iterate

length :: Text -> Int64
length = Lazy.length

map :: (Char -> Char) -> Text -> Text
map = Lazy.map

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = Lazy.mapAccumL
mapAccumR = Lazy.mapAccumR

null :: Text -> Bool
null = Lazy.null

pack :: String -> Text
pack = Lazy.pack

repeat, singleton :: Char -> Text
repeat = Lazy.repeat
singleton = Lazy.singleton

replace :: Text -> Text -> Text -> Text
replace = Lazy.replace

scanl, scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = Lazy.scanl
scanr = Lazy.scanr

scanl1, scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = Lazy.scanl1
scanr1 = Lazy.scanr1

snoc :: Text -> Char -> Text
snoc = Lazy.snoc

split :: (Char -> Bool) -> Text -> [Text]
split = Lazy.pieces

splitAt :: Int64 -> Text -> (Text, Text)
splitAt = Lazy.splitAt

splitOn :: Text -> Text -> [Text]
splitOn = Lazy.splitOn

stripPrefix, stripSuffix :: Text -> Text -> Maybe Text
stripPrefix = Lazy.stripPrefix
stripSuffix = Lazy.stripSuffix

toChunks :: Text -> [Strict.Text]
toChunks = Packed.toChunks

toStrict :: Text -> Strict.Text
toStrict = Lazy.toStrict

transpose :: [Text] -> [Text]
transpose = Lazy.transpose

uncons :: Text -> Maybe (Char, Text)
uncons = Lazy.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr = Lazy.unfoldr

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN = Lazy.unfoldrN

unpack :: Text -> String
unpack = Lazy.unpack

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = Lazy.unsnoc

zip :: Text -> Text -> [(Char, Char)]
zip = Lazy.zip

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith f a b = pack (Lazy.zipWith f a b)

empty :: Text
empty = Lazy.empty

foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks = Lazy.foldlChunks

foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks = Lazy.foldrChunks
