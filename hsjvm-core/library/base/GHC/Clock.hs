-- | A clock that never goes back.
module GHC.Clock (getMonotonicTime, getMonotonicTimeNSec) where

import Data.Word (Word64)

getMonotonicTime :: IO Double
getMonotonicTime = (\n -> fromIntegral n / 1.0e9) <$> nanoseconds

getMonotonicTimeNSec :: IO Word64
getMonotonicTimeNSec = fromIntegral <$> nanoseconds

foreign import runtime "Environment.monotonicNanoseconds" nanoseconds :: IO Int
