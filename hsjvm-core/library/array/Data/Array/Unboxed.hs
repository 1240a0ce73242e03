-- | Immutable arrays whose elements are strict and stored unboxed.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Hsjvm.IArray (UArray)
