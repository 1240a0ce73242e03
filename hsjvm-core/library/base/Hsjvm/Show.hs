{-# LANGUAGE NoImplicitPrelude #-}

-- | Turning values into strings.
module Hsjvm.Show where

import Hsjvm.Base
import Hsjvm.Char (controlNames, isDigit)
import Hsjvm.Functors (Either (..))
import Hsjvm.JavaString
import Hsjvm.List ((!!))

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS
  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showListWith shows xs rest
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString string rest = string ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showListWith :: (a -> ShowS) -> [a] -> ShowS
showListWith _ [] rest = '[' : ']' : rest
showListWith showElement (first : others) rest = '[' : showElement first (go others)
  where
    go [] = ']' : rest
    go (x : xs) = ',' : showElement x (go xs)

-- * Support for derived instances

showsApplication :: Int -> String -> [ShowS] -> ShowS
showsApplication precedence constructor arguments =
  showParen (precedence > 10) (\rest -> constructor ++ foldrList argument rest arguments)
  where
    argument showArgument rest = ' ' : showArgument rest

showsRecord :: Int -> String -> [String] -> [ShowS] -> ShowS
showsRecord precedence constructor names values =
  showParen (precedence > 10) (\rest -> constructor ++ " {" ++ fields "" names values rest)
  where
    fields separator (name : moreNames) (value : moreValues) rest =
      separator ++ name ++ " = " ++ value (fields ", " moreNames moreValues rest)
    fields _ _ _ rest = '}' : rest

showsInfix :: Int -> Int -> String -> ShowS -> ShowS -> ShowS
showsInfix context precedence operator left right =
  showParen (context > precedence) (\rest -> left (' ' : operator ++ ' ' : right rest))

showsTuple :: [ShowS] -> ShowS
showsTuple components rest = go '(' components
  where
    go _ [] = ')' : rest
    go separator (component : others) = separator : component (go ',' others)

-- * Instances

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance (Show a, Show b) => Show (Either a b)

instance Show () where
  showsPrec _ () rest = '(' : ')' : rest

instance Show a => Show [a] where
  showsPrec _ xs rest = showList xs rest

instance Show Int where
  showsPrec precedence n rest
    | n < 0 && precedence > 6 = '(' : showsInt n (')' : rest)
    | otherwise = showsInt n rest
  show n = showsInt n ""

instance Show Integer where
  showsPrec precedence n rest
    | n < 0 && precedence > 6 = '(' : showsInteger n (')' : rest)
    | otherwise = showsInteger n rest

showsInteger :: Integer -> ShowS
showsInteger n rest
  | isSmall n = showsInt (smallValue n) rest
  | otherwise = prependJavaString (decimalDigits n) rest

foreign import runtime "Integers.toDecimal" decimalDigits :: Integer -> JavaString

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList string rest = '"' : showLitString string ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : cs) rest = '\\' : '"' : showLitString cs rest
showLitString (c : cs) rest = showLitChar c (showLitString cs rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c < '\DEL' && c /= '\\' = c : rest
  | otherwise = '\\' : escape c rest

escape :: Char -> ShowS
escape c rest
  | c == '\\' = c : rest
  | c == '\DEL' = "DEL" ++ rest
  | c > '\DEL' = showsInt (ord c) (separatedFrom isDigit)
  | c >= '\a' && c <= '\r' = "abtnvfr" !! (ord c - ord '\a') : rest
  | c == '\SO' = "SO" ++ separatedFrom (== 'H')
  | otherwise = controlNames !! ord c ++ rest
  where
    separatedFrom continuesEscape = case rest of
      next : _ | continuesEscape next -> '\\' : '&' : rest
      _ -> rest
