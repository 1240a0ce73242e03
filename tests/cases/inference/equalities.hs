-- Given equalities: from GADTs, from contexts and from superclasses, with type families.
{-# LANGUAGE GADTs, DataKinds, KindSignatures, TypeFamilies, TypeOperators, RankNTypes #-}
{-# LANGUAGE PolyKinds, ConstraintKinds, ScopedTypeVariables, FlexibleContexts, LambdaCase #-}
{-# LANGUAGE UndecidableInstances, MultiParamTypeClasses, FlexibleInstances #-}
{-# LANGUAGE StandaloneDeriving #-}
import Data.Kind
import Data.Type.Equality

data N = Z | S N
data SN :: N -> Type where { SZ :: SN 'Z; SS :: SN n -> SN ('S n) }
data Vec :: N -> Type -> Type where { Nil :: Vec 'Z a; (:>) :: a -> Vec n a -> Vec ('S n) a }
infixr 5 :>
deriving instance Show a => Show (Vec n a)
deriving instance Eq a => Eq (Vec n a)

type family (a :: N) + (b :: N) :: N where { 'Z + b = b; 'S a + b = 'S (a + b) }

size :: Vec n a -> SN n
size = \case { Nil -> SZ; _ :> xs -> SS (size xs) }

rightZero :: SN n -> (n + 'Z) :~: n
rightZero SZ = Refl
rightZero (SS n) = case rightZero n of Refl -> Refl

rightSucc :: forall n m. SN n -> SN m -> (n + 'S m) :~: 'S (n + m)
rightSucc SZ _ = Refl
rightSucc (SS n) m | Refl <- rightSucc n m = Refl

backwards :: Vec n a -> Vec n a
backwards v = gcastWith (rightZero (size v)) (go v Nil)
  where
    go :: Vec i a -> Vec j a -> Vec (i + j) a
    go Nil acc = acc
    go (x :> xs) acc = gcastWith (rightSucc (size xs) (size acc)) (go xs (x :> acc))

data Ty a where
  TInt :: Ty Int
  TList :: Ty a -> Ty [a]
  TFun :: Ty a -> Ty b -> Ty (a -> b)

same :: Ty a -> Ty b -> Maybe (a :~: b)
same TInt TInt = Just Refl
same (TList a) (TList b) = do { Refl <- same a b; pure Refl }
same (TFun a b) (TFun c d) = do { Refl <- same a c; Refl <- same b d; pure Refl }
same _ _ = Nothing

sample :: Ty a -> a
sample TInt = 4
sample (TList t) = let x = sample t in [x, x]
sample (TFun _ b) = \_ -> sample b

data Dict c = c => Dict
newtype a :- b = Sub (a => Dict b)

showable :: Ty a -> Maybe (Dict (Show a, Ord a))
showable TInt = Just Dict
showable (TList t) = case showable t of { Just Dict -> Just Dict; Nothing -> Nothing }
showable _ = Nothing

ordEq :: Ord a :- Eq [a]
ordEq = Sub Dict

under :: a => (b => r) -> (a :- b) -> r
under r (Sub Dict) = r

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

data HList :: [Type] -> Type where { End :: HList '[]; (:&) :: t -> HList ts -> HList (t ': ts) }
infixr 5 :&

shown :: All Show ts => HList ts -> [String]
shown End = []
shown (x :& xs) = show x : shown xs

class (Elem c ~ e, Show e) => Holds c e where items :: c -> [e]
type family Elem c
type instance Elem [a] = a
instance Show a => Holds [a] a where items = id

headOf :: Holds c e => c -> Elem c
headOf = head . items

sumOf c = sum (items c) + headOf c + (0 :: Int)

flipped :: (f a ~ [Int], Num b, b ~ a) => f a -> b
flipped = sum . map (+ 1)

data family Store k :: Type -> Type
newtype instance Store () v = One (Maybe v)
data instance Store (Either a b) v = Two (Store a v) (Store b v)

corner :: Store (Either () b) v -> Maybe v
corner (Two (One v) _) = v

main :: IO ()
main = do
  print (backwards (1 :> 2 :> 3 :> Nil), 'a' :> Nil == 'a' :> Nil)
  print [show (max (sample t) (sample t)) | let t = TList (TList TInt), Just Dict <- [showable t]]
  print (fmap (\p -> castWith p (sample (TFun TInt TInt)) 0) (same (TFun TInt TInt) (TFun TInt TInt)))
  print (under ("a" == "b") (ordEq :: Ord Char :- Eq String), shown (1 :& "x" :& Just () :& End))
  print (headOf "xyz", sumOf [1, 2 :: Int], flipped [1, 2], corner (Two (One (Just 'v')) (One Nothing)))
