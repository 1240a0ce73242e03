-- | Reading numbers from the front of a lazy text.
module Data.Text.Lazy.Read
  ( Reader, decimal, double, hexadecimal, rational, signed
  ) where

import Hsjvm.Packed.Lazy qualified as Lazy
import Hsjvm.Text.Lazy (Text)
import Hsjvm.Text.Numbers qualified as Numbers

type Reader a = Text -> Either String (a, Text)

instance Numbers.Source Text where
  next = Lazy.uncons
  spanChars holds text = case Lazy.span holds text of (front, rest) -> (Lazy.toStrict front, rest)

decimal, hexadecimal :: Integral a => Reader a
decimal = Numbers.decimal
hexadecimal = Numbers.hexadecimal

double :: Reader Double
double = Numbers.rational

rational :: Fractional a => Reader a
rational = Numbers.rational

signed :: Num a => Reader a -> Reader a
signed = Numbers.signed
