-- | Direct conversions of floating-point numbers.
module GHC.Float
  ( Double, Float, Floating (..), RealFloat (..), floatToDigits, showFloat, fromRat
  , float2Double, double2Float, int2Double, int2Float, double2Int, float2Int
  , castWord32ToFloat, castFloatToWord32, castWord64ToDouble, castDoubleToWord64
  ) where

import Data.Word ()
import Hsjvm.Sized (Word32 (..), Word64 (..))
import Numeric

foreign import prim "float.toDouble" float2Double :: Float -> Double
foreign import prim "double.toFloat" double2Float :: Double -> Float
foreign import prim "long.toDouble" int2Double :: Int -> Double
foreign import prim "long.toFloat" int2Float :: Int -> Float
foreign import prim "double.toLong" double2Int :: Double -> Int
foreign import prim "float.toLong" float2Int :: Float -> Int
foreign import runtime "Doubles.floatFromBits" castWord32ToFloat :: Word32 -> Float
foreign import runtime "Doubles.floatToBits" castFloatToWord32 :: Float -> Word32
foreign import runtime "Doubles.fromBits" castWord64ToDouble :: Word64 -> Double
foreign import runtime "Doubles.toBits" castDoubleToWord64 :: Double -> Word64
