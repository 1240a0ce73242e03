-- Derived Show, Read and Ord for prefix, infix, record and empty constructors.
import Text.Read

infixr 5 :+:
infixl 6 `Plus`
data E = L Int | E :+: E | E `Plus` E | (:*:) E E | N
  | R { f1 :: Int, (%%) :: Maybe E, _g' :: [Double] } | (:%) { l :: Int } | U {}
  deriving (Show, Read, Eq, Ord)
newtype W a = W { unW :: a } deriving (Show, Read, Eq, Ord)
data V deriving (Show, Read, Eq, Ord)
data P a b = P a b | Q b deriving (Show, Read, Eq, Ord)
vals = [L (-1), L 1 :+: (L 2 :+: N), (N `Plus` N) `Plus` L 3, (:*:) N (L 2),
  R (-1) (Just (R 2 Nothing [])) [-1.5], (:%) 3, U, (N :+: N) :+: N `Plus` N]

main = do
  mapM_ print vals
  print (map Just vals)
  print (read (show vals) == vals)
  print (W (W (-3)), Just (W 1), read " ( W{unW=( -4)} ) " :: W Int)
  print (map readMaybe ["L", "L -1", "(L (-1))", "N :+: N :+: N", "((N))", "U {}", "R {f1=1}",
      "N `Plus` N"] :: [Maybe E])
  print (readMaybe "Just W {unW = 1}" :: Maybe (Maybe (W Int)), readMaybe "x" :: Maybe V)
  print (reads "P 1 True rest" :: [(P Int Bool, String)])
  print [compare a b | a <- take 4 vals, b <- take 4 vals]
  let nan = 0/0 :: Double
  print [op (P 1 nan) (P 1 nan) | op <- [(<), (<=), (>), (>=), (==), (/=)]]
  print [op (W nan) (W nan) | op <- [(<), (<=), (>), (>=), (==), (/=)]]
  print (max (Q 1) (P 'a' 2), min (P 'b' 1) (P 'a' 2), showsPrec 11 N "", showsPrec 11 (W 1) "",
      showsPrec 6 (N :+: N) "")
