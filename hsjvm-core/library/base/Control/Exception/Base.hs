-- | "Control.Exception" under its other name.
module Control.Exception.Base (module Control.Exception, FixIOException (..)) where

import Control.Exception
import Hsjvm.Exception (FixIOException (..))
