-- The types and texts of the exceptions that partial library functions throw.
import Control.Exception
import Data.Array
import Data.Bits
import Data.Char
import Data.Dynamic
import Data.Int
import Data.List
import qualified Data.List.NonEmpty as NonEmpty
import Data.Maybe
import Data.Ratio
import Data.Semigroup
import Data.Typeable
import Data.Word
import Numeric
import Numeric.Natural
import System.Environment
import System.Exit
import System.IO

data Coin = Heads | Tails deriving (Show, Eq, Ord, Enum, Ix)

run :: Show a => IO a -> IO ()
run action = (action >>= print) `catch` \(SomeException e) ->
  putStrLn (show (typeOf e) ++ ": " ++ takeWhile (/= '\n') (show e))

try' :: Show a => a -> IO ()
try' x = run (x <$ evaluate (length (show x)))

none :: [Int]
none = []

main = do
  mapM_ try'
    [ head none, last none, head (tail none), head (init none), none !! 0, [1] !! (-1)
    , maximum none, minimum none, foldr1 (+) none, foldl1 (+) none, foldl1' (+) none
    , head (cycle none), maximumBy compare none, fromJust Nothing, maximum Nothing
    , foldr1 (+) Nothing, genericIndex none 1, genericIndex [1] (-1), read "x", read "1 2"
    , succ maxBound, pred minBound, minBound `div` (-1), minBound `rem` (-1), 1 `mod` 0, 2 ^ (-1)
    , digitToInt 'x', ord (chr (-1)), ord (intToDigit 17), ord (succ maxBound), shiftL 1 (-1)
    , undefined, fromEnum (maxBound :: Word), fromEnum (maxBound :: Word64)
    ]
  try' (toEnum 2 :: Bool) >> try' (succ GT) >> try' (succ Tails) >> try' (toEnum 5 :: Coin)
  try' (toEnum (-1) :: Word) >> try' (toEnum 300 :: Word8) >> try' (pred (minBound :: Int8))
  try' (minBound `div` (-1) :: Int8) >> try' (1 - 2 :: Natural) >> try' (toEnum (-1) :: Natural)
  try' (index (1, 2 :: Integer) 3) >> try' (index ('a', 'b') 'c') >> try' (index (Heads, Heads) Tails)
  try' (listArray (1, 2 :: Int) "a" ! 2) >> try' (1 % 0 :: Rational) >> try' (recip 0 :: Rational)
  try' (stimes 0 (Max 'a')) >> try' (stimes (-1) "a") >> try' (NonEmpty.fromList none)
  try' (showHex (-1) "") >> try' (dynApp (toDyn 'a') (toDyn 'b'))
  run (openFile "absent" ReadMode) >> run (openFile "." ReadMode) >> run (hGetLine stdout)
  run getChar >> run (readIO "x" :: IO Int) >> run (getEnv "NO_SUCH_VARIABLE")
  run (exitWith (ExitFailure 0) :: IO ()) >> run (fixIO (\x -> pure $! x + 1))
  writeFile "file" "ab"
  handle <- openFile "file" ReadMode
  print handle >> run (writeFile "file" "") >> run (hSeek handle AbsoluteSeek (-1))
  contents <- hGetContents handle
  run (hGetLine handle) >> hClose handle >> try' contents >> run (hTell handle)
  withBinaryFile "file" WriteMode (`hPutStr` "\255") >> readFile "file" >>= try'
  run (print (1, error "half a line is never written" :: Int))
