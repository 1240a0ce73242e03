{-# LANGUAGE NoImplicitPrelude #-}

-- | Haskell's lexemes, for 'Read'. A scanner never backtracks, so it works directly on the input.
module Hsjvm.Lexer
  ( Lexeme (..)
  , Number (..)
  , Scan (..)
  , scanLexeme
  , scanCharacter
  , scanNumber
  , digitsValue
  , consume
  ) where

import Hsjvm.Base
import Hsjvm.Char
import Hsjvm.List
import Hsjvm.ReadP
import Hsjvm.Real

data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq)

data Number
  = Whole Integer
  | -- | Digits and a power of ten, from a literal with a point or an exponent.
    Scientific Integer Integer
  deriving (Eq)

-- | A result and the number of characters that it took.
data Scan a = Scanned a !Int | NoScan

instance Functor Scan where
  fmap f (Scanned x width) = Scanned (f x) width
  fmap _ NoScan = NoScan

-- | Accounts for characters that came before those scanned.
after :: Int -> Scan a -> Scan a
after skipped (Scanned x width) = Scanned x (skipped + width)
after _ NoScan = NoScan

-- | The parser that takes what a scanner finds.
consume :: (String -> Scan a) -> ReadP a
consume scanner = look >>= \input -> case scanner input of
  Scanned x width -> skip width >> pure x
  NoScan -> pfail

-- | The lexeme at the very start of the input.
scanLexeme :: String -> Scan Lexeme
scanLexeme [] = Scanned EOF 0
scanLexeme input@(c : rest)
  | isDigit c = Number <$> scanNumber input
  | c == '\'' = after 1 (scanCharacterLiteral rest)
  | c == '"' = scanString [] 1 rest
  | isPunctuation c = Scanned (Punc [c]) 1
  | isAlpha c || c == '_' = spanning Ident (\d -> isAlphaNum d || d == '_' || d == '\'')
  | isSymbolic c = spanning operator isSymbolic
  | otherwise = NoScan
  where
    spanning lexeme test =
      let text = takeWhile test input in Scanned (lexeme text) (lengthList text)
    operator text = if elemList text reservedOperators then Punc text else Symbol text

reservedOperators :: [String]
reservedOperators = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"]

isPunctuation, isSymbolic :: Char -> Bool
isPunctuation c = elemList c ",;()[]{}`"
isSymbolic c
  | isAscii c = elemList c "!@#$%&*+./<=>?\\^|:-~"
  | otherwise = inCategories 11 12 c || inCategories 17 21 c

-- * Numbers

-- | The number at the start of the input, whose first character is a digit.
scanNumber :: String -> Scan Number
scanNumber ('0' : x : rest@(d : _))
  | (x == 'x' || x == 'X') && isHexDigit d = after 2 (Whole <$> scanDigits 16 isHexDigit rest)
  | (x == 'o' || x == 'O') && isOctDigit d = after 2 (Whole <$> scanDigits 8 isOctDigit rest)
scanNumber input = case scanExponent (drop width input) of
  Scanned exponent more -> Scanned (Scientific digits (exponent - places)) (width + more)
  NoScan -> Scanned (if places == 0 then Whole digits else Scientific digits (negate places)) width
  where
    whole = takeWhile isDigit input
    fraction = case dropWhile isDigit input of
      '.' : rest -> takeWhile isDigit rest
      _ -> []
    digits = digitsValue 10 (whole ++ fraction)
    places = toInteger (lengthList fraction)
    width = lengthList whole + (if nullList fraction then 0 else 1 + lengthList fraction)

scanExponent :: String -> Scan Integer
scanExponent (e : rest) | e == 'e' || e == 'E' = case rest of
  '-' : digits -> after 2 (negate <$> scanDigits 10 isDigit digits)
  '+' : digits -> after 2 (scanDigits 10 isDigit digits)
  digits -> after 1 (scanDigits 10 isDigit digits)
scanExponent _ = NoScan

scanDigits :: Integer -> (Char -> Bool) -> String -> Scan Integer
scanDigits base valid input = case takeWhile valid input of
  [] -> NoScan
  digits -> Scanned (digitsValue base digits) (lengthList digits)

-- | Splits a long run of digits in two, which keeps the time below quadratic.
digitsValue :: Integer -> String -> Integer
digitsValue base digits
  | count <= 40 = foldlList' (\value d -> value * base + toInteger (digitValue d)) 0 digits
  | otherwise = digitsValue base (take half digits) * base ^ (count - half)
      + digitsValue base (drop half digits)
  where
    count = lengthList digits
    half = count `quot` 2

-- * Characters and strings

scanCharacterLiteral :: String -> Scan Lexeme
scanCharacterLiteral ('\'' : _) = NoScan
scanCharacterLiteral input = case scanCharacter input of
  Scanned c width | '\'' : _ <- drop width input -> Scanned (Char c) (width + 1)
  _ -> NoScan

-- | The rest of a string literal, given its characters so far, in reverse, and their width.
scanString :: String -> Int -> String -> Scan Lexeme
scanString seen !width input = case input of
  '"' : _ -> Scanned (String (reverse seen)) (width + 1)
  '\\' : '&' : rest -> scanString seen (width + 2) rest
  '\\' : rest@(c : _) | isSpace c -> case span isSpace rest of
    (gap, '\\' : more) -> scanString seen (width + lengthList gap + 2) more
    _ -> NoScan
  _ -> case scanCharacter input of
    Scanned c taken -> scanString (c : seen) (width + taken) (drop taken input)
    NoScan -> NoScan

-- | One character, plain or escaped.
scanCharacter :: String -> Scan Char
scanCharacter [] = NoScan
scanCharacter ('\\' : rest) = after 1 (scanEscape rest)
scanCharacter (c : _) = Scanned c 1

scanEscape :: String -> Scan Char
scanEscape [] = NoScan
scanEscape input@(c : rest)
  | Just meant <- lookup c (zip "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'") = Scanned meant 1
  | isDigit c = codePoint (scanDigits 10 isDigit input)
  | c == 'x' || c == 'X' = after 1 (codePoint (scanDigits 16 isHexDigit rest))
  | c == 'o' || c == 'O' = after 1 (codePoint (scanDigits 8 isOctDigit rest))
  | c == '^', d : _ <- rest, d >= '@' && d <= '_' = Scanned (unsafeChr (ord d - ord '@')) 2
  | otherwise = named ("DEL" : controlNames) ('\DEL' : map unsafeChr (iterate (+ 1) 0))
  where
    codePoint (Scanned n width) | n <= 0x10FFFF = Scanned (unsafeChr (fromInteger n)) width
    codePoint _ = NoScan
    -- SOH comes before its prefix SO, so the first match is the longest.
    named (name : names) (meant : others)
      | take (lengthList name) input == name = Scanned meant (lengthList name)
      | otherwise = named names others
    named _ _ = NoScan
