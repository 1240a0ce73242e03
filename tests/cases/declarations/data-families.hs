-- Data families: associated, GADT-style and newtype instances, with records and deriving.
{-# LANGUAGE TypeFamilies, UndecidableInstances, GADTs, DerivingStrategies #-}
import Data.Kind
import Data.Coerce
import Data.Maybe

class Key k where
  data Trie k :: Type -> Type
  empty :: Trie k v
  look :: k -> Trie k v -> Maybe v
  ins :: k -> v -> Trie k v -> Trie k v
instance Key () where
  newtype Trie () v = TU (Maybe v) deriving (Show, Functor)
  empty = TU Nothing
  look _ (TU m) = m
  ins _ v _ = TU (Just v)
instance Key Bool where
  data Trie Bool v = TB { no :: Maybe v, yes :: Maybe v } deriving (Show, Eq, Functor, Foldable)
  empty = TB Nothing Nothing
  look b = if b then yes else no
  ins True v t = t { yes = Just v }
  ins False v t = t { no = Just v }
instance (Key a, Key b) => Key (a, b) where
  newtype Trie (a, b) v = TP (Trie a (Trie b v))
  empty = TP empty
  look (a, b) (TP t) = look a t >>= look b
  ins (a, b) v (TP t) = TP (ins a (ins b v (fromMaybe empty (look a t))) t)
deriving instance Show (Trie a (Trie b v)) => Show (Wrap a b v)

data Wrap a b v = Wrap (Trie a (Trie b v))
data family D a b
data instance D Int _ = DA | DB deriving (Show, Eq, Ord, Enum, Bounded)
newtype instance D Bool b = DN Int deriving stock Show deriving newtype (Eq, Num)
data instance D [a] b where
  G1 :: a -> D [a] Int
  G2 :: D [Char] Bool
deriving instance Show a => Show (D [a] b)

data family Sing (a :: k)
data instance Sing (a :: Type -> Type) where SM :: Sing Maybe

ev :: D [a] b -> b
ev (G1 _) = 1
ev G2 = True

main = do
  print (look (True, ((), False)) (ins (True, ((), False)) 'x' empty),
      fmap succ (ins True 1 empty), succ <$> ins () 'a' empty)
  print ([minBound .. maxBound :: D Int ()], DN 1 + 2, coerce (DN 3) :: Int, G1 'c', G2, ev G2,
      ev (G1 ()))
