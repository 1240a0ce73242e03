-- | Structures with elements of two types that can be traversed.
module Data.Bitraversable
  ( Bitraversable (..), bisequenceA, bisequence, bimapM, bifor, biforM
  , bimapAccumL, bimapAccumR, bimapDefault, bifoldMapDefault
  ) where

import Data.Bifoldable (Bifoldable)
import Data.Bifunctor (Bifunctor (..))
import Hsjvm.Accumulate
import Hsjvm.Base (liftA2)
import Hsjvm.Wrappers (Const (..))

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
  bitraverse f g = bisequence . bimap f g

instance Bitraversable (,) where
  bitraverse f g ~(x, y) = liftA2 (,) (f x) (g y)

instance Bitraversable ((,,) a) where
  bitraverse f g ~(a, x, y) = liftA2 (a,,) (f x) (g y)

instance Bitraversable ((,,,) a b) where
  bitraverse f g ~(a, b, x, y) = liftA2 (a,b,,) (f x) (g y)

instance Bitraversable ((,,,,) a b c) where
  bitraverse f g ~(a, b, c, x, y) = liftA2 (a,b,c,,) (f x) (g y)

instance Bitraversable Either where
  bitraverse f g = either (fmap Left . f) (fmap Right . g)

instance Bitraversable Const where
  bitraverse f _ (Const x) = Const <$> f x

bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM = bitraverse

bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor xs f g = bitraverse f g xs
biforM = bifor

bimapAccumL, bimapAccumR
  :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumL f g start xs = forwards (bitraverse (Forwards . flip f) (Forwards . flip g) xs) start
bimapAccumR f g end xs = forwards (backwards (bitraverse (lift f) (lift g) xs)) end
  where
    lift :: (s -> x -> (s, y)) -> x -> Backwards s y
    lift step = Backwards . Forwards . flip step

bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapDefault f g xs = bitraverse (\x () -> f x) (\y () -> g y) xs ()

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifoldMapDefault f g xs = case bitraverse (Summary . f) (Summary . g) xs of Summary m -> m
