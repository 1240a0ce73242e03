-- | Functors.
module Data.Functor (Functor (..), ($>), (<$>), (<&>), void) where

infixl 4 $>
infixl 1 <&>

($>) :: Functor f => f a -> b -> f b
xs $> y = y <$ xs
{-# INLINE ($>) #-}

(<&>) :: Functor f => f a -> (a -> b) -> f b
xs <&> f = fmap f xs
{-# INLINE (<&>) #-}

void :: Functor f => f a -> f ()
void xs = () <$ xs
{-# INLINE void #-}
