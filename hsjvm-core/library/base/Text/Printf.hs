{-# LANGUAGE TypeFamilies #-}

-- | Formatting in the manner of C.
module Text.Printf
  ( printf, hPrintf, PrintfArg (..), FieldFormatter, FieldFormat (..), FormatAdjustment (..)
  , FormatSign (..), vFmt, ModifierParser, FormatParse (..)
  , formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  , PrintfType, HPrintfType, IsChar (..)
  ) where

import Hsjvm.Base (ord, unsafeChr)
import Hsjvm.Char (chr, isAsciiLower, isDigit)
import Hsjvm.FloatFormat
import Hsjvm.IO (Handle, hPutStr)
import Hsjvm.PrintfArg
import Hsjvm.Sized
import Hsjvm.Word (Word (..))
import Numeric.Natural (Natural)

printf :: PrintfType r => String -> r
printf template = gather template []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle template = gatherFor handle template []

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

-- | Collects the arguments in reverse.
class PrintfType t where
  gather :: String -> [Argument] -> t

instance IsChar c => PrintfType [c] where
  gather template seen = map fromChar (fill template (reverse seen))

instance a ~ () => PrintfType (IO a) where
  gather template seen = putStr (fill template (reverse seen))

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  gather template seen x = gather template (argument x : seen)

class HPrintfType t where
  gatherFor :: Handle -> String -> [Argument] -> t

instance a ~ () => HPrintfType (IO a) where
  gatherFor handle template seen = hPutStr handle (fill template (reverse seen))

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  gatherFor handle template seen x = gatherFor handle template (argument x : seen)

-- * Templates

fill :: String -> [Argument] -> String
fill "" arguments = if null arguments then "" else errorShortFormat
fill ('%' : '%' : template) arguments = '%' : fill template arguments
fill "%" _ = errorShortFormat
fill ('%' : template) arguments = field template arguments
fill (c : template) arguments = c : fill template arguments

field :: String -> [Argument] -> String
field template arguments = case remaining of
  [] -> errorMissingArgument
  Argument parser formatter : others -> case parser afterPlaces of
    FormatParse modifiers c rest -> formatter (format modifiers c) (fill rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") template
    (size, afterSize, unused) = quantity afterFlags arguments
    (places, afterPlaces, remaining) = case afterSize of
      '.' : rest | (count, after, others) <- quantity rest unused ->
        (maybe (Just 0) (\n -> if n < 0 then Nothing else Just n) count, after, others)
      _ -> (Nothing, afterSize, unused)
    format = FieldFormat (abs <$> size) places adjustment sign ('#' `elem` flags)
    adjustment
      | '-' `elem` flags || any (< 0) size = Just LeftAdjust
      | '0' `elem` flags = Just ZeroPad
      | otherwise = Nothing
    sign
      | '+' `elem` flags = Just SignPlus
      | ' ' `elem` flags = Just SignSpace
      | otherwise = Nothing

-- | A width or a precision: digits, or a star that takes an argument.
quantity :: String -> [Argument] -> (Maybe Int, String, [Argument])
quantity ('*' : _) [] = errorMissingArgument
quantity ('*' : rest) (Argument _ formatter : others) = (Just n, rest, others)
  where
    n = decimal (formatter (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")
quantity template arguments = case span isDigit template of
  ([], _) -> (Nothing, template, arguments)
  (digits, rest) -> (Just (decimal digits), rest, arguments)

decimal :: String -> Int
decimal ('-' : digits) = negate (decimal digits)
decimal digits = foldl (\n digit -> n * 10 + ord digit - ord '0') 0 digits

-- * Integers

formatChar :: Char -> FieldFormatter
formatChar c format = formatIntegral (Just 0) (toInteger (ord c)) (vFmt 'c' format)

formatInt :: (Integral a, Bounded a) => a -> FieldFormatter
formatInt n = formatIntegral (Just (toInteger (minBound `asTypeOf` n))) (toInteger n)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatIntegral Nothing

-- | The least value of the type, if it has one, tells how to show a negative number unsigned.
formatIntegral :: Maybe Integer -> Integer -> FieldFormatter
formatIntegral leastOfType n given = case fmtChar format of
  'c' | Just _ <- fmtPrecision format -> perror "illegal char conversion"
      | otherwise -> padded format "" [chr (fromInteger n)]
  c | c == 'd' || c == 'i' -> number (signOf format (n < 0)) (show (abs n))
  'u' -> number "" (inBase 10)
  'o' -> number "" (['0' | marked, take 1 octal /= "0"] ++ octal)
  'x' -> number (mark "0x") (inBase 16)
  'X' -> number (mark "0X") (map upper (inBase 16))
  'b' -> number (mark "0b") (inBase 2)
  other -> errorBadFormat other
  where
    format = vFmt 'd' given
    marked = fmtAlternate format && n /= 0
    mark prefix = if marked then prefix else ""
    number prefix digits = case (fmtPrecision format, fmtAdjust format) of
      (Just _, Just ZeroPad) -> padded format {fmtAdjust = Nothing} prefix (widened digits)
      _ -> padded format prefix (widened digits)
    widened digits = case fmtPrecision format of
      Just 0 | n == 0 -> ""
      places -> replicate (maybe 0 (subtract (length digits)) places) '0' ++ digits
    octal = widened (inBase 8)
    inBase base = digitsIn base (if n < 0 then n - 2 * least else n) ""
    least = case lookup (fmtModifiers format) sizeModifiers of
      Just bits -> negate (2 ^ (bits - 1))
      Nothing -> maybe errorBadArgument id leastOfType

sizeModifiers :: [(String, Int)]
sizeModifiers = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

parseSize :: a -> ModifierParser
parseSize _ template = case drop (length modifier) template of
  c : rest -> FormatParse modifier c rest
  [] -> errorShortFormat
  where
    modifier = head (filter begins (map fst sizeModifiers) ++ [""])
    begins name = take (length name) template == name

digitsIn :: Integer -> Integer -> ShowS
digitsIn base n rest
  | n < 0 = errorBadArgument
  | otherwise = (if higher == 0 then id else digitsIn base higher) (spelt : rest)
  where
    (higher, digit) = quotRem n base
    spelt = "0123456789abcdef" !! fromInteger digit

signOf :: FieldFormat -> Bool -> String
signOf _ True = "-"
signOf format False = case fmtSign format of
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

upper :: Char -> Char
upper c = if isAsciiLower c then unsafeChr (ord c - 32) else c

-- * Floating-point numbers

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x given = case fmtChar format of
  'e' -> number id Exponential
  'E' -> number (map upper) Exponential
  'f' -> number id Fixed
  'F' -> number (map upper) Fixed
  'g' -> number id General
  'G' -> number (map upper) General
  other -> errorBadFormat other
  where
    format = vFmt 'g' given
    number cased notation =
      case formatFloating notation (fmtPrecision format) (fmtAlternate format) x of
        '-' : digits -> padded format "-" (cased digits)
        digits -> padded format (signOf format False) (cased digits)

-- * Instances

instance PrintfArg Double where
  formatArg = formatRealFloat

instance PrintfArg Float where
  formatArg = formatRealFloat

instance PrintfArg Char where
  formatArg = formatChar
  parseFormat = parseSize

instance PrintfArg Integer where
  formatArg = formatInteger
  parseFormat = parseSize

instance PrintfArg Natural where
  formatArg = formatInteger . toInteger
  parseFormat = parseSize

instance PrintfArg Int where
  formatArg = formatInt
  parseFormat = parseSize

instance PrintfArg Word where
  formatArg = formatInt
  parseFormat = parseSize

instance PrintfArg Word64 where
  formatArg (W64 bits) = formatInt (Word bits)
  parseFormat = parseSize

formatSized :: Sized a => a -> FieldFormatter
formatSized n = formatIntegral (Just (negate (2 ^ (width n - 1)))) (toInteger (widen n))

instance PrintfArg Int8 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Int16 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Int32 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Int64 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Word8 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Word16 where
  formatArg = formatSized
  parseFormat = parseSize

instance PrintfArg Word32 where
  formatArg = formatSized
  parseFormat = parseSize
