-- | Access to a text by its UTF-16 units, with no checks.
module Data.Text.Unsafe
  ( Iter (..), iter, iter_, reverseIter, reverseIter_
  , unsafeHead, unsafeTail, lengthWord16, takeWord16, dropWord16
  , inlineInterleaveST, inlinePerformIO, unsafeDupablePerformIO
  ) where

import Control.Monad.ST (ST)
import Control.Monad.ST.Unsafe (unsafeInterleaveST)
import Hsjvm.Packed
import Hsjvm.Text
import System.IO.Unsafe (unsafeDupablePerformIO)

-- | A character and its width.
data Iter = Iter !Char !Int

iter :: Text -> Int -> Iter
iter text at = let c = startingAt text at in Iter c (width text c)

-- | Takes the position of a character's last unit, and gives its width negated.
reverseIter :: Text -> Int -> (Char, Int)
reverseIter text at = let c = endingAt text (at + 1) in (c, negate (width text c))

iter_, reverseIter_ :: Text -> Int -> Int
iter_ text at = case iter text at of Iter _ step -> step
reverseIter_ text = snd . reverseIter text

unsafeHead :: Text -> Char
unsafeHead text = startingAt text 0

unsafeTail :: Text -> Text
unsafeTail text = dropUnits (iter_ text 0) text

lengthWord16 :: Text -> Int
lengthWord16 = units

takeWord16, dropWord16 :: Int -> Text -> Text
takeWord16 = takeUnits
dropWord16 = dropUnits

inlineInterleaveST :: ST s a -> ST s a
inlineInterleaveST = unsafeInterleaveST

inlinePerformIO :: IO a -> a
inlinePerformIO = unsafeDupablePerformIO
