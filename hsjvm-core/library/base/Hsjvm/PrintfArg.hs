-- | The class of @printf@'s arguments, apart from "Text.Printf" so that an instance is cheap.
module Hsjvm.PrintfArg where

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser
  parseFormat _ (c : rest) = FormatParse "" c rest
  parseFormat _ [] = errorShortFormat

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar = id
  fromChar = id

instance IsChar a => PrintfArg [a] where
  formatArg = formatString

formatString :: IsChar a => [a] -> FieldFormatter
formatString text format = case fmtChar (vFmt 's' format) of
  's' -> padded format "" (map toChar (maybe id take (fmtPrecision format) text))
  other -> errorBadFormat other

-- | Fills a field with a prefix, such as a sign, and a body. Zeros go between the two.
padded :: FieldFormat -> String -> String -> ShowS
padded format prefix body = showString $ case fmtAdjust format of
  Just LeftAdjust -> prefix ++ body ++ filling ' '
  Just ZeroPad -> prefix ++ filling '0' ++ body
  Nothing -> filling ' ' ++ prefix ++ body
  where
    filling = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth format))

vFmt :: Char -> FieldFormat -> FieldFormat
vFmt usual format = if fmtChar format == 'v' then format {fmtChar = usual} else format

perror :: String -> a
perror problem = errorWithoutStackTrace ("printf: " ++ problem)

errorBadFormat :: Char -> a
errorBadFormat c = perror ("bad formatting char " ++ show c)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
