-- | Reading numbers from the front of a strict or a lazy text.
module Hsjvm.Text.Numbers (Source (..), decimal, hexadecimal, signed, rational) where

import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.Ratio ((%))
import Hsjvm.Packed (units)
import Hsjvm.Packed.Digits
import Hsjvm.Packed.Strict qualified as Strict
import Hsjvm.Text (Text)

class Source t where
  next :: t -> Maybe (Char, t)
  spanChars :: (Char -> Bool) -> t -> (Text, t)

instance Source Text where
  next = Strict.uncons
  spanChars = Strict.span
  {-# INLINE spanChars #-}

type Reader t a = t -> Either String (a, t)

-- | What follows one of these characters.
after :: Source t => String -> t -> Maybe t
after choices input = next input >>= \(c, rest) -> if c `elem` choices then Just rest else Nothing

natural :: (Source t, Integral a) => Int -> (Char -> Bool) -> String -> Reader t a
natural base isValid complaint input = case spanChars isValid input of
  (digits, rest)
    | Strict.null digits -> Left complaint
    | units digits > 15 -> Right (fromInteger (digitsValue base digits), rest)
    | !n <- fromIntegral (Strict.foldl' (\high c -> high * base + digitToInt c) 0 digits) ->
        Right (n, rest)
{-# INLINE natural #-}

noDigit :: String
noDigit = "input does not start with a digit"

decimal, hexadecimal :: (Source t, Integral a) => Reader t a
decimal input = natural 10 isDigit noDigit input
hexadecimal input =
  natural 16 isHexDigit "input does not start with a hexadecimal digit" $
    maybe input id (after "0" input >>= after "xX")

signed :: (Source t, Num a) => Reader t a -> Reader t a
signed unsigned input = case next input of
  Just ('-', rest) -> unsigned rest >>= \(n, others) -> Right (negate n, others)
  Just ('+', rest) -> unsigned rest
  _ -> unsigned input

-- | A point or an exponent with no digits after it is left unread.
rational :: (Source t, Fractional a) => Reader t a
rational = signed $ \input -> do
  (whole, afterWhole) <- decimal input
  let (fraction, afterFraction) = case spanChars isDigit <$> after "." afterWhole of
        Just found@(digits, _) | not (Strict.null digits) -> found
        _ -> (mempty, afterWhole)
      (power, rest) = case signed decimal <$> after "eE" afterFraction of
        Just (Right found) -> found
        _ -> (0 :: Int, afterFraction)
      scale = 10 ^ units fraction
  Right (fromRational ((whole * scale + digitsValue 10 fraction) % scale * 10 ^^ power), rest)
