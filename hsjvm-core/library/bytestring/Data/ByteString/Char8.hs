-- | Strict ByteStrings seen as characters. Only the low eight bits of a character are kept.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.ByteString.Char8
  ( ByteString, all, any, break, breakEnd, concatMap, cons, count, dropSpace, dropWhile
  , dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, filter, find, findIndex, findIndices
  , foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', groupBy, hPutStrLn, head, index
  , intersperse, last, lines, map, mapAccumL, mapAccumR, maximum, minimum, notElem, pack, partition
  , putStrLn, readInt, readInteger, replicate, scanl, scanl1, scanr, scanr1, singleton, snoc, span
  , spanEnd, split, splitWith, strip, takeWhile, takeWhileEnd, uncons, unfoldr, unfoldrN, unlines
  , unpack, unsnoc, unwords, unzip, words, zip, zipWith, append, appendFile, breakSubstring, concat
  , copy, drop, empty, findSubstring, findSubstrings, getContents, getLine, group, hGet
  , hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, init, inits
  , interact, intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, putStr, readFile
  , reverse, sort, splitAt, stripPrefix, stripSuffix, tail, tails, take, transpose, writeFile
  ) where

import Data.ByteString hiding
  ( all, any, break, breakEnd, concatMap, cons, count, dropWhile, dropWhileEnd, elem, elemIndex
  , elemIndexEnd, elemIndices, filter, find, findIndex, findIndices, foldl, foldl', foldl1, foldl1'
  , foldr, foldr', foldr1, foldr1', groupBy, head, index, intersperse, last, map, mapAccumL
  , mapAccumR, maximum, minimum, notElem, pack, partition, replicate, scanl, scanl1, scanr, scanr1
  , singleton, snoc, span, spanEnd, split, splitWith, takeWhile, takeWhileEnd, uncons, unfoldr
  , unfoldrN, unpack, unsnoc, unzip, zip, zipWith
  )
import Hsjvm.ByteString qualified as Bytes
import Hsjvm.ByteString.Numbers
import Hsjvm.Packed.Strict qualified as Strict
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1
  , foldr, foldr1, getContents, getLine, head, init, interact, last, length, lines, map, maximum
  , minimum, notElem, null, putStr, putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr
  , scanr1, span, splitAt, tail, take, takeWhile, unlines, unwords, unzip, words, writeFile, zip
  , zipWith
  )

all, any :: (Char -> Bool) -> ByteString -> Bool
all = Strict.all
any = Strict.any
{-# INLINE all #-}
{-# INLINE any #-}

break, breakEnd, partition, span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = Strict.break
breakEnd = Strict.breakEnd
partition = Strict.partition
span = Strict.span
{-# INLINE break #-}
{-# INLINE span #-}

spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = Strict.spanEnd

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = Strict.concatMap

cons, intersperse :: Char -> ByteString -> ByteString
cons = Strict.cons
intersperse = Strict.intersperse

count :: Char -> ByteString -> Int
count = Strict.count

dropSpace, strip :: ByteString -> ByteString
dropSpace = Strict.stripStart
strip = Strict.strip

dropWhile, dropWhileEnd, filter, takeWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = Strict.dropWhile
dropWhileEnd = Strict.dropWhileEnd
filter = Strict.filter
takeWhile = Strict.takeWhile
{-# INLINE dropWhile #-}
{-# INLINE filter #-}
{-# INLINE takeWhile #-}

takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd = Strict.takeWhileEnd

elem, notElem :: Char -> ByteString -> Bool
elem = Strict.elem
notElem = Strict.notElem

elemIndex, elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndex = Strict.elemIndex
elemIndexEnd = Strict.elemIndexEnd

elemIndices :: Char -> ByteString -> [Int]
elemIndices = Strict.elemIndices

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = Strict.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = Strict.findIndex
{-# INLINE findIndex #-}

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices = Strict.findIndices

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl = Strict.foldl
foldl' = Strict.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1, foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = Strict.foldl1
foldl1' = Strict.foldl1'
foldr1 = Strict.foldr1
foldr1' = Strict.foldr1'

foldr, foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr = Strict.foldr
foldr' = Strict.foldr'
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = Strict.groupBy

head, last, maximum, minimum :: ByteString -> Char
head = Strict.head
last = Strict.last
maximum = Strict.maximum
minimum = Strict.minimum

index :: ByteString -> Int -> Char
index = Bytes.index
{-# INLINE index #-}

lines, words :: ByteString -> [ByteString]
lines = Strict.lines
words = Strict.words

map :: (Char -> Char) -> ByteString -> ByteString
map = Strict.map
{-# INLINE map #-}

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Strict.mapAccumL
mapAccumR = Strict.mapAccumR

pack :: String -> ByteString
pack = Strict.pack

replicate :: Int -> Char -> ByteString
replicate = Strict.replicate

scanl, scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = Strict.scanl
scanr = Strict.scanr

scanl1, scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = Strict.scanl1
scanr1 = Strict.scanr1

singleton :: Char -> ByteString
singleton = Strict.singleton

snoc :: ByteString -> Char -> ByteString
snoc = Strict.snoc

split :: Char -> ByteString -> [ByteString]
split = Strict.split

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = Strict.splitWith

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = Strict.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = Strict.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN = Strict.unfoldrN
{-# INLINE unfoldrN #-}

unlines, unwords :: [ByteString] -> ByteString
unlines = Strict.unlines
unwords = Strict.unwords

unpack :: ByteString -> [Char]
unpack = Strict.unpack

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = Strict.unsnoc
{-# INLINE unsnoc #-}

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip = Strict.unzip

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = Strict.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = Strict.zipWith
