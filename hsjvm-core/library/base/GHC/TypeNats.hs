{-# LANGUAGE DataKinds, ExplicitNamespaces, NoStarIsType #-}

-- | Numbers as types, with 'Natural' for their values.
module GHC.TypeNats
  ( Nat, KnownNat, natVal, SomeNat (..), someNatVal, sameNat
  , type (<=), type (<=?), type (+), type (*), type (^), type (-), Div, Mod, Log2, CmpNat
  ) where

import Data.Maybe (fromJust)
import GHC.TypeLits hiding (natVal, someNatVal)
import GHC.TypeLits qualified as Lits
import Numeric.Natural (Natural)

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal = fromInteger . Lits.natVal

someNatVal :: Natural -> SomeNat
someNatVal = fromJust . Lits.someNatVal . toInteger
