-- Associated types: defaults, wildcards, constraints and newtype deriving.
{-# LANGUAGE TypeFamilies, DeriveAnyClass, DerivingStrategies, UndecidableInstances #-}
{-# LANGUAGE DataKinds, AllowAmbiguousTypes #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

class Container c where
  type Elem c :: Type
  type Ok c x :: Constraint
  type Ok c x = ()
  type Size c :: Nat
  type instance Size c = 0
  cinsert :: Elem c -> c -> c
  clist :: c -> [Elem c]
instance Container [a] where
  type Elem [a] = a
  type Ok [a] x = (Show x, Eq x)
  cinsert = (:)
  clist = id
instance Container (Maybe a) where
  type instance Elem (Maybe a) = a
  type Size (Maybe _) = 1
  cinsert a _ = Just a
  clist = maybe [] pure

newtype Stack a = Stack [a] deriving newtype (Container, Show)

class (Show (Out a), Eq (Out a)) => Run a where
  type Out a
  go :: a -> Out a
instance Run Int where { type Out Int = Bool; go = even }

twice :: Run a => a -> String
twice a = show (go a, go a == go a)

type family All (c :: k -> Constraint) (xs :: [k]) :: Constraint where
  All _ '[] = ()
  All c (x ': xs) = (c x, All c xs)

f :: Ok [Int] x => x -> String
f x = show x ++ show (x == x)

main = do
  print (clist (cinsert 1 (Stack [2])), natVal (Proxy @(Size (Maybe Int))),
      natVal (Proxy @(Size String)), twice (1 :: Int), f 'x')
