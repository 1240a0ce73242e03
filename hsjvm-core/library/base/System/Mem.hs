-- | Asking for a garbage collection.
module System.Mem (performGC, performMajorGC, performMinorGC) where

foreign import runtime "Environment.collectGarbage" performGC :: IO ()

performMajorGC, performMinorGC :: IO ()
performMajorGC = performGC
performMinorGC = performGC
