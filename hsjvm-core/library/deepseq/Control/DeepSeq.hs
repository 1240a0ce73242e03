{-# LANGUAGE UndecidableInstances #-}

-- | Evaluating values fully.
module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf
  , NFData1 (..), rnf1, NFData2 (..), rnf2
  ) where

import Control.Applicative (ZipList (..))
import Control.Concurrent (MVar, ThreadId)
import Control.Exception (MaskingState)
import Data.Array (Array, bounds)
import Data.Complex (Complex (..))
import Data.Fixed (Fixed)
import Data.Foldable (foldl')
import Data.Functor.Compose (Compose (..))
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Functor.Product qualified as Functor
import Data.Functor.Sum qualified as Functor
import Data.IORef (IORef)
import Data.Int
import Data.List.NonEmpty (NonEmpty (..))
import Data.Monoid qualified as Monoid
import Data.Ord (Down (..))
import Data.Proxy (Proxy)
import Data.Ratio (Ratio, denominator, numerator)
import Data.STRef (STRef)
import Data.Semigroup
import Data.Typeable (TypeRep, (:~:))
import Data.Unique (Unique)
import Data.Void (Void)
import Data.Word
import GHC.Generics
import Hsjvm.DeepSeq
import Numeric.Natural (Natural)
import System.Exit (ExitCode)

infixr 0 `deepseq`, $!!
infixl 4 <$!!>

deepseq :: NFData a => a -> b -> b
deepseq a b = rnf a `seq` b

force :: NFData a => a -> a
force a = a `deepseq` a

($!!) :: NFData a => (a -> b) -> a -> b
f $!! a = a `deepseq` f a

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> m = m >>= \a -> return $!! f a

instance (Generic a, Fields (Rep a)) => Structured a where
  rnfFields a = rnfRep (from a)

class Fields rep where
  rnfRep :: rep p -> ()

instance Fields V1 where rnfRep = rwhnf
instance Fields U1 where rnfRep = rwhnf
instance NFData a => Fields (K1 i a) where rnfRep = rnf . unK1
instance Fields f => Fields (M1 i meta f) where rnfRep = rnfRep . unM1

instance (Fields f, Fields g) => Fields (f :*: g) where
  rnfRep (a :*: b) = rnfRep a `seq` rnfRep b

instance (Fields f, Fields g) => Fields (f :+: g) where
  rnfRep (L1 a) = rnfRep a
  rnfRep (R1 b) = rnfRep b

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

-- | For a container that holds nothing but its elements.
elementwise :: Foldable t => (a -> ()) -> t a -> ()
elementwise evaluate = foldl' (const evaluate) ()

instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData ExitCode where rnf = rwhnf
instance NFData MaskingState where rnf = rwhnf
instance NFData ThreadId where rnf = rwhnf
instance NFData TypeRep where rnf = rwhnf
instance NFData Unique where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData (MVar a) where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData (a :~: b) where rnf = rwhnf

instance NFData a => NFData (Identity a) where rnf = rnf1
instance NFData a => NFData (ZipList a) where rnf = rnf1
instance NFData a => NFData (NonEmpty a) where rnf = rnf1
instance NFData a => NFData (Down a) where rnf = rnf1
instance NFData a => NFData (Dual a) where rnf = rnf1
instance NFData a => NFData (Sum a) where rnf = rnf1
instance NFData a => NFData (Product a) where rnf = rnf1
instance NFData a => NFData (Min a) where rnf = rnf1
instance NFData a => NFData (Max a) where rnf = rnf1
instance NFData a => NFData (First a) where rnf = rnf1
instance NFData a => NFData (Last a) where rnf = rnf1
instance NFData a => NFData (Monoid.First a) where rnf = rnf1
instance NFData a => NFData (Monoid.Last a) where rnf = rnf1

instance NFData1 [] where liftRnf = elementwise
instance NFData1 Maybe where liftRnf = elementwise
instance NFData1 Identity where liftRnf = elementwise
instance NFData1 ZipList where liftRnf = elementwise
instance NFData1 NonEmpty where liftRnf = elementwise
instance NFData1 Down where liftRnf = elementwise
instance NFData1 Dual where liftRnf = elementwise
instance NFData1 Sum where liftRnf = elementwise
instance NFData1 Product where liftRnf = elementwise
instance NFData1 Min where liftRnf = elementwise
instance NFData1 Max where liftRnf = elementwise
instance NFData1 First where liftRnf = elementwise
instance NFData1 Last where liftRnf = elementwise
instance NFData1 Monoid.First where liftRnf = elementwise
instance NFData1 Monoid.Last where liftRnf = elementwise

instance NFData1 Proxy where
  liftRnf _ = rwhnf

instance NFData a => NFData1 (Either a) where
  liftRnf = either rnf

instance NFData a => NFData1 ((,) a) where
  liftRnf = liftRnf2 rnf

instance NFData a => NFData1 (Const a) where
  liftRnf _ = rnf

instance NFData2 Either where
  liftRnf2 = either

instance NFData2 (,) where
  liftRnf2 first second (a, b) = first a `seq` second b

instance NFData a => NFData (Const a b) where
  rnf = rnf . getConst

instance NFData a => NFData (Ratio a) where
  rnf ratio = rnf (numerator ratio, denominator ratio)

instance NFData a => NFData (Complex a) where
  rnf (real :+ imaginary) = rnf (real, imaginary)

instance (NFData a, NFData b) => NFData (Arg a b) where
  rnf (Arg a b) = rnf (a, b)

instance (NFData i, NFData a) => NFData (Array i a) where
  rnf array = bounds array `deepseq` elementwise rnf array

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf evaluate = liftRnf (liftRnf evaluate) . getCompose

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product f g) where
  liftRnf evaluate (Functor.Pair a b) = liftRnf evaluate a `seq` liftRnf evaluate b

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum f g) where
  liftRnf evaluate (Functor.InL a) = liftRnf evaluate a
  liftRnf evaluate (Functor.InR b) = liftRnf evaluate b

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum f g a) where rnf = rnf1

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` rnf (b, c)

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) =>
  NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` rnf (b, c, d, e, f)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData (a, b, c, d, e, f, g) where
  rnf (a, b, c, d, e, f, g) = a `deepseq` rnf (b, c, d, e, f, g)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h) =>
  NFData (a, b, c, d, e, f, g, h) where
  rnf (a, b, c, d, e, f, g, h) = a `deepseq` rnf (b, c, d, e, f, g, h)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i) =>
  NFData (a, b, c, d, e, f, g, h, i) where
  rnf (a, b, c, d, e, f, g, h, i) = a `deepseq` rnf (b, c, d, e, f, g, h, i)
