-- Cyclic givens, quantified coercions, polymorphic views, local call stacks and GADT updates.
{-# LANGUAGE TypeFamilies, GADTs, RankNTypes, QuantifiedConstraints, ViewPatterns #-}
{-# LANGUAGE FlexibleContexts, ScopedTypeVariables, TypeApplications #-}
import Data.Coerce
import GHC.Stack

type family Element a
type instance Element [a] = a

firstOf :: (a ~ [Element a], Show (Element a)) => a -> String
firstOf xs = show (head xs) ++ show (length xs)

newtype Age = Age Int deriving Show

aged :: (forall a b. Coercible a b => Coercible (f a) (f b)) => f Int -> f Age
aged = coerce

viewed :: (forall a. [a] -> [a]) -> String
viewed (($ "abc") -> result) = result

callers :: HasCallStack => () -> [String]
callers () = map fst (getCallStack callStack)

through :: HasCallStack => [String]
through = helper () where helper x = callers x

data Counter a where Counter :: { count :: Int } -> Counter Bool

reset :: Counter a -> Counter a
reset counter = counter { count = 0 }

main :: IO ()
main = do
  print (firstOf "xy", aged [1], viewed reverse, through, count (reset (Counter 3)))
  print ([] @Bool, (\(f :: forall a. a -> a) -> (f 'a', f True)) id)
