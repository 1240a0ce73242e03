{-# LANGUAGE NoImplicitPrelude #-}

-- | What every module imports unless it says otherwise.
--
-- Classes list their methods, to leave out the hidden ones: see Note [Hidden methods] in
-- Hsjvm.Base.
module Prelude
  ( -- * Basic types
    Bool (..), (&&), (||), not, otherwise
  , Maybe (..), maybe
  , Either (..), either
  , Ordering (..), Char, String
  , fst, snd, curry, uncurry
  , Eq (..), Ord (..), Enum (..), Bounded (..)

    -- * Numbers
  , Int, Integer, Float, Double, Rational, Word
  , Num ((+), (-), (*), negate, abs, signum, fromInteger)
  , Real (toRational)
  , Integral (quot, rem, div, mod, quotRem, divMod, toInteger)
  , Fractional ((/), recip, fromRational)
  , Floating
      ( pi, exp, log, sqrt, (**), logBase, sin, cos, tan, asin, acos, atan
      , sinh, cosh, tanh, asinh, acosh, atanh
      )
  , RealFrac (..), RealFloat (..)
  , subtract, even, odd, gcd, lcm, (^), (^^), fromIntegral, realToFrac

    -- * Monoids, functors and monads
  , Semigroup ((<>)), Monoid (..)
  , Functor (..), (<$>), Applicative (pure, (<*>), (*>), (<*)), Monad (..), MonadFail (..)
  , mapM_, sequence_, (=<<)
  , Foldable
      (elem, foldMap, foldr, foldl, foldr1, foldl1, maximum, minimum, product, sum, null, length)
  , Traversable (..)

    -- * Functions
  , id, const, (.), flip, ($), until, asTypeOf, error, errorWithoutStackTrace, undefined, seq, ($!)

    -- * Lists
  , map, (++), filter, head, last, tail, init, (!!), reverse
  , and, or, any, all, concat, concatMap, scanl, scanl1, scanr, scanr1
  , iterate, repeat, replicate, cycle, take, drop, takeWhile, dropWhile, span, break, splitAt
  , notElem, lookup, zip, zip3, zipWith, zipWith3, unzip, unzip3, lines, words, unlines, unwords

    -- * Showing and reading
  , ShowS, Show (..), shows, showChar, showString, showParen
  , ReadS, Read (readsPrec, readList), reads, readParen, read, lex

    -- * Input and output
  , IO, putChar, putStr, putStrLn, print, getChar, getLine, getContents, interact
  , FilePath, readFile, writeFile, appendFile, readIO, readLn
  , IOError, ioError, userError
  ) where

import Hsjvm.Base
import Hsjvm.Enum
import Hsjvm.Float
import Hsjvm.Foldable
import Hsjvm.Functors
import Hsjvm.Generator ()
import Hsjvm.IO
import Hsjvm.List
import Hsjvm.Program ()
import Hsjvm.Read
import Hsjvm.ReadP (ReadS)
import Hsjvm.Real
import Hsjvm.Semigroup
import Hsjvm.Show
import Hsjvm.Traversable
import Hsjvm.Tuple ()
import Hsjvm.WideTuple ()
import Hsjvm.Word (Word)
