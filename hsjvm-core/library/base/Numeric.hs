-- | Showing and reading numbers in other notations.
module Numeric
  ( showSigned, showIntAtBase, showInt, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat
  , floatToDigits, readSigned, readInt, readDec, readOct, readHex, readFloat, lexDigits, fromRat
  , Floating (..)
  ) where

import Data.Char (digitToInt, intToDigit, isDigit, isHexDigit, isOctDigit)
import Hsjvm.Float (Floating (..))
import Hsjvm.FloatFormat
import Hsjvm.Lexer (Lexeme (Number), Number (..))
import Hsjvm.Read (lexeme)
import Hsjvm.ReadP (readP_to_S)
import Hsjvm.Real (decimalRational)

-- * Showing

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: (Integral a, Show a) => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base spell number
  | base <= 1 = refuse ("applied to unsupported base " ++ show base)
  | number < 0 = refuse ("applied to negative number " ++ show number)
  | otherwise = go number
  where
    refuse problem = errorWithoutStackTrace ("Numeric.showIntAtBase: " ++ problem)
    go n rest = case quotRem n base of
      (higher, digit) ->
        let !c = spell (fromIntegral digit)
        in if higher == 0 then c : rest else go higher (c : rest)

showInt :: Integral a => a -> ShowS
showInt n
  | n < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger n)

showHex, showOct :: (Integral a, Show a) => a -> ShowS
showHex = showIntAtBase 16 intToDigit
showOct = showIntAtBase 8 intToDigit

showEFloat, showFFloat, showGFloat :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places x = showString (formatFloating Exponential places False x)
showFFloat places x = showString (formatFloating Fixed places False x)
showGFloat places x = showString (formatFloating General places False x)

showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showFFloatAlt places x = showString (formatFloating Fixed places True x)
showGFloatAlt places x = showString (formatFloating General places True x)

showFloat, showHFloat :: RealFloat a => a -> ShowS
showFloat = showGFloat Nothing
showHFloat x
  | isNaN x || isInfinite x = showFloat x
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | x == 0 = showString "0x0p+0"
  | otherwise = showString "0x1" . showString fraction . showChar 'p' . shows (scale - 1)
  where
    (bits, scale) = floatToDigits 2 x
    fraction = if all (== 0) (drop 1 bits) then "" else '.' : hexadecimal (drop 1 bits)
    hexadecimal [] = []
    hexadecimal rest = intToDigit (sum (zipWith (*) [8, 4, 2, 1] rest)) : hexadecimal (drop 4 rest)

-- * Reading

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False $ \input ->
  unsigned input ++ [(negate x, rest) | ("-", after) <- lex input, (x, rest) <- unsigned after]
  where
    unsigned input = [(x, rest) | (token, rest) <- lex input, (x, "") <- readPositive token]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base valid value input = case span valid input of
  ([], _) -> []
  (digits, rest) -> [(foldl (\n d -> n * base + fromIntegral (value d)) 0 digits, rest)]

readDec, readOct, readHex :: (Eq a, Num a) => ReadS a
readDec = readInt 10 isDigit digitToInt
readOct = readInt 8 isOctDigit digitToInt
readHex = readInt 16 isHexDigit digitToInt

readFloat :: RealFrac a => ReadS a
readFloat input = [(fromRational (exact n), rest) | (Number n, rest) <- readP_to_S lexeme input]
  where
    exact (Whole n) = fromInteger n
    exact (Scientific digits scale) = decimalRational digits (fromInteger scale)

lexDigits :: ReadS String
lexDigits input = [found | found@(_ : _, _) <- [span isDigit input]]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
