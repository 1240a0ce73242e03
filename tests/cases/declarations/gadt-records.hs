-- Records, infix constructors and deriving in GADT syntax.
{-# LANGUAGE GADTs, DataKinds #-}
import Data.Kind

data Shape a where
  Circle :: { radius :: Double, tag :: a } -> Shape a
  Rect :: { w, h :: !Double, tag :: b } -> Shape b
  deriving (Show, Eq, Functor)

data Ex where Ex :: Show a => { val :: a, name :: String } -> Ex
data T a where
  TI :: { ti :: Int } -> T Int
  (:+) :: T Int -> T Int -> T Int
  (:-) :: T Int -> T Int -> T Int
  A, B :: T Bool
  TE :: (a ~ Char) => a -> T a

infixl 6 :+
deriving instance Show (T a)
deriving instance Eq (T a)

newtype Fix :: (Type -> Type) -> Type where In :: { out :: f (Fix f) } -> Fix f
data Opt :: Type -> Type where { None :: Opt a; Some :: x -> Opt x }
  deriving (Show, Eq, Ord, Functor, Foldable)
newtype Swap a b where Swap :: (y, x) -> Swap x y deriving (Show, Eq)

main = do
  print (Circle 1 'a', (Rect 1 2 ()) { tag = "s" }, tag (succ <$> Rect 1 2 3), name (Ex 1 "n"),
      name (Ex 1 "n") { name = "m" })
  print (TI 1 :+ TI 2 :+ (TI 3 :- TI 4), ti (TI 3), A == B, TE 'x', length (out (In [In []])),
      Some 1 > None, Swap (1, 'a') == Swap (1, 'a'))
