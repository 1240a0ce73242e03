-- Derived Functor, Foldable and Traversable through tuples, functions and nested types.
{-# LANGUAGE GADTs #-}
import Data.Foldable
import Data.Functor.Identity

data T f a = L | V a | Two a Int a | Nest [Maybe (T f a)] | Tup (a, Int, [a]) | F (f a) (f (f a))
  | Many a a a a deriving (Functor, Foldable, Traversable)
newtype K r a = K ((a -> r) -> r) deriving Functor
data R a = R (forall b. b -> (a, b)) (Int -> Bool -> a) deriving Functor
data Ph a = Ph Int deriving (Show, Functor, Foldable, Traversable)
data V a deriving (Functor, Foldable, Traversable)
data E a = forall b. Show b => E b (b -> a)
deriving instance Functor E

data G a where { GI :: Int -> G Int; GA :: Show a => a -> [a] -> G a }
deriving instance Foldable G

data Rose a = a :< [Rose a] deriving (Show, Functor, Foldable, Traversable)
data Perfect a = Z a | S (Perfect (a, a)) deriving (Show, Functor, Foldable, Traversable)
data Comp f (g :: * -> *) a = Comp (f (g a)) deriving (Functor, Foldable, Traversable)
newtype St s a = St { run :: s -> (a, s) } deriving Functor
type Pair a = (a, a)

data Syn a = Syn (Pair a) deriving (Show, Functor, Foldable)

main = do
  let t = Nest [Just (V 1), Nothing, Just (Two 2 0 3), Just (Tup (4, 0, [5, 6])),
           Just (F [7] [[8], [9]]), Just L, Just (Many 1 2 3 4)]
  print (toList (fmap (* 2) t), sum t, length t, foldMap show t, foldl (flip (:)) [] t,
      null (L :: T [] Int), maximum t)
  u <- traverse (\x -> print x >> return (x + 1)) t
  print (toList u)
  let K k = fmap (+ 1) (K ($ 1)) in putStrLn (k show)
  case fmap (+ 1) (R (\b -> (1, b)) (\n _ -> n)) of R f g -> print (f 'x', g 2 True)
  print (fmap not (Ph 1), traverse Just (Ph 2), toList (GI 1), toList (GA 'a' "b"))
  case fmap length (E True show) of E b f -> print (b, f b)
  print (mapM (\x -> [x, -x]) (1 :< [2 :< []]), succ <$> S (S (Z ((1, 2), (3, 4)))),
      'x' <$ Syn (1, 2))
  print (toList (succ <$> Comp [Just 1, Nothing]), run (show <$> St (\s -> (s, s))) 1)
