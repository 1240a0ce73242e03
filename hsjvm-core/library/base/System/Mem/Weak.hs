{-# LANGUAGE RoleAnnotations #-}

-- | References that do not keep their targets alive. A finaliser runs only when 'finalize' is
-- called, never because of a collection.
module System.Mem.Weak (Weak, mkWeakPtr, deRefWeak, finalize) where

import Data.IORef
import Hsjvm.Base (Opaque, reinterpret)
import Hsjvm.Builtin (Type)

data Weak a = Weak !(Reference a) !(IORef (Maybe (IO ())))

type role Reference representational
data Reference (a :: Type)

mkWeakPtr :: k -> Maybe (IO ()) -> IO (Weak k)
mkWeakPtr target finaliser = Weak <$> newReference (reinterpret target) <*> newIORef finaliser
{-# NOINLINE mkWeakPtr #-}

deRefWeak :: Weak v -> IO (Maybe v)
deRefWeak (Weak reference _) = foldr (\x _ -> Just x) Nothing <$> targets reference

finalize :: Weak v -> IO ()
finalize (Weak reference finaliser) = do
  clear reference
  atomicModifyIORef finaliser (Nothing,) >>= sequence_

foreign import runtime "WeakReferences.create" newReference :: Opaque -> IO (Reference a)
foreign import runtime "WeakReferences.targets" targets :: Reference a -> IO [a]
foreign import runtime "WeakReferences.clear" clear :: Reference a -> IO ()
