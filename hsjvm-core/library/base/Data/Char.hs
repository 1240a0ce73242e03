-- | Unicode characters.
module Data.Char
  ( Char
  , isControl, isSpace, isLower, isUpper, isAlpha, isAlphaNum, isPrint, isDigit, isOctDigit
  , isHexDigit, isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower
  , GeneralCategory (..), generalCategory
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr
  , showLitChar, lexLitChar, readLitChar
  ) where

import Hsjvm.Base (ord, unsafeChr)
import Hsjvm.Char
import Hsjvm.Ix (Ix)
import Hsjvm.Lexer (Scan (..), scanCharacter)
import Hsjvm.Show (showLitChar)

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

generalCategory :: Char -> GeneralCategory
generalCategory c = toEnum (categoryOf c)

isControl, isLatin1, isLower, isUpper, isPrint :: Char -> Bool
isControl c = c < ' ' || c >= '\DEL' && c < '\xA0'
isLatin1 c = c <= '\xFF'
isLower c = if isAscii c then isAsciiLower c else categoryOf c == 1
isUpper c = if isAscii c then isAsciiUpper c else categoryOf c == 0 || categoryOf c == 2
isPrint = inCategories 0 22

isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator :: Char -> Bool
isLetter = isAlpha
isMark = inCategories 5 7
isNumber = inCategories 8 10
isPunctuation = inCategories 11 17
isSymbol = inCategories 18 21
isSeparator = inCategories 22 24

foreign import runtime "Characters.toUpper" toUpper :: Char -> Char
foreign import runtime "Characters.toLower" toLower :: Char -> Char
foreign import runtime "Characters.toTitle" toTitle :: Char -> Char

digitToInt :: Char -> Int
digitToInt c = if isHexDigit c then digitValue c else notADigit "digitToInt" (show c)

intToDigit :: Int -> Char
intToDigit n
  | n >= 0 && n <= 9 = unsafeChr (ord '0' + n)
  | n >= 10 && n <= 15 = unsafeChr (ord 'a' + n - 10)
  | otherwise = notADigit "intToDigit" (show n)

notADigit :: String -> String -> a
notADigit function shown = errorWithoutStackTrace ("Char." ++ function ++ ": not a digit " ++ shown)
{-# NOINLINE notADigit #-}

lexLitChar :: ReadS String
lexLitChar input = [(take width input, rest) | (_, width, rest) <- literalCharacter input]

readLitChar :: ReadS Char
readLitChar input = [(c, rest) | (c, _, rest) <- literalCharacter input]

literalCharacter :: String -> [(Char, Int, String)]
literalCharacter input =
  [(c, width, skipEmpty (drop width input)) | Scanned c width <- [scanCharacter input]]
  where
    skipEmpty ('\\' : '&' : rest) = skipEmpty rest
    skipEmpty rest = rest
