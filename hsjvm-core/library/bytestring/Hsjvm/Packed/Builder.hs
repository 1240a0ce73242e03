-- | Strings put together from many pieces in linear time, and delivered a chunk at a time.
module Hsjvm.Packed.Builder (Builder, write, string, elements, flush, chunks) where

import Hsjvm.IO (unsafeInterleaveIO, unsafePerformIO)
import Hsjvm.Packed

-- | Adds to the buffer, and goes on with the action that makes the remaining chunks. That action
-- is put off whenever a chunk is delivered, and runs once, so one buffer serves throughout.
newtype Builder s = Builder {continue :: Buffer s -> IO [s] -> IO [s]}

instance Semigroup (Builder s) where
  a <> b = Builder (\buffer next -> continue a buffer (return () >> continue b buffer next))
  {-# INLINE (<>) #-}

instance Monoid (Builder s) where
  mempty = Builder (\_ next -> next)
  {-# INLINE mempty #-}
  mconcat = foldr (<>) mempty
  {-# INLINE mconcat #-}

chunkUnits :: Int
chunkUnits = 16000

-- | Takes an action that adds a few units.
write :: Packed s => (Buffer s -> IO ()) -> Builder s
write action = Builder (\buffer next -> action buffer >> deliverIfFull buffer next)
{-# INLINE write #-}

deliverIfFull :: Packed s => Buffer s -> IO [s] -> IO [s]
deliverIfFull buffer next =
  filled buffer >>= \count -> if count < chunkUnits then next else continue flush buffer next

-- | Ends the current chunk.
flush :: Packed s => Builder s
flush = Builder $ \buffer next -> do
  chunk <- drain buffer
  if units chunk == 0 then next else (chunk :) <$> unsafeInterleaveIO next

-- | A long string becomes a chunk of its own, and is not copied.
string :: Packed s => s -> Builder s
string s = Builder $ \buffer next ->
  if units s < chunkUnits
    then addString buffer s >> deliverIfFull buffer next
    else continue flush buffer ((s :) <$> unsafeInterleaveIO next)

-- | Takes the action that adds one element of the list.
elements :: Packed s => (Buffer s -> e -> IO ()) -> [e] -> Builder s
elements put list = Builder $ \buffer next ->
  let go [] = next
      go (e : rest) = do
        put buffer e
        count <- filled buffer
        if count < chunkUnits then go rest else continue flush buffer (return () >> go rest)
   in go list
{-# INLINE elements #-}

chunks :: Packed s => Builder s -> [s]
chunks builder = unsafePerformIO $ do
  buffer <- newBuffer 64
  continue (builder <> flush) buffer (return [])
