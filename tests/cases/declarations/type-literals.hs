-- Type-level literals, and a web API whose instances differ in kind.
{-# LANGUAGE DataKinds, TypeFamilies, GADTs, UndecidableInstances, AllowAmbiguousTypes #-}
{-# LANGUAGE NoStarIsType #-}
import GHC.TypeLits hiding (Mod)
import Data.Proxy
import Data.Kind
import Data.Type.Equality

newtype Mod (n :: Nat) = Mod Integer deriving (Eq, Ord)
instance KnownNat n => Show (Mod n) where show m@(Mod x) = show x ++ " mod " ++ show (natVal m)
instance KnownNat n => Num (Mod n) where
  Mod a + Mod b = fromInteger (a + b)
  Mod a * Mod b = fromInteger (a * b)
  negate (Mod a) = fromInteger (negate a)
  abs = id
  signum = id
  fromInteger x = Mod (x `mod` natVal (Proxy @n))

type family Fact (n :: Nat) :: Nat where
  Fact 0 = 1
  Fact n = n * Fact (n - 1)

data (a :: k) :> (b :: Type)
data a :<|> b = a :<|> b

infixr 4 :>
infixr 3 :<|>
data Get a
data Capture (s :: Symbol) a
type API = "users" :> Get [String] :<|> "user" :> Capture "id" Int :> Get String

class HasServer api where
  type Server api :: Type
  route :: Proxy api -> Server api -> [String] -> Maybe String
  docs :: [String]
instance Show a => HasServer (Get a) where
  type Server (Get a) = a
  route _ a [] = Just (show a)
  route _ _ _ = Nothing
  docs = [""]
instance (HasServer a, HasServer b) => HasServer (a :<|> b) where
  type Server (a :<|> b) = Server a :<|> Server b
  route _ (a :<|> b) p = maybe (route (Proxy @b) b p) Just (route (Proxy @a) a p)
  docs = docs @a ++ docs @b
instance (KnownSymbol s, HasServer r) => HasServer ((s :: Symbol) :> r) where
  type Server (s :> r) = Server r
  route _ h (x : xs) | x == symbolVal (Proxy @s) = route (Proxy @r) h xs
  route _ _ _ = Nothing
  docs = map (('/' : symbolVal (Proxy @s)) ++) (docs @r)
instance (KnownSymbol s, Read a, HasServer r) => HasServer (Capture s a :> r) where
  type Server (Capture s a :> r) = a -> Server r
  route _ h (x : xs) = route (Proxy @r) (h (read x)) xs
  route _ _ _ = Nothing
  docs = map (("/:" ++ symbolVal (Proxy @s)) ++) (docs @r)

main :: IO ()
main = do
  print (3 * 5 + 1 :: Mod 7, natVal (Proxy @(Fact 5)))
  mapM_ (print . route (Proxy @API) (["a"] :<|> \n -> show (n + 1))) [["users"], ["user", "3"],
      ["x"]]
  print (docs @API)
  case someNatVal 5 of
    Just (SomeNat (p :: Proxy n)) -> print (fromInteger 12 :: Mod n, sameNat p (Proxy @5))
