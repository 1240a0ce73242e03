-- | Reading numbers from the front of a strict text.
module Data.Text.Read
  ( Reader, decimal, double, hexadecimal, rational, signed
  ) where

import Hsjvm.Text (Text)
import Hsjvm.Text.Numbers qualified as Numbers

type Reader a = Text -> Either String (a, Text)

decimal, hexadecimal :: Integral a => Reader a
decimal = Numbers.decimal
hexadecimal = Numbers.hexadecimal

double :: Reader Double
double = Numbers.rational

rational :: Fractional a => Reader a
rational = Numbers.rational

signed :: Num a => Reader a -> Reader a
signed = Numbers.signed
