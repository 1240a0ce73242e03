-- | The standard classes, lifted to type constructors of one and two arguments.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1
  , Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith
  , showsUnaryWith, showsBinaryWith
  , readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1
  ) where

import Hsjvm.Read
import Hsjvm.ReadPrec
import Hsjvm.Semigroup (NonEmpty (..))
import Hsjvm.Show (showListWith, showsApplication, showsInfix, showsTuple)
import Hsjvm.Wrappers

type Shower a = Int -> a -> ShowS
type Reader a = Int -> ReadS a

-- * One argument

class Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool

class Eq1 f => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering

class Show1 f where
  liftShowsPrec :: Shower a -> ([a] -> ShowS) -> Shower (f a)
  liftShowList :: Shower a -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one list = showListWith (liftShowsPrec one list 0)

class Read1 f where
  liftReadsPrec :: Reader a -> ReadS [a] -> Reader (f a)
  liftReadList :: Reader a -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
  liftReadsPrec one list = readPrec_to_S (viaPrec liftReadPrec one list)
  liftReadList one list = readPrec_to_S (viaPrec liftReadListPrecDefault one list) 0
  liftReadPrec one list = readS_to_Prec (viaReads liftReadsPrec one list)
  liftReadListPrec one list = readS_to_Prec (\_ -> viaReads liftReadList one list)
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}

viaPrec :: (ReadPrec a -> ReadPrec [a] -> r) -> Reader a -> ReadS [a] -> r
viaPrec use one list = use (readS_to_Prec one) (readS_to_Prec (const list))

viaReads :: (Reader a -> ReadS [a] -> r) -> ReadPrec a -> ReadPrec [a] -> r
viaReads use one list = use (readPrec_to_S one) (readPrec_to_S list 0)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Shower (f a)
showsPrec1 = liftShowsPrec showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Reader (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

liftReadListDefault :: Read1 f => Reader a -> ReadS [a] -> ReadS [f a]
liftReadListDefault one list = readPrec_to_S (viaPrec liftReadListPrec one list) 0

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one list = listOf (liftReadPrec one list)

-- * Two arguments

class Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class Eq2 f => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class Show2 f where
  liftShowsPrec2 :: Shower a -> ([a] -> ShowS) -> Shower b -> ([b] -> ShowS) -> Shower (f a b)
  liftShowList2 :: Shower a -> ([a] -> ShowS) -> Shower b -> ([b] -> ShowS) -> [f a b] -> ShowS
  liftShowList2 a as b bs = showListWith (liftShowsPrec2 a as b bs 0)

class Read2 f where
  liftReadsPrec2 :: Reader a -> ReadS [a] -> Reader b -> ReadS [b] -> Reader (f a b)
  liftReadList2 :: Reader a -> ReadS [a] -> Reader b -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
  liftReadsPrec2 a as b bs = readPrec_to_S (viaPrec (viaPrec liftReadPrec2 a as) b bs)
  liftReadList2 a as b bs = readPrec_to_S (viaPrec (viaPrec liftReadListPrec2Default a as) b bs) 0
  liftReadPrec2 a as b bs = readS_to_Prec (viaReads (viaReads liftReadsPrec2 a as) b bs)
  liftReadListPrec2 a as b bs = readS_to_Prec (\_ -> viaReads (viaReads liftReadList2 a as) b bs)
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Shower (f a b)
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

readsPrec2 :: (Read2 f, Read a, Read b) => Reader (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadList2Default :: Read2 f => Reader a -> ReadS [a] -> Reader b -> ReadS [b] -> ReadS [f a b]
liftReadList2Default a as b bs = readPrec_to_S (viaPrec (viaPrec liftReadListPrec2 a as) b bs) 0

liftReadListPrec2Default
  :: Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default a as b bs = listOf (liftReadPrec2 a as b bs)

-- * Helpers for instances

readsData :: (String -> ReadS a) -> Reader a
readsData reader precedence = readParen (precedence > 10) $ \input ->
  [found | (name, rest) <- lex input, found <- reader name rest]

readData :: ReadPrec a -> ReadPrec a
readData reader = parens (prec 10 reader)

readsUnaryWith :: Reader a -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith reader name make found input =
  [(make x, rest) | found == name, (x, rest) <- reader 11 input]

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith reader name make = readConstructor name make <*> step reader

readsBinaryWith :: Reader a -> Reader b -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name make found input =
  [ (f y, rest)
  | (f, more) <- readsUnaryWith first name make found input, (y, rest) <- second 11 more
  ]

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name make = readUnaryWith first name make <*> step second

showsUnaryWith :: Shower a -> String -> Shower a
showsUnaryWith shower name precedence x = showsApplication precedence name [shower 11 x]

showsBinaryWith :: Shower a -> Shower b -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence x y =
  showsApplication precedence name [first 11 x, second 11 y]

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Shower a
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Shower (f a)
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

-- * Instances

instance Eq1 Maybe where
  liftEq same (Just x) (Just y) = same x y
  liftEq _ x y = null x && null y

instance Ord1 Maybe where
  liftCompare order (Just x) (Just y) = order x y
  liftCompare _ x y = compare (null y) (null x)

instance Show1 Maybe where
  liftShowsPrec one _ precedence =
    maybe (showString "Nothing") (showsUnaryWith one "Just" precedence)

instance Read1 Maybe where
  liftReadPrec one _ =
    parens (readConstructor "Nothing" Nothing) +++ readData (readUnaryWith one "Just" Just)

instance Eq1 [] where
  liftEq same (x : xs) (y : ys) = same x y && liftEq same xs ys
  liftEq _ xs ys = null xs && null ys

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ xs ys = compare (null ys) (null xs)

instance Show1 [] where
  liftShowsPrec _ list _ = list

instance Read1 [] where
  liftReadPrec _ list = list

instance Eq1 NonEmpty where
  liftEq same (x :| xs) (y :| ys) = liftEq same (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one list precedence (x :| xs) = showsInfix precedence 5 ":|" (one 6 x) (list xs)

instance Read1 NonEmpty where
  liftReadPrec one list = parens (prec 5 ((:|) <$> step one <* expectText ":|" <*> step list))

instance Eq2 (,) where
  liftEq2 f g (x, y) (x', y') = f x x' && g y y'

instance Ord2 (,) where
  liftCompare2 f g (x, y) (x', y') = f x x' <> g y y'

instance Show2 (,) where
  liftShowsPrec2 a _ b _ _ (x, y) = showsTuple [a 0 x, b 0 y]

instance Read2 (,) where
  liftReadPrec2 a _ b _ = readTuple ((,) <$> a <* expectChar ',' <*> b)

instance Eq2 Either where
  liftEq2 f _ (Left x) (Left y) = f x y
  liftEq2 _ g (Right x) (Right y) = g x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 f _ (Left x) = either (f x) (const LT)
  liftCompare2 _ g (Right x) = either (const GT) (g x)

instance Show2 Either where
  liftShowsPrec2 a _ b _ precedence =
    either (showsUnaryWith a "Left" precedence) (showsUnaryWith b "Right" precedence)

instance Read2 Either where
  liftReadPrec2 a _ b _ = readData (readUnaryWith a "Left" Left +++ readUnaryWith b "Right" Right)

instance Eq2 Const where
  liftEq2 f _ (Const x) (Const y) = f x y

instance Ord2 Const where
  liftCompare2 f _ (Const x) (Const y) = f x y

instance Show2 Const where
  liftShowsPrec2 a _ _ _ precedence (Const x) = showsUnaryWith a "Const" precedence x

instance Read2 Const where
  liftReadPrec2 a _ _ _ = readData (readUnaryWith a "Const" Const)

instance Eq a => Eq1 ((,) a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 ((,) a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 ((,) a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 ((,) a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Either a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Either a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Either a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Either a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq a => Eq1 (Const a) where
  liftEq = liftEq2 (==)

instance Ord a => Ord1 (Const a) where
  liftCompare = liftCompare2 compare

instance Show a => Show1 (Const a) where
  liftShowsPrec = liftShowsPrec2 showsPrec showList

instance Read a => Read1 (Const a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance Eq1 Identity where
  liftEq same (Identity x) (Identity y) = same x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec one _ precedence (Identity x) = showsUnaryWith one "Identity" precedence x

instance Read1 Identity where
  liftReadPrec one _ = readData (readUnaryWith one "Identity" Identity)

instance Eq1 Down where
  liftEq same (Down x) (Down y) = same x y

instance Ord1 Down where
  liftCompare order (Down x) (Down y) = order x y

instance Show1 Down where
  liftShowsPrec one _ precedence (Down x) = showsUnaryWith one "Down" precedence x

instance Read1 Down where
  liftReadPrec one _ = readData (readUnaryWith one "Down" Down)

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ _ _ = showString "Proxy"

instance Read1 Proxy where
  liftReadPrec _ _ = parens (readConstructor "Proxy" Proxy)
