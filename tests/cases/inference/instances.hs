-- Instance resolution: dependencies, overlap, recursive dictionaries and quantified constraints.
{-# LANGUAGE FunctionalDependencies, FlexibleInstances, FlexibleContexts, UndecidableInstances #-}
{-# LANGUAGE QuantifiedConstraints, RankNTypes, ScopedTypeVariables, TypeFamilies, DataKinds #-}
{-# LANGUAGE TypeApplications, TypeOperators, StandaloneDeriving, GADTs #-}
import Data.Coerce
import Data.Proxy
import GHC.Records
import GHC.Stack
import GHC.TypeLits

data Z = Z
newtype S n = S n
class Count n where count :: n -> Int
instance Count Z where count _ = 0
instance Count n => Count (S n) where count _ = 1 + count (undefined :: n)

class Add a b c | a b -> c, a c -> b
instance Add Z b b
instance Add a b c => Add (S a) b (S c)
class Mul a b c | a b -> c
instance Mul Z b Z
instance (Mul a b c, Add b c d) => Mul (S a) b d

times :: Mul a b c => a -> b -> c
times = undefined
minus :: Add b c a => a -> b -> c
minus = undefined

class Collection c e | c -> e where { empty :: c; insert :: e -> c -> c }
instance Collection [a] a where { empty = []; insert = (:) }
insertTwo x y c = insert x (insert y c)

class Pretty a where pretty :: a -> String
instance {-# OVERLAPPABLE #-} Show a => Pretty a where pretty = show
instance {-# OVERLAPPING #-} Pretty String where pretty = id
instance Pretty a => Pretty [a] where
  pretty [] = "."
  pretty (x : xs) = pretty x ++ ";" ++ pretty xs

class Variadic r where collect :: [Int] -> r
instance a ~ () => Variadic (IO a) where collect = print . reverse
instance (a ~ Int, Variadic r) => Variadic (a -> r) where collect xs x = collect (x : xs)

newtype Fix f = Fix (f (Fix f))
deriving instance Show (f (Fix f)) => Show (Fix f)

data Rose f a = Rose a (f (Rose f a))
instance (Eq a, forall b. Eq b => Eq (f b)) => Eq (Rose f a) where
  Rose a as == Rose b bs = a == b && as == bs

sameUnder :: (forall b. Ord b => Ord (f b)) => f Int -> Bool
sameUnder x = x == x

newtype Age = Age Int deriving Show
newtype Wrap f a = Wrap (f a)

chain :: (Coercible a b, Coercible b c) => Proxy b -> a -> [c]
chain _ x = coerce [x]

data Person = Person { name :: String, age :: Age }

width :: forall n. KnownNat n => Proxy (n + 2) -> Integer
width _ = natVal (Proxy @n)

callers :: HasCallStack => [(String, Int)]
callers = [(callee, srcLocStartLine site) | (callee, site) <- getCallStack callStack]
relay :: HasCallStack => [(String, Int)]
relay = callers
barrier :: [(String, Int)]
barrier = relay

main :: IO ()
main = do
  let two = S (S Z)
  print (count (times two (S two)), count (minus (times two two) (S Z)), insertTwo 'a' 'b' "")
  putStrLn (pretty ["ab", "c"] ++ pretty [True] ++ pretty 'x')
  collect [] 1 2 3
  print (Fix (Just (Fix Nothing)), Rose 'a' [Rose 'b' []] == Rose 'a' [], sameUnder (Just 1))
  print (chain (Proxy @Int) (Age 3) :: [Age], coerce (Wrap [Age 1]) :: [Int])
  print (getField @"age" (Person "Ada" (Age 36)), width (Proxy @5), natVal (Proxy @(2 ^ 5 - 2)))
  print (symbolVal (Proxy @(AppendSymbol "a" "b")), barrier)
