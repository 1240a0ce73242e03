{-# LANGUAGE AllowAmbiguousTypes, DataKinds, GADTs, NoStarIsType, TypeFamilies #-}

-- | Numbers and strings as types. The type checker reduces the families.
module GHC.TypeLits
  ( Nat, Symbol, KnownNat, natVal, KnownSymbol, symbolVal
  , SomeNat (..), SomeSymbol (..), someNatVal, someSymbolVal, sameNat, sameSymbol
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2
  , AppendSymbol, CmpNat, CmpSymbol, TypeError, ErrorMessage (..)
  ) where

import Data.Proxy (Proxy (..))
import Hsjvm.Builtin (Nat, Symbol)
import Hsjvm.Equality
import Unsafe.Coerce (unsafeCoerce)

infixr 8 ^
infixl 7 *, `Div`, `Mod`
infixl 6 +, -, :<>:
infixl 5 :$$:
infix 4 <=, <=?

newtype NatValue (n :: Nat) = NatValue Integer

newtype SymbolValue (s :: Symbol) = SymbolValue String

class KnownNat (n :: Nat) where
  natValue :: NatValue n

class KnownSymbol (s :: Symbol) where
  symbolValue :: SymbolValue s

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal _ = case natValue :: NatValue n of NatValue n -> n

symbolVal :: forall s proxy. KnownSymbol s => proxy s -> String
symbolVal _ = case symbolValue :: SymbolValue s of SymbolValue s -> s

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

data SomeSymbol = forall s. KnownSymbol s => SomeSymbol (Proxy s)

newtype NeedsNat = NeedsNat (forall n. KnownNat n => Proxy n -> SomeNat)

newtype NeedsSymbol = NeedsSymbol (forall s. KnownSymbol s => Proxy s -> SomeSymbol)

-- | Laid out like the dictionary of a class with one method.
data Dictionary a = Dictionary a

someNatVal :: Integer -> Maybe SomeNat
someNatVal n
  | n < 0 = Nothing
  | otherwise = Just (unsafeCoerce (NeedsNat SomeNat) (Dictionary n) (Proxy :: Proxy 0))

someSymbolVal :: String -> SomeSymbol
someSymbolVal s = unsafeCoerce (NeedsSymbol SomeSymbol) (Dictionary s) (Proxy :: Proxy "")

instance Eq SomeNat where
  SomeNat m == SomeNat n = natVal m == natVal n

instance Ord SomeNat where
  compare (SomeNat m) (SomeNat n) = compare (natVal m) (natVal n)

instance Show SomeNat where
  showsPrec precedence (SomeNat n) = showsPrec precedence (natVal n)

instance Eq SomeSymbol where
  SomeSymbol s == SomeSymbol t = symbolVal s == symbolVal t

instance Ord SomeSymbol where
  compare (SomeSymbol s) (SomeSymbol t) = compare (symbolVal s) (symbolVal t)

instance Show SomeSymbol where
  showsPrec precedence (SomeSymbol s) = showsPrec precedence (symbolVal s)

sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat m n = proofIf (natVal m == natVal n)

sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol s t = proofIf (symbolVal s == symbolVal t)

proofIf :: forall a b. Bool -> Maybe (a :~: b)
proofIf same = if same then Just (unsafeCoerce (Refl :: a :~: a)) else Nothing
{-# NOINLINE proofIf #-}

type m <= n = (m <=? n) ~ 'True

type family (m :: Nat) <=? (n :: Nat) :: Bool
type family (m :: Nat) + (n :: Nat) :: Nat
type family (m :: Nat) - (n :: Nat) :: Nat
type family (m :: Nat) * (n :: Nat) :: Nat
type family (m :: Nat) ^ (n :: Nat) :: Nat
type family Div (m :: Nat) (n :: Nat) :: Nat
type family Mod (m :: Nat) (n :: Nat) :: Nat
type family Log2 (n :: Nat) :: Nat
type family CmpNat (m :: Nat) (n :: Nat) :: Ordering
type family CmpSymbol (s :: Symbol) (t :: Symbol) :: Ordering
type family AppendSymbol (s :: Symbol) (t :: Symbol) :: Symbol

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | ErrorMessage :<>: ErrorMessage
  | ErrorMessage :$$: ErrorMessage

type family TypeError (message :: ErrorMessage) :: k
