-- | The strict Text type and its instances. A text is valid UTF-16: a surrogate 'Char' becomes the
-- replacement character on its way in.
module Hsjvm.Text
  ( Text (..), Units, fromUnits, withUnits, index, badIndex, emptyInput
  , toLower, toUpper, toTitle, toCaseFold
  , textToJava, textFromJava
  ) where

import Data.String (IsString (..))
import Hsjvm.DeepSeq
import Hsjvm.JavaString (JavaString)
import Hsjvm.Packed
import Hsjvm.Packed.Strict qualified as Strict
import Hsjvm.PrintfArg (PrintfArg (..))

-- | A @char[]@.
data Units

-- | An array, an offset and a length.
data Text = Text !Units !Int !Int

foreign import prim "array.char.index" indexUnits :: Units -> Int -> Int
foreign import prim "array.char.length" lengthUnits :: Units -> Int
foreign import prim "long.id" asChar :: Int -> Char

foreign import runtime "Texts.compare" compareUnits :: Units -> Int -> Int -> Slice Int
foreign import runtime "Texts.search" searchUnits :: Units -> Int -> Int -> Slice Int
foreign import runtime "Texts.length" countChars :: Slice Int
foreign import runtime "Texts.frontWidth" frontUnits :: Int -> Slice Int
foreign import runtime "Texts.backWidth" backUnits :: Int -> Slice Int
foreign import runtime "Texts.reverse" reverseUnits :: Slice Units
foreign import runtime "Texts.toJava" unitsToJava :: Slice JavaString
foreign import runtime "Texts.fromJava" unitsFromJava :: JavaString -> Units
foreign import runtime "Texts.newBuffer" newUnits :: Int -> IO (Buffer Text)
foreign import runtime "Texts.add" addChar :: Buffer Text -> Char -> IO ()
foreign import runtime "Texts.addSlice" addSlice :: Buffer Text -> Slice (IO ())
foreign import runtime "Texts.filled" filledUnits :: Buffer Text -> IO Int
foreign import runtime "Texts.drain" drainUnits :: Buffer Text -> IO Units
foreign import runtime "TextCase.lower" lowerUnits :: Slice Units
foreign import runtime "TextCase.upper" upperUnits :: Slice Units
foreign import runtime "TextCase.title" titleUnits :: Slice Units
foreign import runtime "TextCase.fold" foldUnits :: Slice Units

type Slice result = Units -> Int -> Int -> result

withUnits :: (Units -> Int -> Int -> a) -> Text -> a
withUnits use (Text array offset count) = use array offset count
{-# INLINE withUnits #-}

fromUnits :: Units -> Text
fromUnits array = Text array 0 (lengthUnits array)

textToJava :: Text -> JavaString
textToJava = withUnits unitsToJava

textFromJava :: JavaString -> Text
textFromJava = fromUnits . unitsFromJava

toLower, toUpper, toTitle, toCaseFold :: Text -> Text
toLower = fromUnits . withUnits lowerUnits
toUpper = fromUnits . withUnits upperUnits
toTitle = fromUnits . withUnits titleUnits
toCaseFold = fromUnits . withUnits foldUnits

index :: Text -> Int -> Char
index text i
  | i >= 0, at <- frontWidth i text, at < units text = startingAt text at
  | otherwise = badIndex (i < 0)

-- | Takes whether the index is negative.
badIndex :: Bool -> a
badIndex negative = streamError "index" (if negative then "Negative index" else "Index too large")

-- | Takes a module and a function. The messages are those of GHC's text package.
emptyInput :: String -> String -> a
emptyInput home caller
  | caller == "head" = streamError caller "Empty stream"
  | name `elem` ["foldl1", "foldr1", "maximum", "minimum"] = streamError name "Internal error"
  | otherwise = error (home ++ "." ++ caller ++ ": empty input")
  where
    name = filter (/= '\'') caller

streamError :: String -> String -> a
streamError caller reason = error ("Data.Text.Internal.Fusion.Common." ++ caller ++ ": " ++ reason)

unitAt :: Text -> Int -> Int
unitAt (Text array offset _) at = indexUnits array (offset + at)
{-# INLINE unitAt #-}

fromSurrogates :: Int -> Int -> Int
fromSurrogates high low = 0x10000 + (high - 0xD800) * 0x400 + (low - 0xDC00)

instance Packed Text where
  empty = create 0 (\_ -> return ())
  units (Text _ _ count) = count
  slice at count (Text array offset _) = Text array (offset + at) count
  elementCount text = withUnits countChars text
  frontWidth count text = withUnits (frontUnits count) text
  backWidth count text = withUnits (backUnits count) text
  search part text = withUnits (withUnits searchUnits part) text
  reversed text = fromUnits (withUnits reverseUnits text)
  newBuffer = newUnits
  addString buffer text = withUnits (addSlice buffer) text
  filled = filledUnits
  drain buffer = do
    count <- filledUnits buffer
    array <- drainUnits buffer
    return $! Text array 0 count
  emptyFailure _ = emptyInput "Data.Text"

instance Element Text Char where
  startingAt text at =
    let !unit = unitAt text at
     in asChar (if unit < 0xD800 || unit > 0xDFFF then unit else pairAt text at)
  {-# INLINE startingAt #-}
  endingAt text at =
    let !unit = unitAt text (at - 1)
     in asChar (if unit < 0xD800 || unit > 0xDFFF then unit else pairAt text (at - 2))
  {-# INLINE endingAt #-}
  width _ c = if c > '\xFFFF' then 2 else 1
  {-# INLINE width #-}
  add = addChar

pairAt :: Text -> Int -> Int
pairAt text at = fromSurrogates (unitAt text at) (unitAt text (at + 1))
{-# NOINLINE pairAt #-}

instance Eq Text where
  a == b = units a == units b && withUnits (withUnits compareUnits a) b == 0

instance Ord Text where
  compare a b = compare (withUnits (withUnits compareUnits a) b) 0

instance Show Text where
  showsPrec precedence text = showsPrec precedence (Strict.unpack text :: String)

instance Read Text where
  readsPrec precedence input = [(fromString s, rest) | (s, rest) <- readsPrec precedence input]

instance IsString Text where
  fromString = Strict.pack

instance Semigroup Text where
  (<>) = Strict.append

instance Monoid Text where
  mempty = empty
  mconcat = Strict.concat

instance NFData Text where
  rnf = rwhnf

instance PrintfArg Text where
  formatArg text = formatArg (Strict.unpack text :: String)
