{-# LANGUAGE DerivingStrategies #-}

-- | Numbers with a fixed number of places.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.List (dropWhileEnd)
import Data.Ratio ((%))
import Hsjvm.Lexer (Lexeme (Number), Number (..))
import Hsjvm.Read (Read (..), readListPrecDefault, readNumber)
import Hsjvm.ReadPrec (pfail)
import Hsjvm.Real (decimalRational)

div' :: (Real a, Integral b) => a -> a -> b
div' n d = floor (toRational n / toRational d)

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' n d = let q = div' n d in (q, n - fromIntegral q * d)

mod' :: Real a => a -> a -> a
mod' n d = n - fromInteger (div' n d) * d

-- | A count of the smallest steps.
newtype Fixed a = MkFixed Integer
  deriving newtype (Eq, Ord, Enum)

class HasResolution a where
  resolution :: p a -> Integer

-- | Makes a number from a function of its own resolution.
scaled :: HasResolution a => (Integer -> Integer) -> Fixed a
scaled steps = let x = MkFixed (steps (resolution x)) in x

instance HasResolution a => Num (Fixed a) where
  MkFixed m + MkFixed n = MkFixed (m + n)
  MkFixed m - MkFixed n = MkFixed (m - n)
  MkFixed m * MkFixed n = scaled (m * n `div`)
  negate (MkFixed n) = MkFixed (negate n)
  abs (MkFixed n) = MkFixed (abs n)
  signum (MkFixed n) = fromInteger (signum n)
  fromInteger n = scaled (n *)

instance HasResolution a => Real (Fixed a) where
  toRational x@(MkFixed n) = n % resolution x

instance HasResolution a => Fractional (Fixed a) where
  MkFixed m / MkFixed n = scaled (\unit -> m * unit `div` n)
  fromRational q = scaled (\unit -> floor (q * fromInteger unit))

instance HasResolution a => RealFrac (Fixed a) where
  properFraction x =
    let whole = truncate (toRational x) in (fromInteger whole, x - fromInteger whole)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence x = showParen (precedence > 6 && x < 0) (showString (showFixed False x))

instance HasResolution a => Read (Fixed a) where
  readPrec = readNumber convert
    where
      convert (Number (Whole n)) = pure (fromInteger n)
      convert (Number (Scientific n scale)) =
        pure (fromRational (decimalRational n (fromInteger scale)))
      convert _ = pfail
  readListPrec = readListPrecDefault

-- | The first argument says whether to drop trailing zeros.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trims x@(MkFixed n)
  | n < 0 = '-' : showFixed trims (negate x)
  | otherwise = show whole ++ if null fraction then "" else '.' : fraction
  where
    unit = resolution x
    (whole, steps) = divMod n unit
    places = length (takeWhile (< unit) (iterate (* 10) 1))
    -- Rounded up, so that reading the digits, which rounds down, gives the same number.
    digits = drop 1 (show (10 ^ places + (steps * 10 ^ places + unit - 1) `div` unit))
    fraction = if trims then dropWhileEnd (== '0') digits else digits

data E0
type Uni = Fixed E0

instance HasResolution E0 where
  resolution _ = 1

data E1
type Deci = Fixed E1

instance HasResolution E1 where
  resolution _ = 10

data E2
type Centi = Fixed E2

instance HasResolution E2 where
  resolution _ = 100

data E3
type Milli = Fixed E3

instance HasResolution E3 where
  resolution _ = 1000

data E6
type Micro = Fixed E6

instance HasResolution E6 where
  resolution _ = 1000000

data E9
type Nano = Fixed E9

instance HasResolution E9 where
  resolution _ = 1000000000

data E12
type Pico = Fixed E12

instance HasResolution E12 where
  resolution _ = 1000000000000
