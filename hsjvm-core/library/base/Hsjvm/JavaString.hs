{-# LANGUAGE NoImplicitPrelude #-}

-- | Conversions between lists of characters and @java.lang.String@.
module Hsjvm.JavaString (JavaString, toJavaString, fromJavaString, prependJavaString) where

import Hsjvm.Base

data JavaString

foreign import runtime "Strings.pack" toJavaString :: String -> JavaString
foreign import runtime "Strings.unpack" fromJavaString :: JavaString -> String

-- A type variable, because only those arguments are passed unevaluated.
foreign import runtime "Strings.prepend" prepend :: JavaString -> rest -> String

prependJavaString :: JavaString -> String -> String
prependJavaString string rest = prepend string rest
