-- | Complex numbers.
module Data.Complex
  ( Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

import Control.Monad.Fix
import Control.Monad.Zip
import Hsjvm.Float (Floating (..))

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = radius * cos angle :+ radius * sin angle

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | Scales the parts first, so that their squares neither overflow nor vanish.
magnitude :: RealFloat a => Complex a -> a
magnitude (x :+ y) = scaleFloat size (sqrt (square x + square y))
  where
    size = max (exponent x) (exponent y)
    square part = let scaled = scaleFloat (negate size) part in scaled * scaled

phase :: RealFloat a => Complex a -> a
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance RealFloat a => Num (Complex a) where
  (x :+ y) + (u :+ v) = (x + u) :+ (y + v)
  (x :+ y) - (u :+ v) = (x - u) :+ (y - v)
  (x :+ y) * (u :+ v) = (x * u - y * v) :+ (x * v + y * u)
  negate (x :+ y) = negate x :+ negate y
  abs z = magnitude z :+ 0
  signum z@(x :+ y)
    | x == 0 && y == 0 = 0 :+ 0
    | otherwise = let radius = magnitude z in x / radius :+ y / radius
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  (x :+ y) / (u :+ v) = (x * u' + y * v') / norm :+ (y * u' - x * v') / norm
    where
      shrink = scaleFloat (negate (max (exponent u) (exponent v)))
      u' = shrink u
      v' = shrink v
      norm = u * u' + v * v'
  fromRational q = fromRational q :+ 0

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z

  base ** power@(p :+ _)
    | power == 0 = 1
    | base == 0 = limit 0 (1 / 0)
    | any isInfinite base = limit (1 / 0) 0
    | otherwise = exp (log base * power)
    where
      limit positive negative = case compare p 0 of
        GT -> positive :+ 0
        LT -> negative :+ 0
        EQ -> 0 / 0 :+ 0 / 0

  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ withSign larger
    | otherwise = larger :+ withSign smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (larger * 2)
      withSign part = if y < 0 then negate part else part

  sin (x :+ y) = sin x * cosh y :+ cos x * sinh y
  cos (x :+ y) = cos x * cosh y :+ negate (sin x * sinh y)
  tan z = sin z / cos z
  sinh (x :+ y) = cos y * sinh x :+ sin y * cosh x
  cosh (x :+ y) = cos y * cosh x :+ sin y * sinh x
  tanh z = sinh z / cosh z

  asin z@(x :+ y) = overI (log ((negate y :+ x) + sqrt (1 - z * z)))
  acos z = case sqrt (1 - z * z) of u :+ v -> overI (log (z + (negate v :+ u)))
  atan z@(x :+ y) = overI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))

  log1p z@(x :+ y)
    | abs x < 0.5 && abs y < 0.5 = log1p (2 * x + x * x + y * y) / 2 :+ atan2 y (1 + x)
    | otherwise = log (1 + z)
  expm1 z@(x :+ y)
    | x * x + y * y < 1 = (expm1 x * cos y - 2 * sin (y / 2) ^ (2 :: Int)) :+ exp x * sin y
    | otherwise = exp z - 1

-- | Divides by the imaginary unit.
overI :: Num a => Complex a -> Complex a
overI (x :+ y) = y :+ negate x

instance Applicative Complex where
  pure x = x :+ x
  (f :+ g) <*> (x :+ y) = f x :+ g y

instance Monad Complex where
  (x :+ y) >>= next = realPart (next x) :+ imagPart (next y)

instance MonadZip Complex where
  mzipWith f xs ys = f <$> xs <*> ys

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)
