-- Corners of the grammar and of layout, each with a value that shows how it was read.
{-# LANGUAGE BangPatterns, BinaryLiterals, BlockArguments, HexFloatLiterals, LambdaCase #-}
{-# LANGUAGE MultiWayIf, NamedFieldPuns, NumericUnderscores, ParallelListComp, PatternSynonyms #-}
{-# LANGUAGE PostfixOperators, RecordWildCards, ScopedTypeVariables, TupleSections #-}
{-# LANGUAGE TypeApplications, TypeOperators, UnicodeSyntax, ViewPatterns #-}
module Main (main, type (+++), Shape (.., Origin), (+++),) where

import Prelude hiding (Left, lookup)
import qualified Prelude as P

data Shape a = Box {width, height :: !Int, (%%) :: a} | a :+ [a] | Int `By` Int | Left {}
  deriving (Eq, Show)
infixr 5 :+, `By`

type a +++ b = Either a b

(+++) ∷ ∀ a b. a → b → a +++ b
(a :: a) +++ _ = P.Left a

pattern Origin :: Shape a
pattern Origin = 0 `By` (-1)

pattern x :> y <- (reverse -> x : y) where
  x :> y = reverse (x : y)

(f `after` g) x = f (g x)

(top, whole@(~(Just inner))) = (1 :: Int, Just 'i')

Box {height = topHeight} = Box 3 4 ()

grow Box {..}
  | width > 1, let wider = width + 1, wider > 2 = Box {width = wider, ..}
  | let height = 9 = Box {..}

classify n = if | n < 0 -> if | n < -9 -> "tiny"
                              | otherwise -> "negative"
                | Just k <- Just n :: Maybe Int, k > 1 -> "big"
                | otherwise -> "small"

keywords forall as hiding qualified via family role stock =
  sum [forall, as, hiding, qualified, via, family, role, stock]

fallback = do
  Nothing
  Just 1
  `orElse` Just 2
  where orElse a b = maybe b Just a

aligned n = case n of
  1 | odd n -> local
    where local = "inner"
  _ -> local
  where
  local = "outer"

main :: IO ()
main = do
  print (grow (Box 2 0 'x'), grow (Box 0 0 'y'), 'a' :+ "b", Origin :: Shape (), Left :: Shape ())
  print (1 +++ () :: Int +++ (), case [1, 2, 3] of { x :> y -> (x, 0 :> y) })
  print ((succ `after` abs) (-3), top, whole, inner, topHeight)
  print (let Box {width = w, ..} = Box 5 6 True in (w, height, (%%)))
  print (map classify [-20, -1, 1, 5], keywords 1 2 3 4 5 6 7 8, fallback, map aligned [1, 2])
  print (- 1 + 2, - 2 ^ 2, 1 == -1, (`div` 2) 7, (2 -) 5, (-) 1 2, (,2,) 1 3, (P.id P.. succ) 1)
  print (0x1.8p1 :: Double, 1_000, 0b11, '\'', "a\
     \b\SOH\SO\&H\1234\&5", [LT ..], read @Int "7")
  print [(a, b, c) | a <- [1 ..], let c = a * 2 | b <- "xyz", b /= 'y']
  print (let infixr 3 #; a # b = a - b in 9 # 4 # 2, let (!) n = n * 2 in (4 !))
  print (let {a = 1; b = 2} in let in let c = 3; in a + b + c)
  mapM_ print do [1, 2]
  flip mapM_ [Just 1, Nothing] \case
    Just !n -> print n
    Nothing -> putStrLn "nothing"
  if top > 0
  then putStrLn "then"
  else putStrLn "else"
  do { ; if False; then print 0; else print 1; }
