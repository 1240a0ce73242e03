{-# LANGUAGE RoleAnnotations #-}

-- | Short immutable arrays with lazy elements. No index is checked.
module Hsjvm.Sequence.Chunk
  ( Chunk, empty, singleton, generate, fromList, length, null, at, elementAt
  , cons, snoc, replace, slice, splice, append, mapWithIndex, reverse, foldr, foldl, foldl'
  ) where

import Data.Kind (Type)
import Hsjvm.Base (runIO)
import Hsjvm.Containers.Support (Stored (..))
import Prelude hiding (foldl, foldr, length, null, reverse)

-- | An @Object[]@.
type role Chunk representational
data Chunk (a :: Type)

foreign import prim "array.object.new" new :: Int -> a -> IO (Chunk a)
foreign import prim "array.object.write" write :: Chunk a -> Int -> a -> IO ()
foreign import prim "array.object.length" length :: Chunk a -> Int
foreign import prim "array.object.index" at :: Chunk a -> Int -> a
foreign import prim "array.object.index" fetch :: Chunk a -> Int -> IO a

foreign import runtime "Chunks.empty" empty :: Chunk a
foreign import runtime "Chunks.cons" cons :: a -> Chunk a -> Chunk a
foreign import runtime "Chunks.snoc" snoc :: Chunk a -> a -> Chunk a
foreign import runtime "Chunks.replace" replace :: Int -> a -> Chunk a -> Chunk a

-- | From one index up to another.
foreign import runtime "Chunks.slice" slice :: Int -> Int -> Chunk a -> Chunk a

-- | So many elements of the first chunk, all of the second, and the third from an index on.
foreign import runtime "Chunks.splice" splice ::
  Chunk a -> Int -> Chunk a -> Chunk a -> Int -> Chunk a

singleton :: a -> Chunk a
singleton a = snoc empty a

null :: Chunk a -> Bool
null chunk = length chunk == 0
{-# INLINE null #-}

-- | Reaches an element without making a thunk for it or evaluating it.
elementAt :: Chunk a -> Int -> Stored a
elementAt chunk i = runIO (fetch chunk i >>= \a -> pure (Stored a))
{-# INLINE elementAt #-}

append :: Chunk a -> Chunk a -> Chunk a
append first second = splice first (length first) empty second 0

generate :: Int -> (Int -> Stored a) -> Chunk a
generate count element = runIO (new count unwritten >>= fill 0)
  where
    fill i chunk
      | i == count = pure chunk
      | Stored a <- element i = write chunk i a >> fill (i + 1) chunk
{-# INLINE generate #-}

-- | Takes a list with its length.
fromList :: Int -> [a] -> Chunk a
fromList count list = runIO (new count unwritten >>= fill 0 list)
  where
    fill !i (a : rest) chunk = write chunk i a >> fill (i + 1) rest chunk
    fill _ [] chunk = pure chunk

unwritten :: a
unwritten = errorWithoutStackTrace "Data.Sequence: an element was never written"
{-# NOINLINE unwritten #-}

mapWithIndex :: (Int -> a -> Stored b) -> Chunk a -> Chunk b
mapWithIndex f chunk = generate (length chunk) (\i -> case elementAt chunk i of Stored a -> f i a)
{-# INLINE mapWithIndex #-}

reverse :: Chunk a -> Chunk a
reverse chunk = generate (length chunk) (\i -> elementAt chunk (length chunk - 1 - i))

foldr :: (a -> b -> b) -> b -> Chunk a -> b
foldr f end chunk = go 0
  where
    go i
      | i == length chunk = end
      | Stored a <- elementAt chunk i = f a (go (i + 1))
{-# INLINE foldr #-}

foldl, foldl' :: (b -> a -> b) -> b -> Chunk a -> b
foldl f start chunk = go (length chunk - 1)
  where
    go i
      | i < 0 = start
      | Stored a <- elementAt chunk i = f (go (i - 1)) a
foldl' f start chunk = go 0 start
  where
    go i !total
      | i == length chunk = total
      | Stored a <- elementAt chunk i = go (i + 1) (f total a)
{-# INLINE foldl #-}
{-# INLINE foldl' #-}
