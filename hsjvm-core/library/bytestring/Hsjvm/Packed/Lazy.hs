-- | The operations on lazy strings.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Hsjvm.Packed.Lazy where

import Data.Char (isSpace)
import Data.Int (Int64)
import Data.List qualified as List
import Data.Maybe (fromMaybe, isJust, listToMaybe)
import Hsjvm.Packed (Chunked (..), Element (..), Packed (units), dropUnits, takeUnits)
import Hsjvm.Packed qualified as Packed
import Hsjvm.Packed.Strict qualified as Strict
import Prelude
  ( Bool (..), Char, Eq (..), Int, Maybe (..), Num (..), Ord (..), Ordering (..), String, flip
  , fmap, fromIntegral, fst, maybe, not, otherwise, quot, quotRem, snd, (++), (.), (||)
  )

empty :: Chunked l s => l
empty = fromPieces []

fromChunks :: Chunked l s => [s] -> l
fromChunks = fromPieces . List.filter (not . Strict.null)

fromStrict :: Chunked l s => s -> l
fromStrict s = fromPieces (s <| [])

toStrict :: Chunked l s => l -> s
toStrict = Strict.concat . toChunks

infixr 5 <|

(<|) :: Packed s => s -> [s] -> [s]
chunk <| rest = if Strict.null chunk then rest else chunk : rest

onChunks :: Chunked l s => ([s] -> [s]) -> l -> l
onChunks f = fromPieces . f . toChunks
{-# INLINE onChunks #-}

both :: Chunked l s => ([s], [s]) -> (l, l)
both (front, back) = (fromPieces front, fromPieces back)

foldrChunks :: Chunked l s => (s -> a -> a) -> a -> l -> a
foldrChunks f end = List.foldr f end . toChunks

foldlChunks :: Chunked l s => (a -> s -> a) -> a -> l -> a
foldlChunks f start = List.foldl' f start . toChunks

singleton :: (Chunked l s, Element s e) => e -> l
singleton e = fromPieces [Strict.singleton e]

-- | The chunks start small and grow, so that a little of a list gives a little of a string.
pack :: (Chunked l s, Element s e) => [e] -> l
pack = fromPieces . go 32
  where
    go count elements = case Strict.unfoldrN count List.uncons elements of
      (chunk, rest) -> chunk <| maybe [] (go (min 4096 (2 * count))) rest

unpack :: (Chunked l s, Element s e) => l -> [e]
unpack = foldrChunks Strict.prepend []

null :: Chunked l s => l -> Bool
null = List.null . toChunks

length :: Chunked l s => l -> Int64
length = fromIntegral . foldlChunks (\total chunk -> total + Strict.length chunk) 0

compareLength :: Chunked l s => l -> Int64 -> Ordering
compareLength l limit
  | limit < 0 || not (null (drop limit l)) = GT
  | otherwise = compare (length l) limit

-- | Takes the order of strict strings, which must be lexicographic.
compareChunks :: (Packed s, Ord s) => [s] -> [s] -> Ordering
compareChunks [] [] = EQ
compareChunks [] _ = LT
compareChunks _ [] = GT
compareChunks (a : as) (b : bs) = case compare (takeUnits common a) (takeUnits common b) of
  EQ -> compareChunks (dropUnits common a <| as) (dropUnits common b <| bs)
  order -> order
  where
    common = min (units a) (units b)

append :: Chunked l s => l -> l -> l
append a b = fromPieces (toChunks a ++ toChunks b)

concat :: Chunked l s => [l] -> l
concat = fromPieces . List.concatMap toChunks

intercalate :: Chunked l s => l -> [l] -> l
intercalate separator = concat . List.intersperse separator

cons, cons' :: (Chunked l s, Element s e) => e -> l -> l
cons e = onChunks (Strict.singleton e :)
cons' e l = case toChunks l of
  chunk : rest | units chunk < 16 -> fromPieces (Strict.cons e chunk : rest)
  _ -> cons e l

snoc :: (Chunked l s, Element s e) => l -> e -> l
snoc l e = append l (singleton e)

uncons :: (Chunked l s, Element s e) => l -> Maybe (e, l)
uncons l = case toChunks l of
  chunk : rest | Just (e, after) <- Strict.uncons chunk -> Just (e, fromPieces (after <| rest))
  _ -> Nothing
{-# INLINE uncons #-}

unsnoc :: (Chunked l s, Element s e) => l -> Maybe (l, e)
unsnoc l = if null l then Nothing else Just (init l, last l)

nonEmpty :: Chunked l s => String -> l -> l
nonEmpty caller l = if null l then lazyEmptyFailure l caller else l

head, last :: (Chunked l s, Element s e) => l -> e
head = Strict.head . List.head . toChunks . nonEmpty "head"
last = Strict.last . List.last . toChunks . nonEmpty "last"

tail, init, reverse, copy, cycle :: Chunked l s => l -> l
tail = drop 1 . nonEmpty "tail"
init = onChunks go . nonEmpty "init"
  where
    go (chunk : rest) = if List.null rest then Strict.init chunk <| [] else chunk : go rest
    go [] = []
reverse = onChunks (List.reverse . List.map Strict.reverse)
copy = onChunks (List.map Strict.copy)
cycle = onChunks List.cycle . nonEmpty "cycle"

repeat :: (Chunked l s, Element s e) => e -> l
repeat e = fromPieces (List.repeat (Strict.replicate 4096 e))

replicate :: (Chunked l s, Element s e) => Int64 -> e -> l
replicate times e = repeated times (singleton e)

repeated :: Chunked l s => Int64 -> l -> l
repeated times l
  | times <= 0 || null l = empty
  | [chunk] <- toChunks l, units chunk < 256, (blocks, rest) <- fromIntegral times `quotRem` 256 =
      fromPieces (Strict.repeated rest chunk <| List.replicate blocks (Strict.repeated 256 chunk))
  | otherwise = concat (List.genericReplicate times l)

iterate :: (Chunked l s, Element s e) => (e -> e) -> e -> l
iterate f = pack . List.iterate f

unfoldr :: (Chunked l s, Element s e) => (a -> Maybe (e, a)) -> a -> l
unfoldr step = pack . List.unfoldr step

unfoldrN :: (Chunked l s, Element s e) => Int64 -> (a -> Maybe (e, a)) -> a -> l
unfoldrN limit step = pack . List.genericTake limit . List.unfoldr step

map :: (Chunked l s, Element s e) => (e -> e) -> l -> l
map f = onChunks (List.map (Strict.map f))
{-# INLINE map #-}

filter :: (Chunked l s, Element s e) => (e -> Bool) -> l -> l
filter keep = fromChunks . List.map (Strict.filter keep) . toChunks
{-# INLINE filter #-}

partition :: (Chunked l s, Element s e) => (e -> Bool) -> l -> (l, l)
partition holds l = (filter holds l, filter (not . holds) l)

concatMap :: (Chunked l s, Element s e) => (e -> l) -> l -> l
concatMap f = concat . List.map f . unpack

intersperse :: (Chunked l s, Element s e) => e -> l -> l
intersperse separator = pack . List.intersperse separator . unpack

transpose :: Chunked l s => [l] -> [l]
transpose = List.map (fromStrict . Strict.concat) . List.transpose . List.map elements
  where
    elements = List.concatMap (Strict.chunksOf 1) . toChunks

foldl, foldl' :: (Chunked l s, Element s e) => (a -> e -> a) -> a -> l -> a
foldl f start = List.foldl (Strict.foldl f) start . toChunks
foldl' f = foldlChunks (Strict.foldl' f)
{-# INLINE foldl' #-}

foldr :: (Chunked l s, Element s e) => (e -> a -> a) -> a -> l -> a
foldr f = foldrChunks (flip (Strict.foldr f))

foldl1, foldl1', foldr1 :: (Chunked l s, Element s e) => (e -> e -> e) -> l -> e
foldl1 f = List.foldl1 f . unpack . nonEmpty "foldl1"
foldl1' f = List.foldl1' f . unpack . nonEmpty "foldl1'"
foldr1 f = List.foldr1 f . unpack . nonEmpty "foldr1"

maximum, minimum :: (Chunked l s, Element s e, Ord e) => l -> e
maximum = List.foldl1' max . List.map Strict.maximum . toChunks . nonEmpty "maximum"
minimum = List.foldl1' min . List.map Strict.minimum . toChunks . nonEmpty "minimum"

all, any :: (Chunked l s, Element s e) => (e -> Bool) -> l -> Bool
all holds = List.all (Strict.all holds) . toChunks
any holds = List.any (Strict.any holds) . toChunks

scanl, scanr :: (Chunked l s, Element s e) => (e -> e -> e) -> e -> l -> l
scanl f start = pack . List.scanl f start . unpack
scanr f end = fromStrict . Strict.scanr f end . toStrict

scanl1, scanr1 :: (Chunked l s, Element s e) => (e -> e -> e) -> l -> l
scanl1 f = pack . List.scanl1 f . unpack
scanr1 f = fromStrict . Strict.scanr1 f . toStrict

mapAccumL, mapAccumR :: (Chunked l s, Element s e) => (a -> e -> (a, e)) -> a -> l -> (a, l)
mapAccumL f start = fmap fromPieces . List.mapAccumL (Strict.mapAccumL f) start . toChunks
mapAccumR f start = fmap fromPieces . List.mapAccumR (Strict.mapAccumR f) start . toChunks

take, drop, takeEnd, dropEnd :: Chunked l s => Int64 -> l -> l
take count = onChunks (go (fromIntegral count))
  where
    go wanted chunks
      | wanted > 0, chunk : rest <- chunks, front <- Strict.take wanted chunk =
          front : go (wanted - Strict.length front) rest
      | otherwise = []
drop count = onChunks (go (fromIntegral count))
  where
    go unwanted chunks
      | unwanted > 0, chunk : rest <- chunks, (front, back) <- Strict.splitAt unwanted chunk =
          if Strict.null back then go (unwanted - Strict.length front) rest else back : rest
      | otherwise = chunks
takeEnd count l = drop (length l - max 0 count) l
dropEnd count l = take (length l - max 0 count) l

splitAt :: Chunked l s => Int64 -> l -> (l, l)
splitAt count l = (take count l, drop count l)

chunksOf :: Chunked l s => Int64 -> l -> [l]
chunksOf count l
  | count <= 0 || null l = []
  | otherwise = take count l : chunksOf count (drop count l)

inits, tails :: Chunked l s => l -> [l]
inits l = List.zipWith (\count _ -> take count l) [0 ..] (tails l)
tails l = l : if null l then [] else tails (drop 1 l)

span, break :: (Chunked l s, Element s e) => (e -> Bool) -> l -> (l, l)
span holds = both . go . toChunks
  where
    go [] = ([], [])
    go (chunk : rest) = case Strict.span holds chunk of
      (front, back)
        | Strict.null back -> let (more, after) = go rest in (chunk : more, after)
        | otherwise -> (front <| [], back : rest)
break stop = span (\e -> not (stop e))
{-# INLINE span #-}
{-# INLINE break #-}

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround ::
  (Chunked l s, Element s e) => (e -> Bool) -> l -> l
takeWhile holds = fst . span holds
dropWhile holds = onChunks go
  where
    go [] = []
    go (chunk : rest) =
      let back = Strict.dropWhile holds chunk in if Strict.null back then go rest else back : rest
takeWhileEnd holds = reverse . takeWhile holds . reverse
dropWhileEnd holds = onChunks (List.foldr trim [])
  where
    trim chunk [] = Strict.dropWhileEnd holds chunk <| []
    trim chunk rest = chunk : rest
dropAround holds = dropWhileEnd holds . dropWhile holds
{-# INLINE dropWhile #-}

-- | The pieces between separators. An empty string has one piece.
pieces, splitWith :: (Chunked l s, Element s e) => (e -> Bool) -> l -> [l]
pieces separates l = case break separates l of
  (piece, rest) -> piece : if null rest then [] else pieces separates (drop 1 rest)
splitWith separates l = if null l then [] else pieces separates l

split :: (Chunked l s, Element s e, Eq e) => e -> l -> [l]
split separator = splitWith (== separator)

groupBy :: (Chunked l s, Element s e) => (e -> e -> Bool) -> l -> [l]
groupBy same l = case uncons l of
  Nothing -> []
  Just (e, rest) -> let (run, after) = span (same e) rest in cons' e run : groupBy same after

lines, words :: (Chunked l s, Element s Char) => l -> [l]
lines l
  | null l = []
  | (line, rest) <- break (== '\n') l = line : lines (drop 1 rest)
words l
  | null start = []
  | (word, rest) <- break isSpace start = word : words rest
  where
    start = stripStart l

unlines, unwords :: (Chunked l s, Element s Char) => [l] -> l
unlines = fromPieces . List.foldr (\line rest -> toChunks line ++ newline : rest) []
  where
    newline = Strict.singleton '\n'
unwords = intercalate (singleton ' ')

strip, stripStart, stripEnd :: (Chunked l s, Element s Char) => l -> l
strip = stripEnd . stripStart
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace

justifyLeft, justifyRight, center :: (Chunked l s, Element s e) => Int64 -> e -> l -> l
justifyLeft goal padding l = append l (replicate (goal - length l) padding)
justifyRight goal padding l = append (replicate (goal - length l) padding) l
center goal padding l = concat [replicate (missing - right) padding, l, replicate right padding]
  where
    missing = goal - length l
    right = missing `quot` 2

stripPrefix, stripSuffix :: Chunked l s => l -> l -> Maybe l
stripPrefix part l = go (toChunks part) (toChunks l)
  where
    go [] rest = Just (fromPieces rest)
    go (a : as) (b : bs)
      | Just after <- Strict.stripPrefix a b = go as (after <| bs)
      | Just after <- Strict.stripPrefix b a = go (after <| as) bs
    go _ _ = Nothing
stripSuffix part l = fmap reverse (stripPrefix (reverse part) (reverse l))

isPrefixOf, isSuffixOf, isInfixOf :: Chunked l s => l -> l -> Bool
isPrefixOf part = isJust . stripPrefix part
isSuffixOf part = isJust . stripSuffix part
isInfixOf part l = null part || not (null (snd (breakOn part l)))

breakOn, breakOnEnd :: Chunked l s => l -> l -> (l, l)
breakOn wanted = both . go . toChunks
  where
    !part = toStrict (nonEmpty "breakOn" wanted)
    overlap = Strict.length part - 1
    go [] = ([], [])
    go (chunk : rest) = case (Packed.search part chunk, rest) of
      (-1, []) -> ([chunk], [])
      -- A match may start at the end of this chunk, so that end is searched again with the next.
      (-1, next : others) ->
        let (more, after) = go (Strict.append (Strict.takeEnd overlap chunk) next : others)
         in (Strict.dropEnd overlap chunk <| more, after)
      (at, _) -> (takeUnits at chunk <| [], dropUnits at chunk : rest)
breakOnEnd part l = case breakOn (reverse part) (reverse l) of
  (after, through) -> (reverse through, reverse after)

splitOn :: Chunked l s => l -> l -> [l]
splitOn separator l = case breakOn (nonEmpty "splitOn" separator) l of
  (piece, rest) ->
    piece : if null rest then [] else splitOn separator (drop (length separator) rest)

breakOnAll :: Chunked l s => l -> l -> [(l, l)]
breakOnAll part l = go 0 (splitOn (nonEmpty "breakOnAll" part) l)
  where
    go !from (piece : rest@(_ : _)) =
      let at = from + length piece in splitAt at l : go (at + length part) rest
    go _ _ = []

countOccurrences :: Chunked l s => l -> l -> Int64
countOccurrences part l = fromIntegral (List.length (splitOn (nonEmpty "count" part) l) - 1 :: Int)

replace :: Chunked l s => l -> l -> l -> l
replace old new = intercalate new . splitOn old

elem, notElem :: (Chunked l s, Element s e, Eq e) => e -> l -> Bool
elem e = List.any (Strict.elem e) . toChunks
notElem e = not . elem e

count :: (Chunked l s, Element s e, Eq e) => e -> l -> Int64
count e = fromIntegral . foldlChunks (\total chunk -> total + Strict.count e chunk) 0

find :: (Chunked l s, Element s e) => (e -> Bool) -> l -> Maybe e
find holds = fmap fst . uncons . dropWhile (not . holds)

-- | Takes what to say of a position that is out of range, and is told by how much.
index :: (Chunked l s, Element s e) => (Int64 -> e) -> l -> Int64 -> e
index outside l i
  | i < 0 = outside i
  | otherwise = fromMaybe (outside (i - length l)) (fmap fst (uncons (drop i l)))

findIndices :: (Chunked l s, Element s e) => (e -> Bool) -> l -> [Int64]
findIndices holds = List.map fromIntegral . List.findIndices holds . unpack

findIndex, findIndexEnd :: (Chunked l s, Element s e) => (e -> Bool) -> l -> Maybe Int64
findIndex holds = listToMaybe . findIndices holds
findIndexEnd holds = List.foldl' (\_ i -> Just i) Nothing . findIndices holds

elemIndices :: (Chunked l s, Element s e, Eq e) => e -> l -> [Int64]
elemIndices e = findIndices (== e)

elemIndex, elemIndexEnd :: (Chunked l s, Element s e, Eq e) => e -> l -> Maybe Int64
elemIndex e = findIndex (== e)
elemIndexEnd e = findIndexEnd (== e)

zip :: (Chunked l s, Element s e) => l -> l -> [(e, e)]
zip = zipWith (,)

zipWith :: (Chunked l s, Element s e) => (e -> e -> a) -> l -> l -> [a]
zipWith f a b = List.zipWith f (unpack a) (unpack b)

unzip :: (Chunked l s, Element s e) => [(e, e)] -> (l, l)
unzip pairs = (pack (List.map fst pairs), pack (List.map snd pairs))
