-- Classes and instance heads as Haskell 98 writes them.
{-# LANGUAGE Haskell98 #-}
import Data.List

data (Eq a) => Set a = Nil | Cons a (Set a) deriving Show

class (Eq a, Show a) => Shape a where
  area, perimeter :: a -> Double
  name :: a -> String
  name x = takeWhile (/= ' ') (show x)
  perimeter _ = 0
  infixl 5 <+>
  (<+>) :: a -> a -> Double
  x <+> y = area x + area y

data Sq = Sq Double deriving (Eq, Show)
instance Shape Sq where area (Sq s) = s * s

data App f a = App (f a)
data Tree a = Leaf | Fork (Tree a) (Tree a)
type Table k = [] (k, Int)
type L = []

newtype Parser a = P (String -> [(a, String)])
instance Functor Parser where fmap f (P p) = P (\s -> [(f a, r) | (a, r) <- p s])

class Size a where size :: a -> Int
instance Size ((,) a b) where size _ = 2
instance Size ((->) a b) where size _ = 1
instance Size () where size _ = 0
instance Size ([] a) where size = length

main = print (Cons 1 Nil, name (Sq 1), Sq 1 <+> Sq 2, size (1, 2), size id, size (),
  size ("ab" :: L Char))
