-- | Integral and fractional numbers, with the constructor of 'Ratio'.
module GHC.Real (module Prelude, Ratio (..), (%), numerator, denominator, reduce, infinity) where

import Hsjvm.Real (Ratio (..), denominator, numerator, reduce, (%))
import Prelude
  ( Fractional (..), Integral (..), Rational, Real (..), RealFrac (..), even, fromIntegral, gcd, lcm
  , odd, realToFrac, (^), (^^)
  )

infinity :: Rational
infinity = 1 :% 0
