-- Derived Enum, Bounded and Ix, with their failures.
import Control.Exception
import Data.Ix
import Data.Array

data C = A | B | D deriving (Show,Eq,Ord,Enum,Ix,Bounded,Read)
data P = P C Bool Int deriving (Show,Eq,Ord,Ix,Bounded)
data U = U deriving (Show,Eq,Ord,Enum,Ix,Bounded)
data Two a b = Two a b deriving (Show,Eq,Ord,Ix,Bounded)
newtype N = N Int deriving (Show,Eq,Ord,Ix,Bounded)
t x = print x `catch` \(ErrorCall e) -> putStrLn e

main = do
  t (succ D); t (pred A); t (toEnum 5 :: C); t (toEnum (-1) :: C); t (index (A,B) D)
  print ([A ..], [D, B ..], [A, D ..], take 3 [B, B ..], [B .. A], [U ..],
      [minBound .. maxBound :: C])
  print (minBound :: P, maxBound :: Two C U, range (P A False 1, P B True 2))
  print (index (P A False 1, P D True 3) (P B True 2),
      inRange (P A False 1, P D True 3) (P B True 4), rangeSize (Two A 'a', Two D 'c'))
  print (listArray (Two A U, Two D U) "xyz", range (N 1, N 3), range (D, A), index (U, U) U)
