-- Updates that change a record's type, the order of record patterns, and inferred pattern synonyms.
{-# LANGUAGE PatternSynonyms, ViewPatterns, GADTs, RankNTypes, ScopedTypeVariables #-}

data Pair a b = Pair { left :: a, right :: b } | Single { left :: a } deriving Show
data Tagged t a = Tagged { payload :: a, note :: String } deriving Show
data Box a where Box :: Show b => { shown :: b, kept :: a, weight :: Int } -> Box a
data Order = Order { early :: Bool, late :: Bool }

retag :: Tagged s a -> Tagged t a
retag r = r { note = "moved" }

ordered Order { late = False, early = True } = "never"
ordered _ = "late first"

data Some = forall a. (Show a, Eq a, Num a) => Some a
pattern Hidden x = Some x
pattern One = 1
pattern Both x <- (\v -> (v, v) -> (x, _))
pattern Sorted a b <- (\(x, y) -> (min x y, max x y) -> (a, b)) where Sorted a b = (a, b)

data Term a where { Number :: Int -> Term Int; Truth :: Bool -> Term Bool }
pattern Zero :: () => a ~ Int => Term a
pattern Zero = Number 0

value :: Term a -> a
value Zero = -1
value (Number n) = n
value (Truth b) = b

pattern Parsed :: forall a. Read a => a -> String
pattern Parsed x <- (reads -> [(x :: a, "")])

main :: IO ()
main = do
  print ((Pair 1 'a') { right = "b" }, (Single 'a' :: Pair Char ()) { left = True })
  print (retag (Tagged 1 ""), case (Box 'x' 1 2) { weight = 3 } of Box s k w -> (show s, k, w))
  putStrLn (ordered (Order undefined True))
  print [show (x + One) | Hidden x <- [Hidden 1.5, Some (2 :: Int)]]
  print (case (3, 2) of Sorted a (Both b) -> Sorted a b, value Zero, value (Truth True))
  print ([n + 1 :: Int | Parsed n <- ["1", "x"]], [b | Parsed b <- ["True"], b])
