-- | State threads that run only as far as their results are needed.
module Control.Monad.ST.Lazy
  ( ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO
  ) where

import Hsjvm.LazyST
import Hsjvm.ST (RealWorld, unsafeSTToIO)

stToIO :: ST RealWorld a -> IO a
stToIO action = unsafeSTToIO (lazyToStrictST action)
