{-# LANGUAGE NoImplicitPrelude #-}

-- | The classes of characters that the Prelude needs to show and read values.
module Hsjvm.Char where

import Hsjvm.Base

-- | The position of a character's category in @GeneralCategory@.
foreign import runtime "Characters.category" categoryOf :: Char -> Int

-- | Whether a character's category is between two positions. Letters are 0 to 4, marks 5 to 7,
-- numbers 8 to 10, punctuation 11 to 17, symbols 18 to 21 and separators 22 to 24.
inCategories :: Int -> Int -> Char -> Bool
inCategories first final c = let !category = categoryOf c in category >= first && category <= final

isAscii, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit :: Char -> Bool
isAscii c = c < '\x80'
isAsciiLower c = c >= 'a' && c <= 'z'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = isDigit c || c >= 'a' && c <= 'f' || c >= 'A' && c <= 'F'

isSpace, isAlpha, isAlphaNum :: Char -> Bool
isSpace c
  | c <= ' ' = c == ' ' || c >= '\t' && c <= '\r'
  | otherwise = c >= '\xA0' && categoryOf c == 22
isAlpha c = if isAscii c then isAsciiLower c || isAsciiUpper c else inCategories 0 4 c
isAlphaNum c = if isAscii c then isAlpha c || isDigit c else inCategories 0 10 c

-- | The value of a character that 'isHexDigit'.
digitValue :: Char -> Int
digitValue c = if c <= '9' then ord c - ord '0' else orInt (ord c) 32 - ord 'a' + 10

chr :: Int -> Char
chr n = if n >= 0 && n <= 0x10FFFF then unsafeChr n else badCodePoint n

badCodePoint :: Int -> a
badCodePoint n = errorWithoutStackTrace ("Prelude.chr: bad argument: " ++ shown)
  where
    shown = if n < 0 then '(' : showsInt n ")" else showsInt n ""
{-# NOINLINE badCodePoint #-}

-- | The names of the characters from @\\NUL@ to @\\SP@.
controlNames :: [String]
controlNames =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR"
  , "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC"
  , "FS", "GS", "RS", "US", "SP"
  ]
