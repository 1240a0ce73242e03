-- | Representations of types at run time, and casts that they make safe.
module Data.Typeable
  ( Typeable, typeOf, typeRep, (:~:) (..), (:~~:) (..), module Data.Proxy
  , cast, eqT, gcast, gcast1, gcast2
  , TypeRep, rnfTypeRep, showsTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs
  , typeRepTyCon, TyCon, tyConPackage, tyConModule, tyConName, rnfTyCon
  , typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7
  ) where

import Data.Proxy
import Hsjvm.Builtin (Type)
import Hsjvm.Equality
import Hsjvm.Typeable

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = repOf @a

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = repOf @a

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = convertIfSame (repOf @a) (repOf @b) (Refl :: a :~: a)

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast = convertIfSame (repOf @a) (repOf @b)

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 = convertIfSame (repOf @t) (repOf @t')

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 = convertIfSame (repOf @t) (repOf @t')

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep (typeRepTyCon (repOf @(() -> ()))) [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy (TypeRep (TyCon "->" _) [from, to]) argument | from == argument = Just to
funResultTy _ _ = Nothing

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep constructor arguments) = (constructor, arguments)

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

-- | There are no package names at run time, so this tells only the library from the program.
tyConPackage :: TyCon -> String
tyConPackage constructor = if take 6 (tyConModule constructor) == "Hsjvm." then "base" else "main"

rnfTyCon :: TyCon -> ()
rnfTyCon constructor = (constructor == constructor) `seq` ()

rnfTypeRep :: TypeRep -> ()
rnfTypeRep rep = (rep == rep) `seq` ()

typeOf1 :: forall t (a :: Type). Typeable t => t a -> TypeRep
typeOf1 _ = repOf @t

typeOf2 :: forall t (a :: Type) (b :: Type). Typeable t => t a b -> TypeRep
typeOf2 _ = repOf @t

typeOf3 :: forall t (a :: Type) (b :: Type) (c :: Type). Typeable t => t a b c -> TypeRep
typeOf3 _ = repOf @t

typeOf4 :: forall t a b c d. Typeable t => t a b c d -> TypeRep
typeOf4 _ = repOf @t

typeOf5 :: forall t a b c d e. Typeable t => t a b c d e -> TypeRep
typeOf5 _ = repOf @t

typeOf6 :: forall t a b c d e f. Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = repOf @t

typeOf7 :: forall t a b c d e f g. Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = repOf @t
