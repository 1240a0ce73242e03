-- | The processor time that the program has used, in picoseconds.
module System.CPUTime (getCPUTime, cpuTimePrecision) where

getCPUTime :: IO Integer
getCPUTime = (\nanoseconds -> toInteger nanoseconds * 1000) <$> cpuNanoseconds

-- | The JVM counts the kernel's clock ticks.
cpuTimePrecision :: Integer
cpuTimePrecision = 10000000000

foreign import runtime "Environment.cpuNanoseconds" cpuNanoseconds :: IO Int
