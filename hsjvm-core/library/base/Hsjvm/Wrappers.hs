-- | Small types that many classes have instances for. Their own instances are in their public
-- modules, so that a class can mention them without making its users compile those.
module Hsjvm.Wrappers where

import Hsjvm.Read (Read (..), readAlternatives, readApplication, readArgument, readConstructor)
import Hsjvm.ReadPrec (ReadPrec)
import Hsjvm.Show (showsApplication)

newtype Identity a = Identity {runIdentity :: a}

newtype Const a b = Const {getConst :: a}

newtype Down a = Down {getDown :: a}

data Proxy t = Proxy

-- | Shows and reads a constructor with one field as if the field had no name.
showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name precedence x = showsApplication precedence name [showsPrec 11 x]

readWrapped :: Read a => String -> (a -> b) -> ReadPrec b
readWrapped name wrap =
  readAlternatives [readApplication (readArgument (readConstructor name wrap))]
