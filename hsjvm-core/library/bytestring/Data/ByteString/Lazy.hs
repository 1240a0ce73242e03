-- | Strings of bytes as lazy lists of packed chunks.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Data.ByteString.Lazy
  ( ByteString, all, any, append, appendFile, break, concat, concatMap, cons, cons', copy, count
  , cycle, drop, dropWhile, elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find
  , findIndex, findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr1, fromChunks
  , fromStrict, getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut
  , hPutNonBlocking, hPutStr, head, index, init, inits, interact, intercalate, intersperse
  , isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL, mapAccumR, maximum, minimum
  , notElem, null, pack, partition, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl
  , singleton, snoc, span, split, splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, take
  , takeWhile, toChunks, toStrict, transpose, uncons, unfoldr, unpack, unsnoc, unzip, writeFile, zip
  , zipWith, foldlChunks, foldrChunks
  ) where

import Data.Int (Int64)
import Data.Word (Word8)
import Hsjvm.ByteString qualified as Strict
import Hsjvm.ByteString.IO qualified as Strict
import Hsjvm.ByteString.Lazy (ByteString)
import Hsjvm.ByteString.Lazy qualified as Bytes
import Hsjvm.IO (Handle, stdin, stdout)
import Hsjvm.Packed qualified as Packed
import Hsjvm.Packed.IO qualified as Stream
import Hsjvm.Packed.Lazy qualified as Lazy
import Prelude hiding
  ( all, any, appendFile, break, concat, concatMap, cycle, drop, dropWhile, elem, filter, foldl
  , foldl1, foldr, foldr1, getContents, head, init, interact, iterate, last, length, map, maximum
  , minimum, notElem, null, putStr, putStrLn, readFile, repeat, replicate, reverse, scanl, span
  , splitAt, tail, take, takeWhile, unzip, writeFile, zip, zipWith
  )

all, any :: (Word8 -> Bool) -> ByteString -> Bool
all = Lazy.all
any = Lazy.any

append :: ByteString -> ByteString -> ByteString
append = Lazy.append

appendFile, writeFile :: FilePath -> ByteString -> IO ()
appendFile = Stream.appendLazy
writeFile = Stream.writeLazy

break, partition, span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = Lazy.break
partition = Lazy.partition
span = Lazy.span

concat :: [ByteString] -> ByteString
concat = Lazy.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = Lazy.concatMap

cons, cons', intersperse :: Word8 -> ByteString -> ByteString
cons = Lazy.cons
cons' = Lazy.cons'
intersperse = Lazy.intersperse

copy, cycle, init, reverse, tail :: ByteString -> ByteString
copy = Lazy.copy
cycle = Lazy.cycle
init = Lazy.init
reverse = Lazy.reverse
tail = Lazy.tail

count :: Word8 -> ByteString -> Int64
count = Lazy.count

drop, take :: Int64 -> ByteString -> ByteString
drop = Lazy.drop
take = Lazy.take

dropWhile, filter, takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = Lazy.dropWhile
filter = Lazy.filter
takeWhile = Lazy.takeWhile

elem, notElem :: Word8 -> ByteString -> Bool
elem = Lazy.elem
notElem = Lazy.notElem

elemIndex, elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndex = Lazy.elemIndex
elemIndexEnd = Lazy.elemIndexEnd

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices = Lazy.elemIndices

empty :: ByteString
empty = Lazy.empty

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = Lazy.find

findIndex, findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex = Lazy.findIndex
findIndexEnd = Lazy.findIndexEnd

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices = Lazy.findIndices

foldl, foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = Lazy.foldl
foldl' = Lazy.foldl'
{-# INLINE foldl' #-}

foldl1, foldl1', foldr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = Lazy.foldl1
foldl1' = Lazy.foldl1'
foldr1 = Lazy.foldr1

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = Lazy.foldr

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks = Lazy.fromChunks

fromStrict :: Strict.ByteString -> ByteString
fromStrict = Lazy.fromStrict

getContents :: IO ByteString
getContents = hGetContents stdin

group, inits, tails :: ByteString -> [ByteString]
group = groupBy (==)
inits = Lazy.inits
tails = Lazy.tails

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = Lazy.groupBy

hGet, hGetNonBlocking :: Handle -> Int -> IO ByteString
hGet handle limit = fromStrict <$> Strict.hGet handle limit
hGetNonBlocking handle limit = fromStrict <$> Strict.hGetNonBlocking handle limit

hGetContents :: Handle -> IO ByteString
hGetContents = Stream.hGetLazy

hPut, hPutStr :: Handle -> ByteString -> IO ()
hPut = hPutStr
hPutStr = Stream.hPutLazy

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking handle s = empty <$ hPutStr handle s

head, last, maximum, minimum :: ByteString -> Word8
head = Lazy.head
last = Lazy.last
maximum = Lazy.maximum
minimum = Lazy.minimum

index :: ByteString -> Int64 -> Word8
index = Bytes.index

interact :: (ByteString -> ByteString) -> IO ()
interact respond = getContents >>= putStr . respond

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = Lazy.intercalate

isPrefixOf, isSuffixOf :: ByteString -> ByteString -> Bool
isPrefixOf = Lazy.isPrefixOf
isSuffixOf = Lazy.isSuffixOf

iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate = Lazy.iterate

length :: ByteString -> Int64
length = Lazy.length

map :: (Word8 -> Word8) -> ByteString -> ByteString
map = Lazy.map

mapAccumL, mapAccumR :: (a -> Word8 -> (a, Word8)) -> a -> ByteString -> (a, ByteString)
mapAccumL = Lazy.mapAccumL
mapAccumR = Lazy.mapAccumR

null :: ByteString -> Bool
null = Lazy.null

pack :: [Word8] -> ByteString
pack = Lazy.pack

putStr, putStrLn :: ByteString -> IO ()
putStr = hPutStr stdout
putStrLn s = putStr s >> putChar '\n'

readFile :: FilePath -> IO ByteString
readFile = Stream.readLazy

repeat, singleton :: Word8 -> ByteString
repeat = Lazy.repeat
singleton = Lazy.singleton

replicate :: Int64 -> Word8 -> ByteString
replicate = Lazy.replicate

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = Lazy.scanl

snoc :: ByteString -> Word8 -> ByteString
snoc = Lazy.snoc

split :: Word8 -> ByteString -> [ByteString]
split = Lazy.split

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt = Lazy.splitAt

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = Lazy.splitWith

stripPrefix, stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = Lazy.stripPrefix
stripSuffix = Lazy.stripSuffix

toChunks :: ByteString -> [Strict.ByteString]
toChunks = Packed.toChunks

toStrict :: ByteString -> Strict.ByteString
toStrict = Lazy.toStrict

transpose :: [ByteString] -> [ByteString]
transpose = Lazy.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = Lazy.uncons
{-# INLINE uncons #-}

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = Lazy.unfoldr

unpack :: ByteString -> [Word8]
unpack = Lazy.unpack

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = Lazy.unsnoc

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip = Lazy.unzip

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = Lazy.zip

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = Lazy.zipWith

foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks = Lazy.foldlChunks

foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks = Lazy.foldrChunks
