{-# LANGUAGE DataKinds #-}
{-# LANGUAGE RoleAnnotations #-}

-- | The type of Java objects, which the compiler knows.
module Hsjvm.Java (JObject) where

import Hsjvm.Builtin (Symbol)

-- | An object of the named class or array type, such as @JObject "java.io.File"@. It is never null.
data JObject (className :: Symbol)

type role JObject nominal
