-- | Turning strings into values.
module Text.Read
  ( Read (readsPrec, readList, readPrec, readListPrec), ReadS, reads, read, readParen, lex
  , module Text.ParserCombinators.ReadPrec
  , Lexeme (..), lexP, parens, readListDefault, readListPrecDefault, readEither, readMaybe
  ) where

import Hsjvm.Lexer (Lexeme (..), Number (..))
import Hsjvm.Read
import Text.ParserCombinators.ReadPrec

readMaybe :: Read a => String -> Maybe a
readMaybe input = either (const Nothing) Just (readEither input)

deriving instance Show Lexeme

instance Show Number where
  showsPrec precedence number = showParen (precedence > 10) $ case number of
    Whole n -> showString "MkNumber 10 " . shows (digitsOf n)
    Scientific n scale ->
      showString "MkDecimal " . shows (digitsOf n) . showString " Nothing "
        . showsPrec 11 (Just scale)
    where
      digitsOf n = [fromEnum digit - fromEnum '0' | digit <- show n]
