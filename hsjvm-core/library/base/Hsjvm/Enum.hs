{-# LANGUAGE NoImplicitPrelude #-}

-- | Enumerations and bounds.
module Hsjvm.Enum where

import Hsjvm.Base
import Hsjvm.Char (chr)

class Bounded a where
  minBound, maxBound :: a

class Enum a where
  succ, pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen, enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]
  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = map toEnum (enumFromInt (fromEnum x))
  enumFromThen x y = map toEnum (enumFromThenInt (fromEnum x) (fromEnum y))
  enumFromTo x z = map toEnum (enumFromToInt (fromEnum x) (fromEnum z))
  enumFromThenTo x y z = map toEnum (enumFromThenToInt (fromEnum x) (fromEnum y) (fromEnum z))
  {-# MINIMAL toEnum, fromEnum #-}

-- * Int

instance Bounded Int where
  minBound = -0x8000000000000000
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Enum Int where
  succ n = if n == maxBound then noSuccessor "Prelude.Enum" "Int" else n + 1
  pred n = if n == minBound then noPredecessor "Prelude.Enum" "Int" else n - 1
  toEnum n = n
  fromEnum n = n
  enumFrom = enumFromInt
  enumFromThen = enumFromThenInt
  enumFromTo = enumFromToInt
  enumFromThenTo = enumFromThenToInt

enumFromInt :: Int -> [Int]
enumFromInt first = enumFromToInt first maxBound
{-# INLINE enumFromInt #-}

enumFromThenInt :: Int -> Int -> [Int]
enumFromThenInt first second =
  enumFromThenToInt first second (if second >= first then maxBound else minBound)
{-# INLINE enumFromThenInt #-}

enumFromToInt :: Int -> Int -> [Int]
enumFromToInt first limit
  | first < limit = let !next = first + 1 in first : enumFromToInt next limit
  | first == limit = [first]
  | otherwise = []

enumFromThenToInt :: Int -> Int -> Int -> [Int]
enumFromThenToInt first second limit
  | second >= first = if second > limit then [first | first <= limit] else first : up second
  | otherwise = if second < limit then [first | first >= limit] else first : down second
  where
    step = second - first
    -- The last element that has a successor. Adding to any later one could overflow.
    turn = limit - step
    up !n = if n > turn then [n] else n : up (n + step)
    down !n = if n < turn then [n] else n : down (n + step)

enumFromToIntFused :: Int -> Int -> [Int]
enumFromToIntFused first limit = build $ \cons nil ->
  let go !n = cons n (if n == limit then nil else go (n + 1))
  in if first > limit then nil else go first
{-# INLINE enumFromToIntFused #-}
{-# FUSED enumFromToInt enumFromToIntFused #-}

enumFromThenToIntFused :: Int -> Int -> Int -> [Int]
enumFromThenToIntFused first second limit = build $ \cons nil ->
  let !step = second - first
      -- Complementing both sides reverses a comparison, so one loop serves both directions.
      !direction = if second >= first then 0 else -1
      n `isBeyond` bound = xorInt n direction > xorInt bound direction
      -- The turn may have overflowed if there is no second element.
      !isSingle = second `isBeyond` limit
      !turn = limit - step
      go !n = cons n (if isSingle || n `isBeyond` turn then nil else go (n + step))
  in if first `isBeyond` limit then nil else go first
{-# INLINE enumFromThenToIntFused #-}
{-# FUSED enumFromThenToInt enumFromThenToIntFused #-}

-- * Char

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Enum Char where
  succ c = if c == maxBound then badArgument "Char.succ" else unsafeChr (ord c + 1)
  pred c = if c == minBound then badArgument "Char.pred" else unsafeChr (ord c - 1)
  toEnum = chr
  fromEnum = ord
  enumFrom c = enumFromToChar c maxBound
  enumFromThen c d = enumFromThenTo c d (if d >= c then maxBound else minBound)
  enumFromTo = enumFromToChar
  enumFromThenTo c d e = map unsafeChr (enumFromThenToInt (ord c) (ord d) (ord e))

enumFromToChar :: Char -> Char -> [Char]
enumFromToChar first limit
  | first < limit = let !next = unsafeChr (ord first + 1) in first : enumFromToChar next limit
  | first == limit = [first]
  | otherwise = []

enumFromToCharFused :: Char -> Char -> [Char]
enumFromToCharFused first limit = map unsafeChr (enumFromToInt (ord first) (ord limit))
{-# INLINE enumFromToCharFused #-}
{-# FUSED enumFromToChar enumFromToCharFused #-}

-- * Integer

instance Enum Integer where
  succ n = n + 1
  pred n = n - 1
  toEnum = smallInteger
  fromEnum = fromInteger
  enumFrom first = countFromInteger first 1
  enumFromThen first second = countFromInteger first (second - first)
  enumFromTo = enumFromToInteger
  enumFromThenTo = enumFromThenToInteger

countFromInteger :: Integer -> Integer -> [Integer]
countFromInteger !first step = first : countFromInteger (first + step) step

enumFromToInteger :: Integer -> Integer -> [Integer]
enumFromToInteger first limit =
  if first > limit then [] else first : enumFromToInteger (first + 1) limit

enumFromThenToInteger :: Integer -> Integer -> Integer -> [Integer]
enumFromThenToInteger first second limit = if step >= 0 then up first else down first
  where
    step = second - first
    up n = if n > limit then [] else n : up (n + step)
    down n = if n < limit then [] else n : down (n + step)

countFromIntegerFused :: Integer -> Integer -> [Integer]
countFromIntegerFused first step = build (\cons _ -> let go !n = cons n (go (n + step)) in go first)
{-# INLINE countFromIntegerFused #-}
{-# FUSED countFromInteger countFromIntegerFused #-}

enumFromToIntegerFused :: Integer -> Integer -> [Integer]
enumFromToIntegerFused first limit =
  build (\cons nil -> let go n = if n > limit then nil else cons n (go (n + 1)) in go first)
{-# INLINE enumFromToIntegerFused #-}
{-# FUSED enumFromToInteger enumFromToIntegerFused #-}

-- * The small enumerations

deriving instance Bounded ()
deriving instance Bounded Bool
deriving instance Bounded Ordering

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum n = if n == 0 then () else badArgument "().toEnum"
  fromEnum () = 0
  enumFrom = derivedEnumFrom 0
  enumFromThen = derivedEnumFromThen 0

instance Enum Bool where
  succ b = if b then badArgument "Bool.succ" else True
  pred b = if b then False else badArgument "Bool.pred"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  fromEnum b = if b then 1 else 0
  enumFrom = derivedEnumFrom 1
  enumFromThen = derivedEnumFromThen 1

instance Enum Ordering where
  succ o = if o == GT then badArgument "Ordering.succ" else toEnum (tagOf o + 1)
  pred o = if o == LT then badArgument "Ordering.pred" else toEnum (tagOf o - 1)
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  fromEnum = tagOf
  enumFrom = derivedEnumFrom 2
  enumFromThen = derivedEnumFromThen 2

-- * Support for derived instances

derivedSucc :: Enum a => String -> Int -> a -> a
derivedSucc typeName lastTag x
  | fromEnum x == lastTag = noNeighbour "succ" typeName "last tag in enumeration"
  | otherwise = toEnum (fromEnum x + 1)
{-# INLINE derivedSucc #-}

derivedPred :: Enum a => String -> a -> a
derivedPred typeName x
  | fromEnum x == 0 = noNeighbour "pred" typeName "first tag in enumeration"
  | otherwise = toEnum (fromEnum x - 1)
{-# INLINE derivedPred #-}

derivedEnumFrom :: Enum a => Int -> a -> [a]
derivedEnumFrom lastTag x = map toEnum (enumFromToInt (fromEnum x) lastTag)

derivedEnumFromThen :: Enum a => Int -> a -> a -> [a]
derivedEnumFromThen lastTag x y = map toEnum (enumFromThenToInt first second limit)
  where
    first = fromEnum x
    second = fromEnum y
    limit = if second >= first then lastTag else 0

-- * Errors

tagOutOfRange :: String -> Int -> Int -> a
tagOutOfRange typeName lastTag tag = errorWithoutStackTrace $
  "toEnum{" ++ typeName ++ "}: tag ("
    ++ showsInt tag (") is outside of enumeration's range (0," ++ showsInt lastTag ")")
{-# NOINLINE tagOutOfRange #-}

noNeighbour :: String -> String -> String -> a
noNeighbour method typeName edge = errorWithoutStackTrace (neighbourMessage method typeName edge)
{-# NOINLINE noNeighbour #-}

noSuccessor, noPredecessor :: String -> String -> a
noSuccessor home typeName =
  errorWithoutStackTrace (home ++ '.' : neighbourMessage "succ" typeName "maxBound")
noPredecessor home typeName =
  errorWithoutStackTrace (home ++ '.' : neighbourMessage "pred" typeName "minBound")
{-# NOINLINE noSuccessor #-}
{-# NOINLINE noPredecessor #-}

neighbourMessage :: String -> String -> String -> String
neighbourMessage method typeName edge =
  method ++ "{" ++ typeName ++ "}: tried to take `" ++ method ++ "' of " ++ edge

badArgument :: String -> a
badArgument method = errorWithoutStackTrace ("Prelude.Enum." ++ method ++ ": bad argument")
{-# NOINLINE badArgument #-}
