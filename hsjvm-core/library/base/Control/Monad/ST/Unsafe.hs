-- | Ways out of, and into, a state thread.
module Control.Monad.ST.Unsafe
  ( unsafeInterleaveST, unsafeDupableInterleaveST, unsafeIOToST, unsafeSTToIO
  ) where

import Hsjvm.IO (unsafeInterleaveIO)
import Hsjvm.ST

unsafeInterleaveST, unsafeDupableInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = ST (unsafeInterleaveIO action)
unsafeDupableInterleaveST = unsafeInterleaveST

unsafeIOToST :: IO a -> ST s a
unsafeIOToST = ST
