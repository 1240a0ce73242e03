-- | Haskell's lexemes, as 'ReadP' parsers.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToRational
  , lex, expect, hsLex, lexChar, readIntP, readOctP, readDecP, readHexP
  ) where

import Hsjvm.Char (digitValue, isDigit, isHexDigit, isOctDigit)
import Hsjvm.Lexer
import Hsjvm.Read (lexeme)
import Hsjvm.Real (decimalRational)
import Prelude hiding (lex)
import Text.ParserCombinators.ReadP
import Text.Read ()

numberToInteger :: Number -> Maybe Integer
numberToInteger (Whole n) = Just n
numberToInteger _ = Nothing

numberToRational :: Number -> Rational
numberToRational (Whole n) = fromInteger n
numberToRational (Scientific digits scale) = decimalRational digits (fromInteger scale)

lex :: ReadP Lexeme
lex = lexeme

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> if found == wanted then pure () else pfail

hsLex :: ReadP String
hsLex = skipSpaces >> fst <$> gather lex

lexChar :: ReadP Char
lexChar = consume scanCharacter

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base valid value = foldl (\n d -> n * base + fromIntegral (value d)) 0 <$> munch1 valid

readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readOctP = readIntP 8 isOctDigit digitValue
readDecP = readIntP 10 isDigit digitValue
readHexP = readIntP 16 isHexDigit digitValue
