-- | The parts of GHC's module that need no unboxed types.
module GHC.Base
  ( module Prelude, Applicative (..), Alternative (..), MonadPlus (..), Semigroup (..)
  , NonEmpty (..), Type, Constraint, coerce, Coercible, build, augment, ord, unsafeChr, eqString
  , quotInt, remInt, divInt, modInt, maxInt, minInt, returnIO, bindIO
  , join, when, ap, liftM, liftM2, liftA, liftA3, (<**>), assert
  ) where

import Control.Applicative (liftA, liftA3, (<**>))
import Control.Exception (assert)
import Control.Monad (ap, join, liftM, liftM2, when)
import Hsjvm.Alternative
import Hsjvm.Base
  (Applicative (..), augment, bindIO, build, coerce, eqString, ord, returnIO, unsafeChr)
import Hsjvm.Builtin (Coercible, Constraint, Type)
import Hsjvm.Semigroup (NonEmpty (..), Semigroup (..))
import Prelude
  ( Bool (..), Char, Double, Eq (..), Float, Functor (..), IO, Int, Maybe (..), Monad (..)
  , Monoid (..), Ord (..), Ordering (..), String, Word, asTypeOf, const, error
  , errorWithoutStackTrace, flip, foldr, id, map, not, otherwise, seq, undefined, until
  , ($), ($!), (&&), (++), (.), (=<<), (||)
  )
import Prelude qualified as Checked

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = Checked.quot
remInt = Checked.rem
divInt = Checked.div
modInt = Checked.mod

maxInt, minInt :: Int
maxInt = Checked.maxBound
minInt = Checked.minBound
