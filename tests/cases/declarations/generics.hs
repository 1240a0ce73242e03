-- Derived Generic instances, with their metadata.
{-# LANGUAGE DeriveGeneric, DefaultSignatures, DeriveAnyClass, DerivingStrategies #-}
{-# LANGUAGE DerivingVia, UndecidableInstances #-}
import GHC.Generics
import Data.Monoid

class Encode a where
  encode :: a -> String
  default encode :: (Generic a, GEncode (Rep a)) => a -> String
  encode = gencode . from

class GEncode f where gencode :: f p -> String
instance GEncode V1 where gencode _ = "void"
instance GEncode U1 where gencode _ = ""
instance Encode a => GEncode (K1 i a) where gencode = encode . unK1
instance (GEncode f, GEncode g) => GEncode (f :+: g) where
  gencode (L1 a) = 'L' : gencode a
  gencode (R1 a) = 'R' : gencode a
instance (GEncode f, GEncode g) => GEncode (f :*: g) where
  gencode (a :*: b) = "(" ++ gencode a ++ "," ++ gencode b ++ ")"
instance (Datatype d, GEncode f) => GEncode (D1 d f) where
  gencode m = datatypeName m ++ (if isNewtype m then "!" else ".") ++ gencode (unM1 m)
instance (Constructor c, GEncode f) => GEncode (C1 c f) where
  gencode m = conName m ++ show (conFixity m, conIsRecord m) ++ gencode (unM1 m)
instance (Selector s, GEncode f) => GEncode (S1 s f) where
  gencode m = selName m ++ "=" ++ gencode (unM1 m)
instance Encode Int where encode = show
instance Encode Bool
instance Encode a => Encode (Maybe a)
instance (Encode a, Encode b) => Encode (a, b)

infixr 4 :%
data Tree a = Leaf | Node { left :: Tree a, item :: !a, right :: Tree a } | a :% Int
  deriving stock (Show, Generic) deriving anyclass Encode
newtype Age = Age Int deriving stock Generic deriving anyclass Encode
data Never deriving stock Generic
newtype Generically a = Generically a
instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a) where
  Generically a <> Generically b = Generically (to (from a <> from b :: Rep a ()))

data Stats = Stats (Sum Int) [Char] All deriving stock (Show, Generic)
  deriving Semigroup via Generically Stats

main :: IO ()
main = do
  let t = Node Leaf (Just True) (Nothing :% 3)
  putStrLn (encode t)
  putStrLn (encode (Age 3, False))
  print (to (from t) `asTypeOf` t)
  print (from (Just 'x') :: Rep (Maybe Char) ())
  print (Stats 1 "a" (All True) <> Stats 2 "b" (All False))
