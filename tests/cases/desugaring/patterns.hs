{-# LANGUAGE GADTs, MultiWayIf, ParallelListComp #-}
{-# LANGUAGE BangPatterns, PatternSynonyms, ScopedTypeVariables, TupleSections, ViewPatterns #-}
{-# OPTIONS_GHC -w #-}
-- The order of matching, fall-through, laziness, and unboxed fields.
import Control.Exception
import Data.Word

data P = P !Int !Char !Double | Q {count :: !Age, name :: String} | R {count :: !Age} deriving Show
newtype Age = Age Int deriving Show
data Some where Some :: (Show a, Num a) => a -> Some

attempt x = try (evaluate x) >>= putStrLn . either (\(_ :: SomeException) -> "bottom") show

diagonal _ True False = 1
diagonal False _ True = 2
diagonal True False _ = 3
diagonal _ _ _ = 4

mixed (P 0 'a' _) = "zero a"
mixed (P n c d) | n > 5, Just e <- lookup c [('b', d)], let f = e * 2, f > 1 = show f
mixed (P (-1) _ 0.5) = "minus"
mixed whole@Q {count = Age 3} = name whole
mixed (count -> Age n) = show n

banged True _ = 1
banged _ !_ = 2

lazily ~(x : ~(y : _)) flag = if flag then x + y else 0

literals :: Integer -> Word8 -> String -> Int
literals 0 255 "" = 1
literals 100000000000000000000 _ "ab" = 2
literals (-1) _ ['a', _] = 3
literals _ _ ('a' : _) = 4
literals _ _ _ = 5

pattern Half n <- (\m -> if even m then Just (m `div` 2) else Nothing -> Just n) where Half n = 2 * n
pattern Point {px, py} = (px, py)
pattern Shown :: () => (Show a, Num a) => a -> Some
pattern Shown a = Some a

halves (Half 0) = "zero"
halves (Half (Half n)) = "quarter " ++ show n
halves (Half n) = "half " ++ show n
halves _ = "odd"

main = do
  mapM_ attempt [diagonal undefined True False, diagonal False True True, diagonal True undefined True]
  mapM_ (attempt . mixed) [P 0 'a' 1, P 6 'b' 1, P (-1) 'x' 0.5, Q (Age 3) "q", R (Age 4), P 6 'b' 0]
  mapM_ attempt [banged True undefined, banged False undefined, lazily [] False, lazily [1, 2] True]
  print [literals 0 255 "", literals (10 ^ 20) 0 "ab", literals (-1) 0 "ab", literals 1 1 "a", literals 0 255 "b"]
  print (map halves [0, 12, 6, 7 :: Int], Half 4, px (1, 2), py (Point 3 4))
  print [show [x, x + 1] | Shown x <- [Some (1 :: Int), Shown 2.5]]
  attempt (P 1 undefined 2 `seq` ())
  attempt (P 1 `seq` Age `seq` ())
  attempt ((Q (Age 1) "a") {count = Age 2}, (R (Age 1)) {count = Age 5})
  attempt ((R (Age 1)) {count = undefined} `seq` ())
  attempt (case undefined of Age _ -> ())
  attempt (let (a, Just b) = (1, Nothing :: Maybe ()) in a)
  attempt (let (a, b) = (1 : b, 2 : a) in take 3 a)
  attempt (let !(_, _) = undefined in ())
  attempt (let !(Just x) = Just undefined in ())
  attempt (let !xs@(_ : _) = 1 : ys; ys = 2 : xs in take 3 xs)
  attempt (if | False -> 1 | Just x <- Just 2, x > 2 -> x | otherwise -> 3)
  print [(x, y, z) | x <- [1 ..], odd x | Just y <- [Just 'a', Nothing, Just 'b'], let z = succ y]
  print (map (,'x',) [1] <*> [True], isNegativeZero (-0.0 :: Double), -9223372036854775808 :: Int)
