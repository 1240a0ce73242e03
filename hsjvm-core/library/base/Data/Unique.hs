-- | Values that differ from all others.
module Data.Unique (Unique, newUnique, hashUnique) where

newtype Unique = Unique Int
  deriving (Eq, Ord)

newUnique :: IO Unique
newUnique = Unique <$> nextSerial

hashUnique :: Unique -> Int
hashUnique (Unique serial) = serial

foreign import runtime "Identities.nextSerial" nextSerial :: IO Int
