{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}

-- | Fields by name. The type checker supplies the instances for records.
module GHC.Records (HasField (..)) where

class HasField x r a | x r -> a where
  getField :: r -> a
