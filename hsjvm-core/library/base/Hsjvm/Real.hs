{-# LANGUAGE NoImplicitPrelude #-}

-- | Integral and fractional numbers, and ratios.
module Hsjvm.Real where

import Hsjvm.Base
import Hsjvm.Enum
import Hsjvm.List (takeWhile)
import Hsjvm.Show

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

-- * Classes

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational
  {-# MINIMAL toRational #-}

  -- See Note [Hidden methods] in Hsjvm.Base.
  convertReal :: Fractional b => a -> b
  convertReal x = fromRational (toRational x)

class (Real a, Enum a) => Integral a where
  quot, rem, div, mod :: a -> a -> a
  quotRem, divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer
  quot n d = fst (quotRem n d)
  rem n d = snd (quotRem n d)
  div n d = fst (divMod n d)
  mod n d = snd (divMod n d)
  divMod n d = case quotRem n d of
    (q, r) | signum r == negate (signum d) -> (q - 1, r + d)
    truncated -> truncated
  {-# MINIMAL quotRem, toInteger #-}

  -- See Note [Hidden methods] in Hsjvm.Base.
  convertIntegral :: Num b => a -> b
  commonDivisor :: a -> a -> a
  isEven :: a -> Bool
  convertIntegral n = fromInteger (toInteger n)
  commonDivisor m n = euclid (abs m) (abs n)
  isEven n = n `rem` 2 == 0

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a
  x / y = x * recip y
  recip x = 1 / x
  {-# MINIMAL fromRational, (recip | (/)) #-}

  -- See Note [Hidden methods] in Hsjvm.Base.
  convertDouble :: Double -> a
  convertDouble x = fromRational (doubleToRational x)

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate, round, ceiling, floor :: Integral b => a -> b
  truncate x = fst (properFraction x)
  round x = case compare (abs fraction) 0.5 of
    LT -> whole
    EQ | even whole -> whole
    _ -> if fraction < 0 then whole - 1 else whole + 1
    where
      (whole, fraction) = properFraction x
  ceiling x = case properFraction x of
    (whole, fraction) -> if fraction > 0 then whole + 1 else whole
  floor x = case properFraction x of
    (whole, fraction) -> if fraction < 0 then whole - 1 else whole
  {-# MINIMAL properFraction #-}

-- * Functions

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral n = convertIntegral n
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = convertReal x
{-# INLINE realToFrac #-}

even, odd :: Integral a => a -> Bool
even n = isEven n
odd n = not (isEven n)
{-# INLINE even #-}
{-# INLINE odd #-}

gcd :: Integral a => a -> a -> a
gcd m n = commonDivisor m n
{-# INLINE gcd #-}

euclid :: Integral a => a -> a -> a
euclid m n = if n == 0 then m else euclid n (m `rem` n)

lcm :: Integral a => a -> a -> a
lcm m n = if n == 0 || m == 0 then 0 else abs (m `quot` gcd m n * n)

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n
  | isSmall exponent && smallValue exponent == 2 = x * x
  | otherwise = power x exponent
  where
    exponent = toInteger n
{-# INLINE (^) #-}

power :: Num a => a -> Integer -> a
power base exponent
  | exponent < 0 = errorWithoutStackTrace "Negative exponent"
  | isSmall exponent = if smallValue exponent == 0 then 1 else square base (smallValue exponent)
  | even exponent = power (base * base) (exponent `quot` 2)
  | otherwise = power base (exponent - 1) * base
  where
    square x (n :: Int)
      | even n = square (x * x) (shiftRightInt n 1)
      | n == 1 = x
      | otherwise = multiply (x * x) (shiftRightInt n 1) x
    multiply !x (n :: Int) !acc
      | even n = multiply (x * x) (shiftRightInt n 1) acc
      | n == 1 = x * acc
      | otherwise = multiply (x * x) (shiftRightInt n 1) (x * acc)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n >= 0 then x ^ n else recip (x ^ negate n)

divisionByZero, overflow, zeroDenominator :: a
divisionByZero = raise (Failure DividedByZero "divide by zero")
overflow = raise (Failure Overflowed "arithmetic overflow")
zeroDenominator = raise (Failure ZeroDenominator "Ratio has zero denominator")
{-# NOINLINE divisionByZero #-}
{-# NOINLINE overflow #-}
{-# NOINLINE zeroDenominator #-}

-- * Int

instance Real Int where
  toRational n = smallInteger n :% 1

instance Integral Int where
  quot n d = checkedQuotient quotInt n d
  div n d = checkedQuotient divInt n d
  rem !n d = if d == 0 then divisionByZero else remInt n d
  mod !n d = if d == 0 then divisionByZero else modInt n d
  quotRem n d = withRemainder n d (quot n d)
  divMod n d = withRemainder n d (div n d)
  toInteger = smallInteger
  convertIntegral n = fromSigned n
  commonDivisor = gcdInt
  isEven n = andInt n 1 == 0
  {-# INLINE quot #-}
  {-# INLINE div #-}
  {-# INLINE rem #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}
  {-# INLINE convertIntegral #-}

-- | The unchecked division must stand under the tests. If it were named outside them, strictness
-- analysis could do it first, since every other path fails.
checkedQuotient :: (Int -> Int -> Int) -> Int -> Int -> Int
checkedQuotient divide !n d
  | d == 0 = divisionByZero
  | d == -1 && n == minBound = overflow
  | otherwise = divide n d
{-# INLINE checkedQuotient #-}

withRemainder :: Int -> Int -> Int -> (Int, Int)
withRemainder n d !q = let !r = n - q * d in (q, r)
{-# INLINE withRemainder #-}

foreign import runtime "Integers.gcdOfLongs" gcdInt :: Int -> Int -> Int

-- * Integer

instance Real Integer where
  toRational n = n :% 1

instance Integral Integer where
  quot !n d = if isZero d then divisionByZero else quotInteger n d
  rem !n d = if isZero d then divisionByZero else remInteger n d
  div !n d = if isZero d then divisionByZero else divInteger n d
  mod !n d = if isZero d then divisionByZero else modInteger n d
  quotRem n d = let !q = quot n d; !r = n - q * d in (q, r)
  divMod n d = let !q = div n d; !r = n - q * d in (q, r)
  toInteger n = n
  convertIntegral n = fromInteger n
  commonDivisor = gcdInteger
  isEven n = isEven (fromInteger n :: Int)
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}
  {-# INLINE convertIntegral #-}

isZero :: Integer -> Bool
isZero n = isSmall n && smallValue n == 0
{-# INLINE isZero #-}

foreign import runtime "Integers.quot" quotInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.rem" remInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.div" divInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.mod" modInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.gcd" gcdInteger :: Integer -> Integer -> Integer

-- | Shifts to the left, or to the right if the count is negative.
foreign import runtime "Integers.shift" shiftInteger :: Integer -> Int -> Integer

-- * Ratios

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a
  deriving (Eq)

type Rational = Ratio Integer

(%) :: Integral a => a -> a -> Ratio a
n % d = reduce (n * signum d) (abs d)

reduce :: Integral a => a -> a -> Ratio a
reduce n d
  | d == 0 = zeroDenominator
  | otherwise = let !common = gcd n d in (n `quot` common) :% (d `quot` common)

numerator, denominator :: Ratio a -> a
numerator (n :% _) = n
denominator (_ :% d) = d

-- | The value of a literal, from its digits and its power of ten.
decimalRational :: Integer -> Int -> Rational
decimalRational digits exponent
  | exponent >= 0 = (digits * 10 ^ exponent) :% 1
  | otherwise = reduce digits (10 ^ negate exponent)

doubleToRational :: Double -> Rational
doubleToRational x = binaryRational (doubleMantissa x) (doubleExponent x)

-- | A mantissa times a power of two.
binaryRational :: Int -> Int -> Rational
binaryRational mantissa exponent
  | exponent >= 0 = shiftInteger (smallInteger mantissa) exponent :% 1
  | even mantissa = binaryRational (shiftRightInt mantissa 1) (exponent + 1)
  | otherwise = smallInteger mantissa :% shiftInteger 1 (negate exponent)

foreign import runtime "Doubles.mantissa" doubleMantissa :: Double -> Int
foreign import runtime "Doubles.exponent" doubleExponent :: Double -> Int

instance Integral a => Ord (Ratio a) where
  compare (n :% d) (n' :% d') = compare (n * d') (n' * d)

instance Integral a => Num (Ratio a) where
  (n :% d) + (n' :% d') = reduce (n * d' + n' * d) (d * d')
  (n :% d) - (n' :% d') = reduce (n * d' - n' * d) (d * d')
  (n :% d) * (n' :% d') = reduce (n * n') (d * d')
  negate (n :% d) = negate n :% d
  abs (n :% d) = abs n :% d
  signum (n :% _) = signum n :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (n :% d) / (n' :% d') = (n * d') % (d * n')
  recip (n :% d)
    | n == 0 = zeroDenominator
    | n < 0 = negate d :% negate n
    | otherwise = d :% n
  fromRational (n :% d) = fromInteger n % fromInteger d

instance Integral a => Real (Ratio a) where
  toRational (n :% d) = toInteger n :% toInteger d

instance Integral a => RealFrac (Ratio a) where
  properFraction (n :% d) = case quotRem n d of
    (whole, rest) -> (fromIntegral whole, rest :% d)

instance Show a => Show (Ratio a) where
  showsPrec precedence (n :% d) = showsInfix precedence 7 "%" (showsPrec 8 n) (showsPrec 8 d)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = fromInteger (truncate x)
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

-- * Sequences of fractional numbers

-- Each element is computed from the first, so that rounding errors do not add up. A sequence
-- runs up to half a step past its limit.

numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom first = go 0
  where
    go !count = let !x = first + count in x : go (count + 1)

numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen first second = go 0
  where
    step = second - first
    go !count = let !x = first + count * step in x : go (count + 1)

numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo first limit = go 0
  where
    !edge = limit + 1 / 2
    go !count = let !x = first + count in if x <= edge then x : go (count + 1) else []

numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo first second limit = takeWhile within (numericEnumFromThen first second)
  where
    edge = limit + (second - first) / 2
    within x = if second >= first then x <= edge else x >= edge
