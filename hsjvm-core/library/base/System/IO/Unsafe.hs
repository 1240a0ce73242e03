-- | I/O outside the order of the 'IO' monad.
module System.IO.Unsafe
  ( unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO, unsafeFixIO
  ) where

import Hsjvm.IO (unsafeInterleaveIO, unsafePerformIO)
import Hsjvm.ST (fixIO)

unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

unsafeFixIO :: (a -> IO a) -> IO a
unsafeFixIO = fixIO
