-- Promoted lists and pairs, constraint families and kind-level families.
{-# LANGUAGE TypeFamilies, UndecidableSuperClasses, GADTs, DataKinds, UndecidableInstances #-}
{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

infixr 5 :&
data HList :: [Type] -> Type where
  HNil :: HList '[]
  (:&) :: x -> HList xs -> HList (x : xs)

type family All (c :: k -> Constraint) (xs :: [k]) :: Constraint where
  All _ '[] = ()
  All c (x ': xs) = (c x, All c xs)
deriving instance All Show xs => Show (HList xs)
deriving instance All Eq xs => Eq (HList xs)

data Rec (f :: k -> Type) (xs :: [k]) where
  RNil :: Rec f '[]
  RCons :: f x -> Rec f xs -> Rec f (x ': xs)

rlen :: Rec f xs -> Int
rlen RNil = 0
rlen (RCons _ r) = 1 + rlen r

type family Len (xs :: [k]) :: Nat where
  Len '[] = 0
  Len (_ ': xs) = 1 + Len xs

type Map :: (a -> b) -> [a] -> [b]
type family Map f xs where
  Map f '[] = '[]
  Map f (x : xs) = f x : Map f xs

justs :: HList xs -> HList (Map Maybe xs)
justs HNil = HNil
justs (x :& xs) = Just x :& justs xs

class Has (l :: Symbol) (r :: [(Symbol, Type)]) a | l r -> a where get :: Record r -> a

data Record (r :: [(Symbol, Type)]) where
  Empty :: Record '[]
  Field :: forall l a r. a -> Record r -> Record ('(l, a) ': r)
instance {-# OVERLAPPING #-} Has l ('(l, a) ': r) a where get (Field a _) = a
instance Has l r a => Has l (x ': r) a where get (Field _ r) = get @l r

data Dict c = c => Dict
newtype a :- b = Sub (a => Dict b)

ordEq :: Ord a :- Eq a
ordEq = Sub Dict

data Some (c :: Type -> Constraint) = forall a. c a => Some a

class (f a, g a) => (f & g) a
instance (f a, g a) => (f & g) a
type f ~> g = forall x. f x -> g x

safeHead :: [] ~> Maybe
safeHead = foldr (const . Just) Nothing

type family Fst (p :: (a, b)) :: a where Fst '(x, _) = x

type family KindOf (b :: Bool) :: Type where { KindOf 'True = Nat; KindOf 'False = Symbol }

data Tagged (a :: KindOf 'True) = Tagged deriving Show
data Exists k (f :: k -> Type) = forall (a :: k). Exists (f a)
data Free f a = Pure a | Free (f (Free f a))
deriving instance (Show a, Show (f (Free f a))) => Show (Free f a)
type Exp a = a -> Type

type family Eval (e :: Exp a) :: a

data Not :: Bool -> Exp Bool
type instance Eval (Not 'True) = 'False

data FMap :: (a -> Exp b) -> [a] -> Exp [b]
type instance Eval (FMap f '[]) = '[]
type instance Eval (FMap f (x ': xs)) = Eval (f x) ': Eval (FMap f xs)

main :: IO ()
main = do
  print (justs ((1 :: Int) :& 'c' :& HNil), (True :& HNil) == (True :& HNil))
  print (rlen (RCons (Proxy @Maybe) (RCons (Proxy @[]) RNil)), natVal (Proxy @(Len [Int, Bool])),
      natVal (Proxy :: Proxy (Fst '(3, "x"))))
  let r = Field @"a" 'x' (Field @"b" True Empty)
  print (get @"a" r, get @"b" r)
  print [show (a + 1) | Some a <- [Some (1 :: Int), Some (2.5 :: Double)] :: [Some (Show & Num)]]
  print (safeHead "a", Tagged :: Tagged 3, Free [Pure 1, Free []],
      natVal (Proxy @(Len (Eval (FMap Not '[ 'True])))))
  case (Exists (Just 1) :: Exists Type Maybe) of Exists m -> print (length m)
  case ordEq @Int of Sub Dict -> print (Proxy @Int)
