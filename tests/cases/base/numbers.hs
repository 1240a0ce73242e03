-- Pseudo-random numbers through every conversion, notation and width, summed up in checksums.
import Data.Bits
import Data.Char
import Data.Complex
import Data.Fixed
import Data.Int
import Data.List
import Data.Ratio
import Data.Word
import GHC.Float
import Numeric

randoms :: [Word64]
randoms = take 600 (map mix (iterate (+ 0x9E3779B97F4A7C15) 1))
  where
    mix x = let y = (x `xor` x `shiftR` 30) * 0xBF58476D1CE4E5B9 in y `xor` y `shiftR` 27

summary :: Show a => String -> [a] -> IO ()
summary name xs = putStrLn (unwords [name, show checksum, take 70 (show xs)])
  where
    checksum = foldl' (\h c -> h * 31 + fromIntegral (ord c)) (0 :: Word32) (show xs)

finite :: RealFloat a => [a] -> [a]
finite = filter (\x -> not (isNaN x || isInfinite x))

wide, modest :: [Double]
wide = finite (map castWord64ToDouble (randoms ++ map (`shiftR` 14) (take 20 randoms)))
modest = [fromIntegral (fromIntegral r :: Int32) / 10 ^ (r `shiftR` 60) | r <- randoms]

floats :: [Float]
floats = finite (map (castWord32ToFloat . fromIntegral) randoms)

sized :: (Integral a, FiniteBits a, Show a, Bounded a) => a -> IO ()
sized sample = summary (show (maxBound `asTypeOf` sample))
  [ ( [x + y, x * y, x - y, x `quot` y, x `mod` y, gcd x y, rotate x n, shift x n, complement x]
    , [popCount x, countLeadingZeros x, countTrailingZeros y], compare x y, testBit x (abs n)
    , toInteger x, toIntegralSized x :: Maybe Int16 )
  | (r, s) <- zip (take 100 randoms) (tail randoms)
  , let x = fromIntegral r `asTypeOf` sample
        y = fromIntegral (s `shiftR` fromIntegral (r .&. 63))
        n = fromIntegral (s `mod` 140) - 70
  , y /= 0, y /= -1 ]

main = do
  summary "show" (wide ++ modest ++ [2 ^^ n | n <- [-1074, -1000 .. 1023]] ++ [1e23, 5e-324, 1e7])
  summary "show Float" floats
  print (all (\x -> read (show x) == x) wide, all (\x -> read (show x) == x) floats)
  summary "decode" (map decodeFloat wide ++ map decodeFloat floats)
  summary "rational" [(fromRational q :: Double, fromRational q :: Float)
    | (r, s) <- zip randoms (tail randoms), let q = toInteger r % toInteger s * 2 ^^ (fromIntegral (s `mod` 2200) - 1100)]
  summary "tiny Float" [fromRational (toInteger r % 2 ^ (185 + r `mod` 30)) :: Float | r <- randoms]
  summary "rounding" [[truncate x, round x, floor x, ceiling x] | x <- modest ++ take 20 wide ++ [-2.5, -1.5 .. 3]]
  summary "fraction" (map properFraction modest)
  summary "fixed" [showFFloat places x "" | x <- 0 : modest, places <- [Nothing, Just 0, Just 1, Just 4]]
  summary "exponent" [showEFloat places x "" | x <- 0 : 9.96 : modest, places <- [Nothing, Just 0, Just 1, Just 4]]
  summary "general" [showGFloat places x "" | x <- 0 : modest, places <- [Nothing, Just 2]]
  summary "hexadecimal" (map (`showHFloat` "") (0 : 1 : 1.5 : modest))
  summary "digits" [floatToDigits base (abs x) | x <- take 50 wide, base <- [2, 7, 16]]
  summary "power" [x ^ n | x <- take 30 modest, n <- [0 .. 13]]
  summary "angle" [atan2 y x | x <- [-1, -0, 0, 1, 0 / 0], y <- [-0, 0, 0 / 0 :: Double]]
  summary "approximate" [approxRational x e | x <- take 40 modest, e <- [0, 1e-3, 0.5]]
  summary "complex" [(z / w, sqrt z, signum z, z * w) | (x, y) <- zip (take 60 modest) (tail modest), let z = x :+ y; w = y :+ 3]
  summary "Milli" [(x * y, x / 7, mod' x 3, round y, read (show x) == x) | (r, s) <- zip (take 50 modest) (tail modest), let x = realToFrac r :: Milli; y = realToFrac s]
  sized (0 :: Int8) >> sized (0 :: Int16) >> sized (0 :: Int32) >> sized (0 :: Int64) >> sized (0 :: Int)
  sized (0 :: Word8) >> sized (0 :: Word16) >> sized (0 :: Word32) >> sized (0 :: Word64) >> sized (0 :: Word)
  print ([maxBound - 2 ..] :: [Word64], [minBound + 3, minBound + 1 ..] :: [Int], [250, 253 ..] :: [Word8])
  print ([0.1, 0.2 .. 0.7] :: [Double], [1 .. 3.5] :: [Float], [3, 5 / 2 .. 1] :: [Rational])
