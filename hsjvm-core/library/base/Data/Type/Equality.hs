{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}

-- | Equality of types, as a proof and as a test.
module Data.Type.Equality
  ( (:~:) (..), type (~~), (:~~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer
  , TestEquality (..), type (==)
  ) where

import Control.Category (Category (..))
import Hsjvm.Equality
import Prelude hiding (id, (.))

infix 4 ~~, ==

-- | Unlike GHC's, it needs both types to have one kind.
type a ~~ b = a ~ b

instance Category (:~:) where
  id = Refl
  Refl . Refl = Refl

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl x = x

gcastWith :: a :~: b -> (a ~ b => r) -> r
gcastWith Refl x = x

apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

inner :: f a :~: g b -> a :~: b
inner Refl = Refl

outer :: f a :~: g b -> f :~: g
outer Refl = Refl

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

instance TestEquality ((:~~:) a) where
  testEquality HRefl HRefl = Just Refl

type family (a :: k) == (b :: k) :: Bool where
  a == a = 'True
  a == b = 'False
