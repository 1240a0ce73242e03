-- | A value that only carries a type.
module Data.Proxy (Proxy (..), asProxyTypeOf, KProxy (..)) where

import Control.Monad.Zip
import Hsjvm.Alternative
import Hsjvm.Builtin (Type)
import Hsjvm.Ix
import Hsjvm.Wrappers (Proxy (..))

data KProxy (t :: Type) = KProxy

asProxyTypeOf :: a -> proxy a -> a
asProxyTypeOf x _ = x

instance Eq (Proxy t) where
  _ == _ = True

instance Ord (Proxy t) where
  compare _ _ = EQ

deriving instance Show (Proxy t)
deriving instance Read (Proxy t)
deriving instance Enum (Proxy t)
deriving instance Bounded (Proxy t)

instance Ix (Proxy t) where
  range _ = [Proxy]
  index _ _ = 0
  inRange _ _ = True

instance Semigroup (Proxy t) where
  _ <> _ = Proxy

instance Monoid (Proxy t) where
  mempty = Proxy

instance Functor Proxy where
  fmap _ _ = Proxy

instance Applicative Proxy where
  pure _ = Proxy
  _ <*> _ = Proxy

instance Monad Proxy where
  _ >>= _ = Proxy

instance Alternative Proxy where
  empty = Proxy
  _ <|> _ = Proxy

instance MonadPlus Proxy

instance MonadZip Proxy where
  mzip _ _ = Proxy

instance Foldable Proxy where
  foldMap _ _ = mempty

instance Traversable Proxy where
  traverse _ _ = pure Proxy
