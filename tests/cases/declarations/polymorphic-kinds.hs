-- Kind inference and standalone signatures for polymorphic kinds.
{-# LANGUAGE DataKinds, TypeFamilies, GADTs, UndecidableInstances, RoleAnnotations #-}
{-# LANGUAGE PatternSynonyms #-}
import Data.Kind
import Data.Proxy
import Data.Coerce
import Data.Functor.Const
import Data.Functor.Identity
import qualified Control.Category as C

class Category (cat :: k -> k -> Type) where
  identity :: cat a a
  (>>>) :: cat a b -> cat b c -> cat a c
instance Category (->) where { identity = id; (>>>) = flip (.) }

newtype Nat f g = Nat { runNat :: forall a. f a -> g a }
instance Category Nat where { identity = Nat id; Nat f >>> Nat g = Nat (g . f) }

data Path :: (k -> k -> Type) -> k -> k -> Type where
  Stop :: Path g a a
  Step :: g a b -> Path g b c -> Path g a c
instance C.Category (Path g) where
  id = Stop
  p . Stop = p
  p . Step e q = Step e (p C.. q)

collapse :: Category g => Path g a b -> g a b
collapse Stop = identity
collapse (Step e p) = e >>> collapse p

newtype HFix (h :: (k -> Type) -> k -> Type) (a :: k) = HIn (h (HFix h) a)
data ExprF (r :: Type -> Type) :: Type -> Type where
  Lit :: Int -> ExprF r Int
  If :: r Bool -> r a -> r a -> ExprF r a
  Zero :: r Int -> ExprF r Bool

class HFunctor h where hmap :: (forall x. f x -> g x) -> h f a -> h g a
instance HFunctor ExprF where
  hmap _ (Lit n) = Lit n
  hmap f (If a b c) = If (f a) (f b) (f c)
  hmap f (Zero a) = Zero (f a)

hcata :: forall h f a. HFunctor h => (forall x. h f x -> f x) -> HFix h a -> f a
hcata alg (HIn t) = alg (hmap (hcata alg) t)

evalAlg :: ExprF Identity a -> Identity a
evalAlg (Lit n) = pure n
evalAlg (If (Identity c) a b) = if c then a else b
evalAlg (Zero n) = (== 0) <$> n

class IxMonad m where
  ireturn :: a -> m i i a
  ibind :: m i j a -> (a -> m j k b) -> m i k b

data Door = Open | Shut
newtype Act (i :: Door) (j :: Door) a = Act (IO a)
instance IxMonad Act where
  ireturn = Act . pure
  ibind (Act m) k = Act (m >>= \a -> let Act n = k a in n)

open :: Act Shut Open ()
open = Act (putStrLn "open")

data Ty = TInt | Ty :-> Ty | TList Ty

infixr 5 :->
type family Interp (t :: Ty) where
  Interp TInt = Int
  Interp (a :-> b) = Interp a -> Interp b
  Interp (TList a) = [Interp a]

data Var :: [Ty] -> Ty -> Type where
  Here :: Var (t : ts) t
  There :: Var ts t -> Var (u : ts) t

data Term env t where
  Var :: Var env t -> Term env t
  Lam :: Term (a : env) b -> Term env (a :-> b)
  (:@) :: Term env (a :-> b) -> Term env a -> Term env b
  Num :: Int -> Term env TInt
deriving instance Show (Var env t)
deriving instance Show (Term env t)

data Env env where { E :: Env '[]; (:.) :: Interp t -> Env ts -> Env (t : ts) }

run :: Env env -> Term env t -> Interp t
run (x :. _) (Var Here) = x
run (_ :. e) (Var (There v)) = run e (Var v)
run e (Lam b) = \x -> run (x :. e) b
run e (f :@ x) = run e f (run e x)
run _ (Num n) = n

type family HKD f a where { HKD Identity a = a; HKD f a = f a }

data Person f = Person { name :: HKD f String, age :: HKD f Int }
deriving instance Show (Person Identity)
deriving instance Show (Person Maybe)
deriving instance (Eq (HKD f String), Eq (HKD f Int)) => Eq (Person f)

type T :: forall k. k -> Type
data T a = forall (b :: Type). Show b => T b

type Flip :: (a -> b -> Type) -> b -> a -> Type
newtype Flip f x y = Flip (f y x) deriving Show

type Cls :: forall k. k -> Constraint
class Cls a where cls :: proxy a -> Int
instance Cls Maybe where cls _ = 1

type Const2 :: Type -> forall k. k -> Type
data Const2 a b = Const2 a deriving Show

main :: IO ()
main = do
  print (collapse (Step show (Step length Stop)) 100,
      runNat (collapse (Step (Nat (maybe [] pure)) Stop)) (Just 1))
  print (hcata evalAlg (HIn (If (HIn (Zero (HIn (Lit 0)))) (HIn (Lit 1)) (HIn (Lit 2)))))
  let Act m = open `ibind` ireturn in m
  let t = Lam (Lam (Var (There Here))) :@ Num 1 :@ Num 2
  print (t, run E t)
  print (Person "a" 1 :: Person Identity,
      Person Nothing (Just 1) == (Person Nothing Nothing :: Person Maybe))
  print (Flip (1, 'a'), cls (Proxy @Maybe), Const2 1 :: Const2 Int Maybe)
