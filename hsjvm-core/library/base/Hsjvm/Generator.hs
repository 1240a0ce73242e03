{-# LANGUAGE NoImplicitPrelude, RoleAnnotations #-}

-- | Lists that a comprehension walks several times. See Note [Shared generators].
module Hsjvm.Generator (Generator, generator, generate) where

import Hsjvm.Base
import Hsjvm.Builtin (Type)

-- | How to make a list, and the last one made, unless the collector has taken it.
data Generator a = Generator (() -> [a]) (Cell (Maybe (Weak [a])))

type role Weak representational
data Weak (a :: Type)

-- | An @IORef@, which is declared further down the library.
type role Cell representational
data Cell (a :: Type)

generator :: (() -> [a]) -> Generator a
generator make = runIO (Generator make <$> newCell Nothing)
{-# NOINLINE generator #-}

generate :: Generator a -> [a]
generate (Generator make latest) = runIO $ do
  remembered <- readCell latest >>= \weak -> case weak of
    Just reference -> targets reference
    Nothing -> pure []
  case remembered of
    list : _ -> pure list
    [] -> do
      let !list = make ()
      newWeak (reinterpret list) >>= writeCell latest . Just
      pure list
{-# NOINLINE generate #-}

foreign import prim "ref.new" newCell :: a -> IO (Cell a)
foreign import prim "ref.read" readCell :: Cell a -> IO a
foreign import prim "ref.write" writeCell :: Cell a -> a -> IO ()
foreign import runtime "WeakReferences.create" newWeak :: Opaque -> IO (Weak a)
foreign import runtime "WeakReferences.targets" targets :: Weak a -> IO [a]
