-- | An unchecked conversion. Int, Char, Double and Float each have a box of their own, so it
-- cannot reinterpret the bits of one as another.
module Unsafe.Coerce (unsafeCoerce) where

import Hsjvm.Base (reinterpret)

-- The optimiser knows no types, and would move a use of the result above the test that guards it.
unsafeCoerce :: a -> b
unsafeCoerce x = reinterpret x
{-# NOINLINE unsafeCoerce #-}
