{-# LANGUAGE DefaultSignatures #-}

-- | The class of fully evaluable types, with the instances for Prelude's types.
--
-- Other packages import this module to declare their instances. The instances for the rest of base
-- are in "Control.DeepSeq", so that only programs which use the class compile those modules.
module Hsjvm.DeepSeq (NFData (..), Structured (..), rwhnf) where

class NFData a where
  rnf :: a -> ()
  default rnf :: Structured a => a -> ()
  rnf = rnfFields

-- | Stands for @Generic@, which this module must not import. "Control.DeepSeq" has the instance.
class Structured a where
  rnfFields :: a -> ()

rwhnf :: a -> ()
rwhnf a = a `seq` ()

instance NFData () where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Int where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf

instance NFData a => NFData [a] where
  rnf [] = ()
  rnf (a : rest) = rnf a `seq` rnf rest

instance NFData a => NFData (Maybe a) where
  rnf = maybe () rnf

instance (NFData a, NFData b) => NFData (Either a b) where
  rnf = either rnf rnf

instance (NFData a, NFData b) => NFData (a, b) where
  rnf (a, b) = rnf a `seq` rnf b
