-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith
  , length, head, tail, last, init, singleton, (<|), cons, uncons, unfoldr, sort, reverse
  , inits, tails, iterate, repeat, cycle, unfold, insert, some1
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
  , isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip, fromList, toList, nonEmpty, xor
  ) where

import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable qualified as Foldable
import Data.Function (on)
import Data.List qualified as List
import Hsjvm.Alternative
import Hsjvm.Base (Applicative (..))
import Hsjvm.Semigroup (NonEmpty (..))
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse
  , scanl, scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

infixl 9 !!
infixr 5 <|

deriving instance Eq a => Eq (NonEmpty a)
deriving instance Ord a => Ord (NonEmpty a)
deriving instance Show a => Show (NonEmpty a)
deriving instance Read a => Read (NonEmpty a)

instance Semigroup (NonEmpty a) where
  (x :| xs) <> ys = x :| (xs ++ toList ys)

instance Functor NonEmpty where
  fmap = map

instance Applicative NonEmpty where
  pure = singleton
  fs <*> xs = fs >>= \f -> map f xs

instance Monad NonEmpty where
  ~(x :| xs) >>= next = let y :| ys = next x in y :| (ys ++ (xs >>= toList . next))

instance MonadFix NonEmpty where
  mfix f = case fix (f . head) of ~(x :| _) -> x :| mfix (tail . f)

instance MonadZip NonEmpty where
  mzipWith = zipWith

instance Foldable NonEmpty where
  foldMap f ~(x :| xs) = f x <> foldMap f xs
  foldr step end ~(x :| xs) = step x (foldr step end xs)
  foldl step start (x :| xs) = foldl step (step start x) xs
  toList = toList

instance Traversable NonEmpty where
  traverse action ~(x :| xs) = liftA2 (:|) (action x) (traverse action xs)

-- * Conversions

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

fromList :: [a] -> NonEmpty a
fromList (x : xs) = x :| xs
fromList [] = errorWithoutStackTrace "NonEmpty.fromList: empty list"

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

-- | For a function that keeps a list inhabited.
viaList :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
viaList f = fromList . f . Foldable.toList

-- * Basics

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

head, last :: NonEmpty a -> a
head (x :| _) = x
last = List.last . toList

tail, init :: NonEmpty a -> [a]
tail (_ :| xs) = xs
init = List.init . toList

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| xs = x :| toList xs
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons ~(x :| xs) = (x, nonEmpty xs)

(!!) :: NonEmpty a -> Int -> a
xs !! n
  | n < 0 = errorWithoutStackTrace "NonEmpty.!! negative argument"
  | otherwise = toList xs List.!! n

xor :: NonEmpty Bool -> Bool
xor = Foldable.foldl' (/=) False

-- * Transformations

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map f ~(x :| xs) = f x :| List.map f xs

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse separator = viaList (List.intersperse separator)

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl step start = viaList (List.scanl step start)

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr step end = viaList (List.scanr step end)

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 step = viaList (List.scanl1 step)
scanr1 step = viaList (List.scanr1 step)

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = viaList (List.map fromList . List.transpose . List.map toList)

reverse, cycle :: NonEmpty a -> NonEmpty a
reverse = viaList List.reverse
cycle = viaList List.cycle

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = viaList List.sort

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy order = viaList (List.sortBy order)

sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
sortWith key = sortBy (compare `on` key)

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy same = viaList (List.nubBy same)

-- * Building

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = viaList List.inits
tails = viaList List.tails

iterate :: (a -> a) -> a -> NonEmpty a
iterate f x = x :| List.iterate f (f x)

repeat :: a -> NonEmpty a
repeat x = x :| List.repeat x

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of
  (x, next) -> x :| maybe [] (toList . unfoldr step) next
unfold = unfoldr

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert x = viaList (List.insert x)

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- * Sublists

take, drop :: Int -> NonEmpty a -> [a]
take n = List.take n . toList
drop n = List.drop n . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt n = List.splitAt n . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

-- * Groups

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy same = List.map fromList . List.groupBy same . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (compare `on` key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 same = fromList . groupBy same

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = fromList . groupWith key

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 key = groupWith1 key . sortWith key

-- * Zips

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f ~(x :| xs) ~(y :| ys) = f x y :| List.zipWith f xs ys

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fst <$> pairs, snd <$> pairs)
