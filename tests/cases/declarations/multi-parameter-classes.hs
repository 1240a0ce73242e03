-- Classes of several parameters, with dependencies and overlap.
{-# LANGUAGE FunctionalDependencies, UndecidableInstances, TypeFamilies, DefaultSignatures #-}
import Control.Monad.State
import Data.Functor.Identity

data Vec = Vec Int Int deriving Show
data Mat = Mat Vec Vec deriving Show

class Mul a b c | a b -> c where (.*.) :: a -> b -> c
instance Mul Int Int Int where (.*.) = (*)
instance Mul Int Vec Vec where k .*. Vec a b = Vec (k * a) (k * b)
instance Mul Vec Vec Int where Vec a b .*. Vec c d = a * c + b * d
instance Mul Mat Vec Vec where Mat r s .*. v = Vec (r .*. v) (s .*. v)
instance Mul a b c => Mul a [b] [c] where a .*. bs = map (a .*.) bs

class Iso a b | a -> b, b -> a where { to :: a -> b; from :: b -> a }
instance Iso Bool (Maybe ()) where
  to b = if b then Just () else Nothing
  from = maybe False (const True)

class (Monad m) => MonadStack s m | m -> s where
  push :: s -> m ()
  pop :: m (Maybe s)

newtype StackT s m a = StackT (StateT [s] m a) deriving (Functor, Applicative, Monad, MonadTrans)
instance Monad m => MonadStack s (StackT s m) where
  push x = StackT (modify (x :))
  pop = StackT (state (\s -> case s of { [] -> (Nothing, []); x : r -> (Just x, r) }))

newtype Calc a = Calc (StackT Int Identity a) deriving (Functor, Applicative, Monad, MonadStack Int)

class (Functor sub, Functor sup) => sub :<: sup where inj :: sub a -> sup a

data (f :+: g) a = InL (f a) | InR (g a) deriving (Functor, Show)

infixr 5 :+:
instance Functor f => f :<: f where inj = id
instance {-# OVERLAPPING #-} (Functor f, Functor g) => f :<: (f :+: g) where inj = InL
instance {-# OVERLAPPABLE #-} (Functor h, f :<: g) => f :<: (h :+: g) where inj = InR . inj

class Convert a b where
  convert :: a -> b
  default convert :: (Integral a, Num b) => a -> b
  convert = fromIntegral
instance Convert Int Double
instance Convert a b => Convert [a] (Maybe b) where convert = foldr (const . Just . convert) Nothing

class (Elem c ~ e) => Coll c e where
  type Elem c
  single :: e -> c
instance Coll [a] a where { type Elem [a] = a; single = pure }

main :: IO ()
main = do
  print ((2 :: Int) .*. [Vec 1 2], Mat (Vec 1 2) (Vec 3 4) .*. Vec 1 1, to True,
      from Nothing && True)
  let Calc (StackT m) = push 1 >> push 2 >> pop
  print (runState m [])
  print (inj (Just 'a') :: ([] :+: Maybe :+: Either Int) Char, convert [1 :: Int] :: Maybe Double,
      single 'x' :: String)
