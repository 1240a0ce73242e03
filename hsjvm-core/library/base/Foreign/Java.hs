{-# LANGUAGE DataKinds #-}

-- | The types that go with @foreign import java@ and @foreign export java@.
module Foreign.Java (JObject, JavaException, throwable) where

import Hsjvm.Base (reinterpret)
import Hsjvm.Exception (JavaException (..))
import Hsjvm.Java (JObject)

-- | What Java threw.
throwable :: JavaException -> JObject "java.lang.Throwable"
throwable (JavaException caught) = reinterpret caught
