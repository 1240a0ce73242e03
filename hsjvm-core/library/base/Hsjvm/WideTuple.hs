{-# LANGUAGE NoImplicitPrelude #-}

-- | The instances of tuples with six to fifteen components. They are rare, and every build
-- compiles this module, so they compare by regrouping into small tuples, which takes little code.
module Hsjvm.WideTuple () where

import Hsjvm.Base
import Hsjvm.Enum
import Hsjvm.Read
import Hsjvm.Show
import Hsjvm.Tuple ()

deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f)
  => Bounded (a, b, c, d, e, f)

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec =
    readTuple $ nextComponent $ nextComponent $ nextComponent $ nextComponent $ nextComponent $
      firstComponent (,,,,,)
  readListPrec = readListPrecDefault

deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g)
  => Bounded (a, b, c, d, e, f, g)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g)
  => Read (a, b, c, d, e, f, g) where
  readPrec =
    readTuple $ nextComponent $ nextComponent $ nextComponent $ nextComponent $ nextComponent $
      nextComponent $ firstComponent (,,,,,,)
  readListPrec = readListPrecDefault

regroup6 :: (a, b, c, d, e, f) -> ((a, b, c), (d, e, f))
regroup6 (a, b, c, d, e, f) = ((a, b, c), (d, e, f))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f) where
  x == y = regroup6 x == regroup6 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f) where
  compare x y = compare (regroup6 x) (regroup6 y)

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showsTuple [shows a, shows b, shows c, shows d, shows e, shows f]

regroup7 :: (a, b, c, d, e, f, g) -> ((a, b, c, d), (e, f, g))
regroup7 (a, b, c, d, e, f, g) = ((a, b, c, d), (e, f, g))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g) where
  x == y = regroup7 x == regroup7 y

instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g) where
  compare x y = compare (regroup7 x) (regroup7 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g)
  => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

regroup8 :: (a, b, c, d, e, f, g, h) -> ((a, b, c, d), (e, f, g, h))
regroup8 (a, b, c, d, e, f, g, h) = ((a, b, c, d), (e, f, g, h))

instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h) where
  x == y = regroup8 x == regroup8 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h)
  => Ord (a, b, c, d, e, f, g, h) where
  compare x y = compare (regroup8 x) (regroup8 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h)
  => Show (a, b, c, d, e, f, g, h) where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

regroup9 :: (a, b, c, d, e, f, g, h, i) -> ((a, b, c, d, e), (f, g, h, i))
regroup9 (a, b, c, d, e, f, g, h, i) = ((a, b, c, d, e), (f, g, h, i))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i)
  => Eq (a, b, c, d, e, f, g, h, i) where
  x == y = regroup9 x == regroup9 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i)
  => Ord (a, b, c, d, e, f, g, h, i) where
  compare x y = compare (regroup9 x) (regroup9 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i)
  => Show (a, b, c, d, e, f, g, h, i) where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

regroup10 :: (a, b, c, d, e, f, g, h, i, j) -> ((a, b, c, d, e), (f, g, h, i, j))
regroup10 (a, b, c, d, e, f, g, h, i, j) = ((a, b, c, d, e), (f, g, h, i, j))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j)
  => Eq (a, b, c, d, e, f, g, h, i, j) where
  x == y = regroup10 x == regroup10 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j)
  => Ord (a, b, c, d, e, f, g, h, i, j) where
  compare x y = compare (regroup10 x) (regroup10 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j)
  => Show (a, b, c, d, e, f, g, h, i, j) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j]

regroup11 :: (a, b, c, d, e, f, g, h, i, j, k) -> ((a, b, c, d), (e, f, g, h), (i, j, k))
regroup11 (a, b, c, d, e, f, g, h, i, j, k) = ((a, b, c, d), (e, f, g, h), (i, j, k))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k)
  => Eq (a, b, c, d, e, f, g, h, i, j, k) where
  x == y = regroup11 x == regroup11 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k)
  => Ord (a, b, c, d, e, f, g, h, i, j, k) where
  compare x y = compare (regroup11 x) (regroup11 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k)
  => Show (a, b, c, d, e, f, g, h, i, j, k) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k]

regroup12 :: (a, b, c, d, e, f, g, h, i, j, k, l) -> ((a, b, c, d), (e, f, g, h), (i, j, k, l))
regroup12 (a, b, c, d, e, f, g, h, i, j, k, l) = ((a, b, c, d), (e, f, g, h), (i, j, k, l))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l) where
  x == y = regroup12 x == regroup12 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l) where
  compare x y = compare (regroup12 x) (regroup12 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l]

regroup13
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))
regroup13 (a, b, c, d, e, f, g, h, i, j, k, l, m) = ((a, b, c, d, e), (f, g, h, i, j), (k, l, m))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  x == y = regroup13 x == regroup13 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  compare x y = compare (regroup13 x) (regroup13 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l,
   Show m)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m]

regroup14
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))
regroup14 (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  x == y = regroup14 x == regroup14 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
   Ord n)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  compare x y = compare (regroup14 x) (regroup14 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l,
   Show m, Show n)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m, shows n]

regroup15
  :: (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  -> ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))
regroup15 (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
  ((a, b, c, d, e), (f, g, h, i, j), (k, l, m, n, o))

instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o)
  => Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  x == y = regroup15 x == regroup15 y

instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
   Ord n, Ord o)
  => Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  compare x y = compare (regroup15 x) (regroup15 y)

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k, Show l,
   Show m, Show n, Show o)
  => Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showsTuple [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i,
      shows j, shows k, shows l, shows m, shows n, shows o]
