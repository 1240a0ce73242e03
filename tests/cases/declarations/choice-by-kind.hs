-- Instances and equations that only kinds tell apart.
{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

class Arity (a :: k) where arity :: Proxy a -> Int
instance Arity (a :: Type) where arity _ = 0
instance Arity (a :: Type -> Type) where arity _ = 1
instance Arity (a :: Type -> Type -> Type) where arity _ = 2

type Sample :: k -> Type
type family Sample a where
  Sample (a :: Type) = Int
  Sample (_ :: Bool) = Char
  Sample a = ()

type family Size (a :: k) :: Nat
type instance Size (a :: Bool) = 2
type instance Size (a :: Ordering) = 3

data Peano = Z | S Peano
data family Sing (a :: k)
data instance Sing (a :: Bool) where { No :: Sing 'False; Yes :: Sing 'True }
data instance Sing (n :: Peano) where { Zero :: Sing 'Z; Next :: Sing n -> Sing ('S n) }
deriving instance Show (Sing (a :: Bool))
deriving instance Show (Sing (n :: Peano))

main :: IO ()
main = do
  print (arity (Proxy @Int), arity (Proxy @Maybe), arity (Proxy @Either))
  print (1 :: Sample String, 'c' :: Sample 'True, () :: Sample Maybe)
  print (natVal (Proxy @(Size 'True)), natVal (Proxy @(Size 'LT)))
  print (Yes, Next Zero)
