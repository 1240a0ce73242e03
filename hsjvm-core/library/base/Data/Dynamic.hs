-- | Values that carry their types with them.
module Data.Dynamic
  ( Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable
  ) where

import Data.Typeable (funResultTy, typeOf)
import Hsjvm.Base (Opaque)
import Hsjvm.Exception (Exception)
import Hsjvm.Typeable
import Unsafe.Coerce (unsafeCoerce)

data Dynamic = Dynamic TypeRep Opaque

instance Show Dynamic where
  showsPrec _ (Dynamic rep _) = showString "<<" . shows rep . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn x = Dynamic (typeOf x) (unsafeCoerce x)

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep x) = convertIfSame rep (repOf @a) x

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = maybe fallback id (fromDynamic dynamic)

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic function f) (Dynamic argument x) =
  fmap (\result -> Dynamic result (unsafeCoerce f x)) (funResultTy function argument)

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp f x = maybe mismatch id (dynApply f x)
  where
    mismatch = errorWithoutStackTrace $
      "Type error in dynamic application.\nCan't apply function " ++ show f
        ++ " to argument " ++ show x

dynTypeRep :: Dynamic -> TypeRep
dynTypeRep (Dynamic rep _) = rep
