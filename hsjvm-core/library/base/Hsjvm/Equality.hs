{-# LANGUAGE GADTs #-}

-- | Proofs that two types are equal.
module Hsjvm.Equality where

import Hsjvm.Builtin (Type)

infix 4 :~:, :~~:

data a :~: b where
  Refl :: a :~: a

instance Eq (a :~: b) where
  Refl == Refl = True

instance Ord (a :~: b) where
  compare Refl Refl = EQ

instance Show (a :~: b) where
  show Refl = "Refl"

instance a ~ b => Bounded (a :~: b) where
  minBound = Refl
  maxBound = Refl

instance a ~ b => Enum (a :~: b) where
  toEnum 0 = Refl
  toEnum _ = errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"
  fromEnum Refl = 0

instance a ~ b => Read (a :~: b) where
  readsPrec _ = readParen False (\input -> [(Refl, rest) | ("Refl", rest) <- lex input])

type (:~~:) :: k1 -> k2 -> Type
data a :~~: b where
  HRefl :: a :~~: a

instance Eq (a :~~: b) where
  HRefl == HRefl = True

instance Ord (a :~~: b) where
  compare HRefl HRefl = EQ

instance Show (a :~~: b) where
  show HRefl = "HRefl"
