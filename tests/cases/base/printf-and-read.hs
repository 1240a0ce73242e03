-- Every combination of printf's flags, and the corners of reading.
import Control.Exception
import Data.Int
import Data.Ratio
import Data.Word
import Numeric
import Text.ParserCombinators.ReadP
import Text.Printf
import Text.Read (readMaybe)

data Shape = Dot | Box {width :: Int, (%%) :: Maybe Int} | Int :+: Int | Shape `On` Shape
  deriving (Show, Read)
infixl 6 :+:

attempt :: String -> IO ()
attempt text = (evaluate (length text) >> putStr (text ++ "|")) `catch` \(ErrorCall e) -> putStr e

table :: PrintfArg a => String -> [a] -> IO ()
table conversions xs = sequence_
  [ sequence_ [attempt (printf ('%' : flags ++ size ++ [c]) x) | size <- ["", "7", ".0", "8.3"], x <- xs]
      >> putStrLn ""
  | c <- conversions, flags <- ["", "-", "+", " ", "0", "#", "+0", "#0"] ]

main = do
  table "dxob" [0, 42, -42 :: Int8]
  table "uX" [200 :: Word8]
  table "feg" [0, -1.5, 12345.678, 1e-3, 9.9996, 1 / 0 :: Double]
  table "s" ["", "hello"]
  mapM_ attempt
    [ printf "%d", printf "" 'a', printf "%z" 'a', printf "%" 'a', printf "%x" (-1 :: Integer)
    , printf "%hhx %lx %*d %-*d %.*f" (-1 :: Int) (-1 :: Int) (4 :: Int) (1 :: Int) (3 :: Int) (2 :: Int) (1 :: Int) (2.25 :: Double)
    , printf "%v %v %v %v %3c %d%%" (1 :: Int) (2.5 :: Double) 'c' "s" 'x' 'a' ]
  print (map readMaybe ["1", " -1 ", "- 1", "(-(1))", "((2))", "0x1F", "0o17", "0b11", "1.0", "1e2", "+1", "", "99999999999999999999"] :: [Maybe Int])
  print (map readMaybe ["1", "1.", ".5", "1e400", "1e-400", "-0", "NaN", "-Infinity", "1.5E+2", "0x10", "1e99999999999"] :: [Maybe Double])
  print (map readMaybe ["Dot", "(Dot)", "Box {width = -1, (%%) = Just 2}", "1 :+: -2", "Dot `On` (Dot `On` Dot)", "Box 1 Nothing", "Dots"] :: [Maybe Shape])
  print (readMaybe "[(1,\"a\\&\\SOH\\SO\\&H\\  \\b\"),(2,['x'])]" :: Maybe [(Int, String)], read "3 % 6" :: Rational)
  print (map lex ["", " a'b_1 c", "<= x", "'a'b", "\"x\\\"\"y", "1.5e3x", "1..2", "1e", "(,)", "A.b", "'", "`x`", "\955x", "\8594 y", "0x"])
  print (reads "12 rest" :: [(Int, String)], readHex "fFg" :: [(Int, String)], readFloat "1.5e1x" :: [(Double, String)])
  print (readP_to_S (gather (many (char 'a')) <++ pure ("", "none")) "aab", readP_to_S (sepBy (munch1 (/= ',')) (char ',')) "a,b")
  print (readP_to_S (manyTill get (string "--") +++ count 1 get) "ab--c", readP_to_S (chainl1 (1 <$ get) (pure (-))) "xyz")
