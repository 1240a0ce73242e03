-- | The operations on strict strings that never look at a single element.
-- See Note [One implementation for text and bytes] in "Hsjvm.Packed".
module Hsjvm.Packed.Slices where

import Data.List qualified as List
import Hsjvm.Packed
import Prelude hiding (concat, drop, init, length, null, reverse, splitAt, tail, take)

null :: Packed s => s -> Bool
null s = units s == 0

length :: Packed s => s -> Int
length = elementCount

compareLength :: Packed s => s -> Int -> Ordering
compareLength s limit
  | limit < 0 || frontWidth limit s < units s = GT
  | otherwise = compare (length s) limit

reverse, copy, tail, init :: Packed s => s -> s
reverse = reversed
copy s = create (units s) (`addString` s)
tail s = if null s then emptyFailure s "tail" else drop 1 s
init s = if null s then emptyFailure s "init" else dropEnd 1 s

append :: Packed s => s -> s -> s
append a b
  | null a = b
  | null b = a
  | otherwise = create (units a + units b) (\buffer -> addString buffer a >> addString buffer b)

concat :: Packed s => [s] -> s
concat [] = empty
concat [s] = s
concat parts = create (totalUnits 0 parts) (\buffer -> mapM_ (addString buffer) parts)

-- | With so many units more for each part.
totalUnits :: Packed s => Int -> [s] -> Int
totalUnits !extra = List.foldl' (\total s -> total + units s + extra) 0

intercalate :: Packed s => s -> [s] -> s
intercalate _ [] = empty
intercalate _ [s] = s
intercalate separator (first : others) =
  create (units first + totalUnits (units separator) others) $ \buffer -> do
    addString buffer first
    mapM_ (\s -> addString buffer separator >> addString buffer s) others

repeated :: Packed s => Int -> s -> s
repeated count s
  | count <= 0 || null s = empty
  | count > maxBound `quot` units s = error "replicate: the length overflows an Int"
  | otherwise = create (count * units s) (\buffer -> mapM_ (\_ -> addString buffer s) [1 .. count])

take, drop, takeEnd, dropEnd :: Packed s => Int -> s -> s
take count s = takeUnits (frontWidth count s) s
drop count s = dropUnits (frontWidth count s) s
takeEnd count s = dropUnits (units s - backWidth count s) s
dropEnd count s = takeUnits (units s - backWidth count s) s

splitAt, splitUnits :: Packed s => Int -> s -> (s, s)
splitAt count s = splitUnits (frontWidth count s) s
splitUnits at s = let !front = takeUnits at s; !back = dropUnits at s in (front, back)
{-# INLINE splitUnits #-}

chunksOf :: Packed s => Int -> s -> [s]
chunksOf count s
  | count <= 0 || null s = []
  | (chunk, rest) <- splitAt count s = chunk : chunksOf count rest

inits, tails :: Packed s => s -> [s]
inits s = [takeUnits (units s - units rest) s | rest <- tails s]
tails s = s : if null s then [] else tails (drop 1 s)

isPrefixOf, isSuffixOf, isInfixOf :: Packed s => s -> s -> Bool
isPrefixOf part s = units part <= units s && part == takeUnits (units part) s
isSuffixOf part s = units part <= units s && part == dropUnits (units s - units part) s
isInfixOf part s = search part s >= 0

stripPrefix, stripSuffix :: Packed s => s -> s -> Maybe s
stripPrefix part s = if isPrefixOf part s then Just $! dropUnits (units part) s else Nothing
stripSuffix part s
  | isSuffixOf part s = Just $! takeUnits (units s - units part) s
  | otherwise = Nothing

needle :: Packed s => String -> s -> s
needle caller part = if null part then emptyFailure part caller else part

breakSubstring, breakOn, breakOnEnd :: Packed s => s -> s -> (s, s)
breakSubstring part s = let at = search part s in splitUnits (if at < 0 then units s else at) s
breakOn part = breakSubstring (needle "breakOn" part)
breakOnEnd part s = splitUnits (units (snd (breakOn (reverse part) (reverse s)))) s

findSubstring :: Packed s => s -> s -> Maybe Int
findSubstring part s = let at = search part s in if at < 0 then Nothing else Just at

-- | The positions of matches that do not overlap.
findSubstrings :: Packed s => s -> s -> [Int]
findSubstrings part s = if null part then [0 .. units s] else go 0
  where
    go !from = case search part (dropUnits from s) of
      -1 -> []
      at -> let !found = from + at in found : go (found + units part)

breakOnAll :: Packed s => s -> s -> [(s, s)]
breakOnAll part s = map (`splitUnits` s) (findSubstrings (needle "breakOnAll" part) s)

countOccurrences :: Packed s => s -> s -> Int
countOccurrences part s = List.length (findSubstrings (needle "count" part) s)

splitOn :: Packed s => s -> s -> [s]
splitOn separator = go (needle "splitOn" separator)
  where
    go !part !s = case search part s of
      -1 -> [s]
      at -> let !piece = takeUnits at s in piece : go part (dropUnits (at + units part) s)

replace :: Packed s => s -> s -> s -> s
replace old new = intercalate new . splitOn (needle "replace" old)
