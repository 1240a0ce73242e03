{-# LANGUAGE AllowAmbiguousTypes #-}

-- | Representations of types at run time.
module Hsjvm.Typeable where

import Hsjvm.Base (reinterpret)
import Hsjvm.Show (showsTuple)

data TyCon = TyCon {tyConName :: String, tyConModule :: String}
  deriving (Eq, Ord)

data TypeRep = TypeRep TyCon [TypeRep]
  deriving (Eq, Ord)

newtype RepOf (a :: k) = RepOf TypeRep

-- | Has no instances: the type checker makes its dictionaries from the next two functions.
class Typeable (a :: k) where
  representation :: RepOf a

constructorRep :: String -> String -> TypeRep
constructorRep home name = TypeRep (TyCon name home) []

applicationRep :: TypeRep -> TypeRep -> TypeRep
applicationRep (TypeRep constructor arguments) argument =
  TypeRep constructor (arguments ++ [argument])

repOf :: forall a. Typeable a => TypeRep
repOf = case representation :: RepOf a of RepOf rep -> rep

-- | Converts a value if two types are the same. The optimiser knows no types, so if it saw the
-- conversion it could move a use of the result above the test.
convertIfSame :: TypeRep -> TypeRep -> a -> Maybe b
convertIfSame from to x = if from == to then Just (reinterpret x) else Nothing
{-# NOINLINE convertIfSame #-}

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast x = convertIfSame (repOf @a) (repOf @b) x

instance Show TyCon where
  showsPrec _ (TyCon "->" _) = showString "FUN"
  showsPrec _ (TyCon name _) = showString name

instance Show TypeRep where
  showsPrec precedence (TypeRep (TyCon name home) arguments) = case (name, arguments) of
    ("Type", []) | home == "Hsjvm.Builtin" -> showChar '*'
    ("[]", [element]) -> showChar '[' . shows element . showChar ']'
    ("->", [from, to]) ->
      showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    ('(' : ',' : _, _) | length arguments == length name - 1 -> showsTuple (map shows arguments)
    (_, []) -> prefix
    _ -> showParen (precedence > 9) (foldl applied prefix arguments)
    where
      prefix = showParen (any (`elem` "!#$%&*+./<=>?@\\^|-~:") (take 1 name)) (showString name)
      applied function argument = function . showChar ' ' . showsPrec 10 argument
