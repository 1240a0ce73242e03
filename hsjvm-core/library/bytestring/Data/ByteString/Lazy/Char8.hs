-- | Lazy ByteStrings seen as characters. Only the low eight bits of a character are kept.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.ByteString.Lazy.Char8
  ( ByteString, all, any, break, concatMap, cons, cons', count, dropWhile, elem, elemIndex
  , elemIndices, filter, find, findIndex, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1
  , groupBy, hPutStrLn, head, index, intersperse, iterate, last, lines, map, mapAccumL, mapAccumR
  , maximum, minimum, notElem, pack, partition, putStrLn, readInt, readInteger, repeat, replicate
  , scanl, singleton, snoc, span, split, splitWith, takeWhile, uncons, unfoldr, unlines, unpack
  , unsnoc, unwords, words, zip, zipWith, append, appendFile, concat, copy, cycle, drop, empty
  , fromChunks, fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut
  , hPutNonBlocking, hPutStr, init, inits, interact, intercalate, isPrefixOf, isSuffixOf, length
  , null, putStr, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails, take, toChunks
  , toStrict, transpose, writeFile
  ) where

import Data.ByteString.Lazy hiding
  ( all, any, break, concatMap, cons, cons', count, dropWhile, elem, elemIndex, elemIndices, filter
  , find, findIndex, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1, groupBy, head
  , index, intersperse, iterate, last, map, mapAccumL, mapAccumR, maximum, minimum, notElem, pack
  , partition, repeat, replicate, scanl, singleton, snoc, span, split, splitWith, takeWhile, uncons
  , unfoldr, unpack, unsnoc, zip, zipWith
  )
import Data.Char (isDigit)
import Data.Int (Int64)
import Hsjvm.ByteString qualified as Strict
import Hsjvm.ByteString.Lazy qualified as Bytes
import Hsjvm.ByteString.Numbers qualified as Strict
import Hsjvm.IO (Handle, hPutChar)
import Hsjvm.Packed (fromPieces)
import Hsjvm.Packed.Lazy qualified as Lazy
import Hsjvm.Packed.Strict qualified as Strict
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last, length, lines, map
  , maximum, minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl
  , span, splitAt, tail, take, takeWhile, unlines, unwords, words, writeFile, zip, zipWith
  )

-- | Runs a reader of strict strings on the first chunk, or, if the number may go on in the next
-- chunk, on a copy of all its characters.
readAcross ::
  (Strict.ByteString -> Maybe (a, Strict.ByteString)) -> ByteString -> Maybe (a, ByteString)
readAcross reader s = case toChunks s of
  chunk : others
    | Just (n, rest) <- reader chunk, not (Strict.null rest) -> Just (n, fromPieces (rest : others))
  _ -> fmap (const afterDigits) <$> reader (toStrict (take 1 s <> digits))
  where
    (digits, afterDigits) = span isDigit (drop 1 s)
{-# INLINE readAcross #-}

all, any :: (Char -> Bool) -> ByteString -> Bool
all = Lazy.all
any = Lazy.any

break, partition, span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = Lazy.break
partition = Lazy.partition
span = Lazy.span

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = Lazy.concatMap

cons, cons', intersperse :: Char -> ByteString -> ByteString
cons = Lazy.cons
cons' = Lazy.cons'
intersperse = Lazy.intersperse

count :: Char -> ByteString -> Int64
count = Lazy.count

dropWhile, filter, takeWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = Lazy.dropWhile
filter = Lazy.filter
takeWhile = Lazy.takeWhile

elem, notElem :: Char -> ByteString -> Bool
elem = Lazy.elem
notElem = Lazy.notElem

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex = Lazy.elemIndex

elemIndices :: Char -> ByteString -> [Int64]
elemIndices = Lazy.elemIndices

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = Lazy.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex = Lazy.findIndex

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices = Lazy.findIndices

foldl, foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl = Lazy.foldl
foldl' = Lazy.foldl'
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = Lazy.foldl1
foldl1' = Lazy.foldl1'
foldr1 = Lazy.foldr1

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr = Lazy.foldr

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = Lazy.groupBy

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn handle s = hPutStr handle s >> hPutChar handle '\n'

head, last, maximum, minimum :: ByteString -> Char
head = Lazy.head
last = Lazy.last
maximum = Lazy.maximum
minimum = Lazy.minimum

index :: ByteString -> Int64 -> Char
index = Bytes.index

iterate :: (Char -> Char) -> Char -> ByteString
iterate = Lazy.iterate

lines, words :: ByteString -> [ByteString]
lines = Lazy.lines
words = Lazy.words

map :: (Char -> Char) -> ByteString -> ByteString
map = Lazy.map

mapAccumL, mapAccumR :: (a -> Char -> (a, Char)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Lazy.mapAccumL
mapAccumR = Lazy.mapAccumR

pack :: [Char] -> ByteString
pack = Lazy.pack

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = readAcross Strict.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = readAcross Strict.readInteger

repeat, singleton :: Char -> ByteString
repeat = Lazy.repeat
singleton = Lazy.singleton

replicate :: Int64 -> Char -> ByteString
replicate = Lazy.replicate

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = Lazy.scanl

snoc :: ByteString -> Char -> ByteString
snoc = Lazy.snoc

split :: Char -> ByteString -> [ByteString]
split = Lazy.split

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = Lazy.splitWith

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = Lazy.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = Lazy.unfoldr

unlines, unwords :: [ByteString] -> ByteString
unlines = Lazy.unlines
unwords = Lazy.unwords

unpack :: ByteString -> [Char]
unpack = Lazy.unpack

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = Lazy.unsnoc

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = Lazy.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = Lazy.zipWith
