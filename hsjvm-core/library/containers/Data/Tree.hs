-- | Trees with any number of children.
module Data.Tree
  ( Tree (..), Forest
  , unfoldTree, unfoldForest, unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF
  , foldTree, flatten, levels, drawTree, drawForest
  ) where

import Control.Monad.Fix (MonadFix (..), fix)
import Control.Monad.Zip (MonadZip (..))
import Data.Functor.Classes (Eq1 (..), Ord1 (..), Show1 (..))
import Hsjvm.DeepSeq

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Read, Show, Functor, Foldable, Traversable)

type Forest a = [Tree a]

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = let (a, seeds) = grow seed in Node a (unfoldForest grow seeds)

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

unfoldTreeM, unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(a, seeds) -> Node a <$> unfoldForestM grow seeds
unfoldTreeM_BF grow seed = grow seed >>= \(a, seeds) -> Node a <$> unfoldForestM_BF grow seeds

unfoldForestM, unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  adopt level <$> unfoldForestM_BF grow (concatMap snd level)
  where
    adopt [] _ = []
    adopt ((a, own) : siblings) trees =
      let (children, others) = splitAt (length own) trees in Node a children : adopt siblings others

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree f (Node a children) = f a (map (foldTree f) children)

flatten :: Tree a -> [a]
flatten = foldr (:) []

levels :: Tree a -> [[a]]
levels tree = go [tree]
  where
    go [] = []
    go level = map rootLabel level : go (concatMap subForest level)

drawTree :: Tree String -> String
drawTree = unlines . rows
  where
    rows (Node label children) = lines label ++ branches children
    branches [] = []
    branches [final] = branch "`- " "   " final
    branches (child : others) = branch "+- " "|  " child ++ branches others
    branch joint margin child = "|" : zipWith (++) (joint : repeat margin) (rows child)

drawForest :: [Tree String] -> String
drawForest = unlines . map drawTree

instance Ord a => Ord (Tree a) where
  compare (Node a as) (Node b bs) = compare a b <> compare as bs

instance Applicative Tree where
  pure a = Node a []
  Node f functions <*> argument@(Node a arguments) =
    Node (f a) (map (fmap f) arguments ++ map (<*> argument) functions)

instance Monad Tree where
  Node a children >>= f = case f a of
    Node b grown -> Node b (grown ++ map (>>= f) children)

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node a children -> Node a [mfix ((!! i) . subForest . f) | (i, _) <- zip [0 ..] children]

instance MonadZip Tree where
  mzipWith f (Node a as) (Node b bs) = Node (f a b) (zipWith (mzipWith f) as bs)

instance Eq1 Tree where
  liftEq eq (Node a as) (Node b bs) = eq a b && liftEq (liftEq eq) as bs

instance Ord1 Tree where
  liftCompare order (Node a as) (Node b bs) = order a b <> liftCompare (liftCompare order) as bs

instance Show1 Tree where
  liftShowsPrec one list precedence (Node a children) = showParen (precedence > 10) $
    showString "Node {rootLabel = " . one 0 a . showString ", subForest = "
      . liftShowList one list children . showChar '}'

instance NFData a => NFData (Tree a) where
  rnf (Node a children) = rnf a `seq` rnf children
