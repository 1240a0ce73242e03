-- | Strict strings of bytes, packed in arrays.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.ByteString
  ( ByteString, all, any, append, appendFile, break, breakByte, breakEnd, breakSubstring, concat
  , concatMap, cons, copy, count, drop, dropWhile, dropWhileEnd, elem, elemIndex, elemIndexEnd
  , elemIndices, empty, filter, find, findIndex, findIndexEnd, findIndices, findSubstring
  , findSubstrings, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', getContents
  , getLine, group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut
  , hPutNonBlocking, hPutStr, hPutStrLn, head, index, init, inits, interact, intercalate
  , intersperse, isInfixOf, isPrefixOf, isSuffixOf, last, length, map, mapAccumL, mapAccumR, maximum
  , minimum, notElem, null, pack, partition, putStr, putStrLn, readFile, replicate, reverse, scanl
  , scanl1, scanr, scanr1, singleton, snoc, sort, span, spanEnd, split, splitAt, splitWith
  , stripPrefix, stripSuffix, tail, tails, take, takeWhile, takeWhileEnd, transpose, uncons, unfoldr
  , unfoldrN, unpack, unsnoc, unzip, writeFile, zip, zipWith
  ) where

import Data.Word (Word8)
import Hsjvm.ByteString hiding (index)
import Hsjvm.ByteString qualified as Bytes
import Hsjvm.ByteString.IO
import Hsjvm.IO (Handle, stdin, stdout)
import Hsjvm.Packed.IO qualified as Stream
import Hsjvm.Packed.Strict qualified as Strict
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, drop, dropWhile, elem, filter, foldl, foldl1
  , foldr, foldr1, getContents, getLine, head, init, interact, last, length, map, maximum, minimum
  , notElem, null, putStr, putStrLn, readFile, replicate, reverse, scanl, scanl1, scanr, scanr1
  , span, splitAt, tail, take, takeWhile, unzip, writeFile, zip, zipWith
  )

all, any :: (Word8 -> Bool) -> ByteString -> Bool
all = Strict.all
any = Strict.any
{-# INLINE all #-}
{-# INLINE any #-}

append :: ByteString -> ByteString -> ByteString
append = Strict.append

appendFile, writeFile :: FilePath -> ByteString -> IO ()
appendFile = Stream.appendFile
writeFile = Stream.writeFile

break, breakEnd, partition, span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = Strict.break
breakEnd = Strict.breakEnd
partition = Strict.partition
span = Strict.span
{-# INLINE break #-}
{-# INLINE span #-}

spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = Strict.spanEnd

breakByte :: Word8 -> ByteString -> (ByteString, ByteString)
breakByte byte = break (== byte)

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring = Strict.breakSubstring

concat :: [ByteString] -> ByteString
concat = Strict.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = Strict.concatMap

cons, intersperse :: Word8 -> ByteString -> ByteString
cons = Strict.cons
intersperse = Strict.intersperse

copy, init, reverse, tail :: ByteString -> ByteString
copy = Strict.copy
init = Strict.init
reverse = Strict.reverse
tail = Strict.tail

count :: Word8 -> ByteString -> Int
count = Strict.count

drop, take :: Int -> ByteString -> ByteString
drop = Strict.drop
take = Strict.take

dropWhile, dropWhileEnd, filter, takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = Strict.dropWhile
dropWhileEnd = Strict.dropWhileEnd
filter = Strict.filter
takeWhile = Strict.takeWhile
{-# INLINE dropWhile #-}
{-# INLINE filter #-}
{-# INLINE takeWhile #-}

takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd = Strict.takeWhileEnd

elem, notElem :: Word8 -> ByteString -> Bool
elem = Strict.elem
notElem = Strict.notElem

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndex = Strict.elemIndex
elemIndexEnd = Strict.elemIndexEnd

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices = Strict.elemIndices

empty :: ByteString
empty = mempty

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = Strict.find

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex = Strict.findIndex
findIndexEnd = Strict.findIndexEnd
{-# INLINE findIndex #-}

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices = Strict.findIndices

findSubstring :: ByteString -> ByteString -> Maybe Int
findSubstring = Strict.findSubstring

findSubstrings :: ByteString -> ByteString -> [Int]
findSubstrings = Strict.findSubstrings

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = Strict.foldl
foldl' = Strict.foldl'
{-# INLINE foldl #-}
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1, foldr1' :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = Strict.foldl1
foldl1' = Strict.foldl1'
foldr1 = Strict.foldr1
foldr1' = Strict.foldr1'

foldr, foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = Strict.foldr
foldr' = Strict.foldr'
{-# INLINE foldr #-}
{-# INLINE foldr' #-}

getContents, getLine :: IO ByteString
getContents = hGetContents stdin
getLine = hGetLine stdin

group, inits, tails :: ByteString -> [ByteString]
group = groupBy (==)
inits = Strict.inits
tails = Strict.tails

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = Strict.groupBy

hGetContents :: Handle -> IO ByteString
hGetContents = Stream.hGetContents

hPut, hPutStr, hPutStrLn :: Handle -> ByteString -> IO ()
hPut = hPutStr
hPutStr = Stream.hPutStr
hPutStrLn = Stream.hPutStrLn

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle s = empty <$ hPutStr handle s

head, last, maximum, minimum :: ByteString -> Word8
head = Strict.head
last = Strict.last
maximum = Strict.maximum
minimum = Strict.minimum

index :: ByteString -> Int -> Word8
index = Bytes.index
{-# INLINE index #-}

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= putStr . respond

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = Strict.intercalate

isInfixOf, isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isInfixOf = Strict.isInfixOf
isPrefixOf = Strict.isPrefixOf
isSuffixOf = Strict.isSuffixOf

length :: ByteString -> Int
length = Strict.length

map :: (Word8 -> Word8) -> ByteString -> ByteString
map = Strict.map
{-# INLINE map #-}

mapAccumL, mapAccumR :: (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Strict.mapAccumL
mapAccumR = Strict.mapAccumR

null :: ByteString -> Bool
null = Strict.null

pack :: [Word8] -> ByteString
pack = Strict.pack

putStr, putStrLn :: ByteString -> IO ()
putStr = hPutStr stdout
putStrLn = hPutStrLn stdout

readFile :: FilePath -> IO ByteString
readFile = Stream.readFile

replicate :: Int -> Word8 -> ByteString
replicate = Strict.replicate

scanl, scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = Strict.scanl
scanr = Strict.scanr

scanl1, scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = Strict.scanl1
scanr1 = Strict.scanr1

singleton :: Word8 -> ByteString
singleton = Strict.singleton

snoc :: ByteString -> Word8 -> ByteString
snoc = Strict.snoc

split :: Word8 -> ByteString -> [ByteString]
split = Strict.split

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = Strict.splitAt

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = Strict.splitWith

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = Strict.stripPrefix
stripSuffix = Strict.stripSuffix

transpose :: [ByteString] -> [ByteString]
transpose = Strict.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = Strict.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = Strict.unfoldr

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN = Strict.unfoldrN
{-# INLINE unfoldrN #-}

unpack :: ByteString -> [Word8]
unpack = Strict.unpack

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = Strict.unsnoc
{-# INLINE unsnoc #-}

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip = Strict.unzip

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = Strict.zip

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = Strict.zipWith
