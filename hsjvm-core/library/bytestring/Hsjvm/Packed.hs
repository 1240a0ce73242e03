{-# LANGUAGE FunctionalDependencies #-}

-- | Strings that are slices of JVM arrays.
--
-- Note [One implementation for text and bytes]
-- Text, ByteString and ByteString's view as characters have nearly one interface. It is written
-- once over these classes, in "Hsjvm.Packed.Strict" and "Hsjvm.Packed.Lazy", and the public modules
-- give it their types, at which the optimiser specialises it. Positions and widths count the units
-- of the array. An element is one unit, except for a character beyond the BMP in a text.
module Hsjvm.Packed
  ( Packed (..), Element (..), Chunked (..), Buffer
  , create, createWith, takeUnits, dropUnits
  ) where

import Hsjvm.Base (runIO)

-- | An array that grows, from which a string of type @s@ is taken.
data Buffer s

class Eq s => Packed s where
  empty :: s
  units :: s -> Int
  -- | From a position, so many units. Nothing is checked.
  slice :: Int -> Int -> s -> s
  elementCount :: s -> Int
  -- | The width of so many elements at the start, or of the whole if it has fewer.
  frontWidth :: Int -> s -> Int
  -- | The same at the end.
  backWidth :: Int -> s -> Int
  -- | Where the first string first occurs in the second, or -1.
  search :: s -> s -> Int
  reversed :: s -> s
  newBuffer :: Int -> IO (Buffer s)
  addString :: Buffer s -> s -> IO ()
  filled :: Buffer s -> IO Int
  -- | Takes what the buffer holds, and leaves it empty.
  drain :: Buffer s -> IO s
  -- | The error for a function that needs an element. The string only names the type.
  emptyFailure :: s -> String -> a

class Packed s => Element s e where
  startingAt :: s -> Int -> e
  endingAt :: s -> Int -> e
  -- | The string only names the type.
  width :: s -> e -> Int
  add :: Buffer s -> e -> IO ()

-- | A lazy string is a list of strict ones, none of them empty.
class Packed s => Chunked l s | l -> s where
  toChunks :: l -> [s]
  fromPieces :: [s] -> l
  lazyEmptyFailure :: l -> String -> a

-- | Takes a guess at the width.
create :: Packed s => Int -> (Buffer s -> IO ()) -> s
create capacity fill = runIO $ do
  buffer <- newBuffer capacity
  fill buffer
  drain buffer
{-# INLINE create #-}

createWith :: Packed s => Int -> (Buffer s -> IO a) -> (s, a)
createWith capacity fill = runIO $ do
  buffer <- newBuffer capacity
  result <- fill buffer
  string <- drain buffer
  return (string, result)
{-# INLINE createWith #-}

takeUnits, dropUnits :: Packed s => Int -> s -> s
takeUnits count s = slice 0 count s
dropUnits count s = slice count (units s - count) s
{-# INLINE takeUnits #-}
{-# INLINE dropUnits #-}
