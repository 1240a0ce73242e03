-- | Strict state threads.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Hsjvm.ST

stToIO :: ST RealWorld a -> IO a
stToIO = unsafeSTToIO
