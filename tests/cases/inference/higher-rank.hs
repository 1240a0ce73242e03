-- Polymorphic arguments, results and fields, and quantifiers in the middle of a type.
{-# LANGUAGE RankNTypes, ScopedTypeVariables, TypeApplications, LambdaCase, NamedFieldPuns #-}
{-# LANGUAGE TypeOperators #-}
import Control.Exception
import Control.Monad.ST
import Data.Functor.Const
import Data.Functor.Identity
import Data.STRef

type Lens s a = forall f. Functor f => (a -> f a) -> s -> f s
type f ~> g = forall x. f x -> g x

lens :: (s -> a) -> (s -> a -> s) -> Lens s a
lens get set f s = set s <$> f (get s)

first :: Lens (a, b) a
first = lens fst (\(_, b) a -> (a, b))

both :: Lens s a -> (a -> a) -> s -> (a, s)
both l f s = (getConst (l Const s), runIdentity (l (Identity . f) s))

middle :: Int -> forall a. Show a => a -> forall b. Num b => b -> (String, b)
middle 0 x y = (show x, y)
middle n x y = (show n ++ show x, y + 1)

trailing :: Bool -> forall a. Show a => a -> String
trailing True = show
trailing False = const "hidden"

alias = both
annotated (f :: forall a. [a] -> [a]) = (f "ab", f [1 :: Int, 2])

narrower :: (forall a. Num a => a -> a) -> Int
narrower (f :: Int -> Int) = f 2

literal :: (forall a. Num a => a) -> String
literal 0 = "zero"
literal n = show (n :: Double)

newtype Church = Church (forall a. (a -> a) -> a -> a)
data Tools = Tools { render :: forall a. Show a => a -> String, label :: String }

add :: Church -> Church -> Church
add (Church m) (Church n) = Church $ \s -> m s . n s

third :: ((forall a. a -> a) -> r) -> r
third k = k id

hoist :: (f ~> g) -> [f a] -> [g a]
hoist n = \case { [] -> []; x : xs -> n x : hoist n xs }

main :: IO ()
main = do
  print (both (first . first) succ (('a', ()), True), alias first not (True, 'x'))
  print (middle 0 'a' 1.5, middle 2 True (1 :: Int), middle 1 @() () @Int 3, trailing True 'q')
  print (annotated reverse, narrower (* 21), literal 0, literal 3, third (\f -> (f 1, f 'c')))
  let two = Church (\s -> s . s)
      Church four = add two two
      tools = Tools { render = show, label = "plain" }
      loud = tools { render = \x -> show x ++ "!" }
      use Tools { render } = render 'a' ++ render ()
  print (four (+ 1) 0, four ('x' :) "", use tools, use loud, render loud 1, label loud)
  print $ runST $ do { r <- newSTRef 1; modifySTRef r (+ 1); readSTRef r }
  print (hoist (maybe [] pure) [Just 'a', Nothing])
  mask $ \restore -> restore (pure 'm') >>= print >> restore (pure ())
