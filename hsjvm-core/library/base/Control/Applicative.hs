{-# LANGUAGE DerivingStrategies #-}

-- | Applicative functors.
module Control.Applicative
  ( Applicative (..), Alternative (..), Const (..), WrappedMonad (..), WrappedArrow (..)
  , ZipList (..), (<$>), (<$), (<**>), liftA, liftA3, optional
  ) where

import Control.Monad (ap, liftM)
import Data.Functor.Const
import Hsjvm.Alternative
import Hsjvm.Base (Applicative (..))
import Hsjvm.Builtin (Type)

infixl 4 <**>

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
xs <**> fs = liftA2 (\x f -> f x) xs fs
{-# INLINE (<**>) #-}

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f xs = pure f <*> xs
{-# INLINE liftA #-}

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f xs ys zs = liftA2 f xs ys <*> zs
{-# INLINE liftA3 #-}

optional :: Alternative f => f a -> f (Maybe a)
optional item = Just <$> item <|> pure Nothing

newtype ZipList a = ZipList {getZipList :: [a]}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance Applicative ZipList where
  pure x = ZipList (repeat x)
  liftA2 f (ZipList xs) (ZipList ys) = ZipList (zipWith f xs ys)

instance Alternative ZipList where
  empty = ZipList []
  ZipList xs <|> ZipList ys = ZipList (xs ++ drop (length xs) ys)

newtype WrappedMonad (m :: Type -> Type) a = WrapMonad {unwrapMonad :: m a}

instance Monad m => Functor (WrappedMonad m) where
  fmap f (WrapMonad action) = WrapMonad (liftM f action)

instance Monad m => Applicative (WrappedMonad m) where
  pure = WrapMonad . pure
  WrapMonad fs <*> WrapMonad xs = WrapMonad (ap fs xs)

instance Monad m => Monad (WrappedMonad m) where
  WrapMonad action >>= next = WrapMonad (action >>= unwrapMonad . next)

instance MonadPlus m => Alternative (WrappedMonad m) where
  empty = WrapMonad mzero
  WrapMonad first <|> WrapMonad second = WrapMonad (mplus first second)

-- | Its instances are in "Control.Arrow".
newtype WrappedArrow (a :: Type -> Type -> Type) b c = WrapArrow {unwrapArrow :: a b c}
