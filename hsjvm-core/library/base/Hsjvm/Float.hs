{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers.
module Hsjvm.Float
  ( Floating (..)
  , RealFloat (..)
  , doubleToFloat
  , floatToDouble
  , intToDouble
  , doubleToInt
  ) where

import Hsjvm.Base
import Hsjvm.Enum
import Hsjvm.JavaString
import Hsjvm.Real
import Hsjvm.Show

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp, log, sqrt :: a -> a
  (**), logBase :: a -> a -> a
  sin, cos, tan, asin, acos, atan :: a -> a
  sinh, cosh, tanh, asinh, acosh, atanh :: a -> a
  log1p, expm1, log1pexp, log1mexp :: a -> a
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  sqrt x = x ** 0.5
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE :: a -> Bool
  atan2 :: a -> a -> a
  exponent x = case decodeFloat x of
    (mantissa, scale) -> if mantissa == 0 then 0 else scale + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat by x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = case decodeFloat x of
        (mantissa, scale) -> encodeFloat mantissa (scale + max (-1000000) (min 1000000 by))
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat, isNaN, isInfinite,
              isDenormalized, isNegativeZero, isIEEE #-}

-- * Double

instance Eq Double where
  (==) = eqDouble
  (/=) = neDouble

instance Ord Double where
  compare x y = if ltDouble x y then LT else if eqDouble x y then EQ else GT
  (<) = ltDouble
  (<=) = leDouble
  (>) = gtDouble
  (>=) = geDouble
  {-# INLINE compare #-}

instance Num Double where
  (+) = addDouble
  (-) = subtractDouble
  (*) = multiplyDouble
  negate = negateDouble
  abs = absDouble
  signum x = if x > 0 then 1 else if x < 0 then -1 else x
  fromInteger n = if isSmall n then intToDouble (smallValue n) else encodeDouble n 0
  fromSigned = intToDouble
  fromUnsigned = unsignedToDouble
  {-# INLINE fromInteger #-}

instance Fractional Double where
  (/) = divideDouble
  fromRational (n :% d) = nearest 53 (-1074) n d
  convertDouble x = x

instance Real Double where
  toRational = doubleToRational
  convertReal x = convertDouble x
  {-# INLINE convertReal #-}

instance RealFrac Double where
  properFraction x = (truncate x, if fitsInt x then x - intToDouble (doubleToInt x) else 0)
  truncate x = if fitsInt x then fromSigned (doubleToInt x) else fromInteger (largeInteger x)
  round x = truncate (roundDouble x)
  ceiling x = truncate (ceilingDouble x)
  floor x = truncate (floorDouble x)
  {-# INLINE properFraction #-}
  {-# INLINE truncate #-}
  {-# INLINE round #-}
  {-# INLINE ceiling #-}
  {-# INLINE floor #-}

fitsInt :: Double -> Bool
fitsInt x = absDouble x < 9.2e18

largeInteger :: Double -> Integer
largeInteger x = shiftInteger (smallInteger (doubleMantissa x)) (doubleExponent x)
{-# NOINLINE largeInteger #-}

instance Floating Double where
  pi = 3.141592653589793
  exp = expDouble
  log = logDouble
  sqrt = sqrtDouble
  (**) = powerDouble
  sin = sinDouble
  cos = cosDouble
  tan = tanDouble
  asin = asinDouble
  acos = acosDouble
  atan = atanDouble
  sinh = sinhDouble
  cosh = coshDouble
  tanh = tanhDouble
  asinh = asinhDouble
  acosh = acoshDouble
  atanh = atanhDouble
  log1p = log1pDouble
  expm1 = expm1Double
  log1pexp x = if x <= 18 then log1p (exp x) else x + exp (negate x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat x = let !m = smallInteger (doubleMantissa x); !e = doubleExponent x in (m, e)
  encodeFloat = encodeDouble
  isNaN x = x /= x
  isInfinite x = abs x > 1.7976931348623157e308
  isDenormalized x = x /= 0 && abs x < 2.2250738585072014e-308
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = intToDouble
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Double where
  showsPrec precedence x = showsFloating precedence x (showDouble x)

showsFloating :: Int -> Double -> JavaString -> ShowS
showsFloating precedence x digits =
  showParen ((x < 0 || isNegativeZero x) && precedence > 6) (prependJavaString digits)

foreign import prim "double.eq" eqDouble :: Double -> Double -> Bool
foreign import prim "double.ne" neDouble :: Double -> Double -> Bool
foreign import prim "double.lt" ltDouble :: Double -> Double -> Bool
foreign import prim "double.le" leDouble :: Double -> Double -> Bool
foreign import prim "double.gt" gtDouble :: Double -> Double -> Bool
foreign import prim "double.ge" geDouble :: Double -> Double -> Bool
foreign import prim "double.add" addDouble :: Double -> Double -> Double
foreign import prim "double.sub" subtractDouble :: Double -> Double -> Double
foreign import prim "double.mul" multiplyDouble :: Double -> Double -> Double
foreign import prim "double.div" divideDouble :: Double -> Double -> Double
foreign import prim "double.negate" negateDouble :: Double -> Double
foreign import prim "double.abs" absDouble :: Double -> Double
foreign import prim "double.sqrt" sqrtDouble :: Double -> Double
foreign import prim "double.toLong" doubleToInt :: Double -> Int
foreign import prim "long.toDouble" intToDouble :: Int -> Double

foreign import runtime "Doubles.ofUnsigned" unsignedToDouble :: Int -> Double
foreign import runtime "Doubles.encode" encodeDouble :: Integer -> Int -> Double
foreign import runtime "Doubles.round" roundDouble :: Double -> Double
foreign import runtime "Doubles.ceiling" ceilingDouble :: Double -> Double
foreign import runtime "Doubles.floor" floorDouble :: Double -> Double
foreign import runtime "Decimals.showDouble" showDouble :: Double -> JavaString

-- | A quotient rounded to a number of bits, of which the last has at least the given exponent.
foreign import runtime "Doubles.nearest" nearest :: Int -> Int -> Integer -> Integer -> Double

foreign import runtime "Elementary.exp" expDouble :: Double -> Double
foreign import runtime "Elementary.log" logDouble :: Double -> Double
foreign import runtime "Elementary.power" powerDouble :: Double -> Double -> Double
foreign import runtime "Elementary.sin" sinDouble :: Double -> Double
foreign import runtime "Elementary.cos" cosDouble :: Double -> Double
foreign import runtime "Elementary.tan" tanDouble :: Double -> Double
foreign import runtime "Angles.asin" asinDouble :: Double -> Double
foreign import runtime "Angles.acos" acosDouble :: Double -> Double
foreign import runtime "Angles.atan" atanDouble :: Double -> Double
foreign import runtime "Elementary.sinh" sinhDouble :: Double -> Double
foreign import runtime "Elementary.cosh" coshDouble :: Double -> Double
foreign import runtime "Elementary.tanh" tanhDouble :: Double -> Double
foreign import runtime "Elementary.asinh" asinhDouble :: Double -> Double
foreign import runtime "Elementary.acosh" acoshDouble :: Double -> Double
foreign import runtime "Elementary.atanh" atanhDouble :: Double -> Double
foreign import runtime "Elementary.log1p" log1pDouble :: Double -> Double
foreign import runtime "Elementary.expm1" expm1Double :: Double -> Double

-- * Float

instance Eq Float where
  (==) = eqFloat
  (/=) = neFloat

instance Ord Float where
  compare x y = if ltFloat x y then LT else if eqFloat x y then EQ else GT
  (<) = ltFloat
  (<=) = leFloat
  (>) = gtFloat
  (>=) = geFloat
  {-# INLINE compare #-}

instance Num Float where
  (+) = addFloat
  (-) = subtractFloat
  (*) = multiplyFloat
  negate = negateFloat
  abs = absFloat
  signum = viaDouble signum
  fromInteger n = if isSmall n then intToFloat (smallValue n) else encodeFloat n 0
  fromSigned = intToFloat
  {-# INLINE fromInteger #-}

instance Fractional Float where
  (/) = divideFloat
  fromRational (n :% d) = doubleToFloat (nearest 24 (-149) n d)
  convertDouble = doubleToFloat

instance Real Float where
  toRational x = binaryRational (floatMantissa x) (floatExponent x)
  convertReal x = convertDouble (floatToDouble x)
  {-# INLINE convertReal #-}

instance RealFrac Float where
  properFraction x = case properFraction (floatToDouble x) of
    (whole, fraction) -> (whole, doubleToFloat fraction)
  truncate x = truncate (floatToDouble x)
  round x = round (floatToDouble x)
  ceiling x = ceiling (floatToDouble x)
  floor x = floor (floatToDouble x)
  {-# INLINE truncate #-}
  {-# INLINE round #-}
  {-# INLINE ceiling #-}
  {-# INLINE floor #-}

viaDouble :: (Double -> Double) -> Float -> Float
viaDouble f x = doubleToFloat (f (floatToDouble x))
{-# INLINE viaDouble #-}

instance Floating Float where
  pi = 3.141592653589793
  exp x = viaDouble exp x
  log x = viaDouble log x
  sqrt = sqrtFloat
  x ** y = viaDouble (** floatToDouble y) x
  sin x = viaDouble sin x
  cos x = viaDouble cos x
  tan x = viaDouble tan x
  asin x = viaDouble asin x
  acos x = viaDouble acos x
  atan x = viaDouble atan x
  sinh x = viaDouble sinh x
  cosh x = viaDouble cosh x
  tanh x = viaDouble tanh x
  asinh x = viaDouble asinh x
  acosh x = viaDouble acosh x
  atanh x = viaDouble atanh x
  log1p x = viaDouble log1p x
  expm1 x = viaDouble expm1 x
  log1pexp x = viaDouble log1pexp x
  log1mexp x = viaDouble log1mexp x

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat x = let !m = smallInteger (floatMantissa x); !e = floatExponent x in (m, e)
  encodeFloat mantissa scale = doubleToFloat (encodeDouble mantissa scale)
  isNaN x = x /= x
  isInfinite x = isInfinite (floatToDouble x)
  isDenormalized x = x /= 0 && abs x < 1.17549435e-38
  isNegativeZero x = isNegativeZero (floatToDouble x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = intToFloat
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Float where
  showsPrec precedence x = showsFloating precedence (floatToDouble x) (showFloat x)

foreign import prim "float.eq" eqFloat :: Float -> Float -> Bool
foreign import prim "float.ne" neFloat :: Float -> Float -> Bool
foreign import prim "float.lt" ltFloat :: Float -> Float -> Bool
foreign import prim "float.le" leFloat :: Float -> Float -> Bool
foreign import prim "float.gt" gtFloat :: Float -> Float -> Bool
foreign import prim "float.ge" geFloat :: Float -> Float -> Bool
foreign import prim "float.add" addFloat :: Float -> Float -> Float
foreign import prim "float.sub" subtractFloat :: Float -> Float -> Float
foreign import prim "float.mul" multiplyFloat :: Float -> Float -> Float
foreign import prim "float.div" divideFloat :: Float -> Float -> Float
foreign import prim "float.negate" negateFloat :: Float -> Float
foreign import prim "float.abs" absFloat :: Float -> Float
foreign import prim "float.sqrt" sqrtFloat :: Float -> Float
foreign import prim "float.toDouble" floatToDouble :: Float -> Double
foreign import prim "double.toFloat" doubleToFloat :: Double -> Float
foreign import prim "long.toFloat" intToFloat :: Int -> Float

foreign import runtime "Doubles.floatMantissa" floatMantissa :: Float -> Int
foreign import runtime "Doubles.floatExponent" floatExponent :: Float -> Int
foreign import runtime "Decimals.showFloat" showFloat :: Float -> JavaString
