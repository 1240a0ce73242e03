{-# LANGUAGE DataKinds, TypeFamilies #-}

-- | A uniform view of data types, as sums of products, for functions that work on any of them.
module GHC.Generics
  ( Generic (..)
    -- * Representations
  , V1, U1 (..), K1 (..), M1 (..), (:+:) (..), (:*:) (..), Par1 (..), Rec1 (..), (:.:) (..)
  , Rec0, R, D1, C1, S1, D, C, S
    -- * Metadata
  , Datatype (..), Constructor (..), Selector (..), Meta (..)
  , Fixity (..), FixityI (..), Associativity (..), prec
  , SourceUnpackedness (..), SourceStrictness (..), DecidedStrictness (..)
  ) where

import Data.Functor.Identity (Identity (..))
import Data.Kind (Type)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Proxy (Proxy (..))
import GHC.TypeLits (KnownNat, KnownSymbol, Nat, Symbol, natVal, symbolVal)

class Generic a where
  type Rep a :: Type -> Type
  from :: a -> Rep a x
  to :: Rep a x -> a

infixr 5 :+:
infixr 6 :*:
infixr 7 :.:

-- | No constructor.
data V1 p
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | No field.
data U1 p = U1
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | A field of type @c@.
newtype K1 (i :: Type) c p = K1 {unK1 :: c}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

-- | Attaches the metadata @c@ to a type, a constructor or a field.
newtype M1 (i :: Type) (c :: Meta) f p = M1 {unM1 :: f p}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data (f :+: g) p = L1 (f p) | R1 (g p)
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data (f :*: g) p = f p :*: g p
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

newtype Par1 p = Par1 {unPar1 :: p}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

newtype Rec1 f p = Rec1 {unRec1 :: f p}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

newtype (f :.: g) p = Comp1 {unComp1 :: f (g p)}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Semigroup (U1 p) where
  _ <> _ = U1

instance Monoid (U1 p) where
  mempty = U1

deriving instance Semigroup c => Semigroup (K1 i c p)
deriving instance Monoid c => Monoid (K1 i c p)

instance Semigroup (f p) => Semigroup (M1 i c f p) where
  M1 a <> M1 b = M1 (a <> b)

instance Monoid (f p) => Monoid (M1 i c f p) where
  mempty = M1 mempty

instance (Semigroup (f p), Semigroup (g p)) => Semigroup ((f :*: g) p) where
  (a :*: b) <> (c :*: d) = (a <> c) :*: (b <> d)

instance (Monoid (f p), Monoid (g p)) => Monoid ((f :*: g) p) where
  mempty = mempty :*: mempty

data R
data D
data C
data S

type Rec0 = K1 R
type D1 = M1 D
type C1 = M1 C
type S1 = M1 S

data Meta
  = MetaData Symbol Symbol Symbol Bool
  | MetaCons Symbol FixityI Bool
  | MetaSel (Maybe Symbol) SourceUnpackedness SourceStrictness DecidedStrictness

data FixityI = PrefixI | InfixI Associativity Nat

data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Show, Read)

data Associativity = LeftAssociative | RightAssociative | NotAssociative
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data SourceUnpackedness = NoSourceUnpackedness | SourceNoUnpack | SourceUnpack
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data SourceStrictness = NoSourceStrictness | SourceLazy | SourceStrict
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

data DecidedStrictness = DecidedLazy | DecidedStrict | DecidedUnpack
  deriving (Eq, Ord, Show, Read, Enum, Bounded)

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

class Datatype (d :: k) where
  datatypeName, moduleName, packageName :: t d (f :: j -> Type) (a :: j) -> String
  isNewtype :: t d (f :: j -> Type) (a :: j) -> Bool
  isNewtype _ = False

instance (KnownSymbol name, KnownSymbol home, KnownSymbol package, Known Bool wraps)
  => Datatype ('MetaData name home package wraps) where
  datatypeName _ = symbolVal (Proxy :: Proxy name)
  moduleName _ = symbolVal (Proxy :: Proxy home)
  packageName _ = symbolVal (Proxy :: Proxy package)
  isNewtype _ = known (Proxy :: Proxy wraps)

class Constructor (c :: k) where
  conName :: t c (f :: j -> Type) (a :: j) -> String
  conFixity :: t c (f :: j -> Type) (a :: j) -> Fixity
  conFixity _ = Prefix
  conIsRecord :: t c (f :: j -> Type) (a :: j) -> Bool
  conIsRecord _ = False

instance (KnownSymbol name, Known Fixity fixity, Known Bool record)
  => Constructor ('MetaCons name fixity record) where
  conName _ = symbolVal (Proxy :: Proxy name)
  conFixity _ = known (Proxy :: Proxy fixity)
  conIsRecord _ = known (Proxy :: Proxy record)

class Selector (s :: k) where
  selName :: t s (f :: j -> Type) (a :: j) -> String
  selSourceUnpackedness :: t s (f :: j -> Type) (a :: j) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: j -> Type) (a :: j) -> SourceStrictness
  selDecidedStrictness :: t s (f :: j -> Type) (a :: j) -> DecidedStrictness

instance (Known String label, Known SourceStrictness written, Known DecidedStrictness decided)
  => Selector ('MetaSel label unpackedness written decided) where
  selName _ = known (Proxy :: Proxy label)
  selSourceUnpackedness _ = NoSourceUnpackedness
  selSourceStrictness _ = known (Proxy :: Proxy written)
  selDecidedStrictness _ = known (Proxy :: Proxy decided)

-- | The value that a piece of metadata stands for.
class Known value (piece :: k) where
  known :: Proxy piece -> value

instance Known Bool 'False where known _ = False
instance Known Bool 'True where known _ = True
instance Known String 'Nothing where known _ = ""
instance Known Fixity 'PrefixI where known _ = Prefix
instance Known Associativity 'LeftAssociative where known _ = LeftAssociative
instance Known Associativity 'RightAssociative where known _ = RightAssociative
instance Known Associativity 'NotAssociative where known _ = NotAssociative
instance Known SourceStrictness 'NoSourceStrictness where known _ = NoSourceStrictness
instance Known SourceStrictness 'SourceStrict where known _ = SourceStrict
instance Known DecidedStrictness 'DecidedLazy where known _ = DecidedLazy
instance Known DecidedStrictness 'DecidedStrict where known _ = DecidedStrict

instance KnownSymbol label => Known String ('Just label) where
  known _ = symbolVal (Proxy :: Proxy label)

instance (Known Associativity side, KnownNat n) => Known Fixity ('InfixI side n) where
  known _ = Infix (known (Proxy :: Proxy side)) (fromInteger (natVal (Proxy :: Proxy n)))

deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic (Maybe a)
deriving instance Generic (Either a b)
deriving instance Generic [a]
deriving instance Generic (NonEmpty a)
deriving instance Generic (Identity a)
deriving instance Generic (Proxy a)
deriving instance Generic ()
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)
