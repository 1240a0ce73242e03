{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that know the precedence of their context.
module Hsjvm.ReadPrec where

import Hsjvm.Base
import Hsjvm.ReadP (ReadP, ReadS)
import Hsjvm.ReadP qualified as P

infixr 5 +++, <++

type Prec = Int

newtype ReadPrec a = ReadPrec (Int -> ReadP a)

instance Functor ReadPrec where
  fmap f (ReadPrec parser) = ReadPrec (\context -> fmap f (parser context))

instance Applicative ReadPrec where
  pure x = lift (pure x)
  first <*> second = first >>= \f -> fmap f second

instance Monad ReadPrec where
  ReadPrec first >>= second =
    ReadPrec (\context -> first context >>= \x -> readPrec_to_P (second x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift parser = ReadPrec (\_ -> parser)

step, reset :: ReadPrec a -> ReadPrec a
step (ReadPrec parser) = ReadPrec (\context -> parser (context + 1))
reset (ReadPrec parser) = ReadPrec (\_ -> parser minPrec)

prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (ReadPrec parser) =
  ReadPrec (\context -> if context <= level then parser level else P.pfail)

get :: ReadPrec Char
get = lift P.get

look :: ReadPrec String
look = lift P.look

pfail :: ReadPrec a
pfail = lift P.pfail

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
ReadPrec left +++ ReadPrec right = ReadPrec (\context -> left context P.+++ right context)
ReadPrec left <++ ReadPrec right = ReadPrec (\context -> left context P.<++ right context)

choice :: [ReadPrec a] -> ReadPrec a
choice parsers = foldrList (+++) pfail parsers

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (ReadPrec parser) = parser

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = ReadPrec

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (ReadPrec parser) context = P.readP_to_S (parser context)

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec parser = ReadPrec (\context -> P.readS_to_P (parser context))
