-- How much of a result each function gives from partly undefined arguments.
import Control.Applicative
import Control.Arrow ((***))
import Control.Exception
import Control.Monad
import Data.Bifunctor
import Data.Either
import Data.Foldable
import Data.List
import qualified Data.List.NonEmpty as N
import Data.Maybe
import Data.Monoid
import Data.Ord
import qualified Data.Semigroup as S

-- Prints as much as is defined.
partially :: String -> IO ()
partially text = try (evaluate (case text of { [] -> Nothing; c : cs -> c `seq` Just (c, cs) })) >>= \r ->
  case r of
    Left (SomeException _) -> putStr "_|_ "
    Right Nothing -> putStr " "
    Right (Just (c, cs)) -> putChar c >> partially cs

u :: a
u = undefined

lists :: [[Int]]
lists = [u, [], [u], 1 : u, [1, u], 2 : 1 : u, [u, 1], [1, 2, 1]]

one :: Show a => String -> ([Int] -> a) -> IO ()
one name f = putStr (name ++ ": ") >> mapM_ (partially . show . f) lists >> putStrLn ""

two :: Show a => String -> ([Int] -> [Int] -> a) -> IO ()
two name f = putStr (name ++ ": ") >> mapM_ (partially . show) (liftA2 f few few) >> putStrLn ""
  where
    few = [u, [], 1 : u, [1, u], [2, 1]]

shape :: [a] -> [()]
shape = map (const ())

data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Foldable Tree where
  foldMap _ Leaf = mempty
  foldMap f (Node l x r) = foldMap f l <> f x <> foldMap f r

main = do
  one "init" (shape . init) >> one "last" last >> one "take" (take 1) >> one "drop" (drop 1)
  one "splitAt" (splitAt 1) >> one "splitAt 0" (splitAt 0) >> one "splitAt 2" (splitAt 2)
  one "span" (span odd) >> one "break" (break even) >> one "dropWhileEnd" (dropWhileEnd even)
  one "scanl" (scanl (+) 0) >> one "scanl'" (shape . scanl' (+) 0) >> one "scanl1" (scanl1 (+))
  one "scanr" (scanr const 0) >> one "scanr1" (scanr1 const) >> one "foldr1" (foldr1 const)
  one "foldl1" (foldl1 (\_ x -> x)) >> one "foldl'" (foldl' (\_ x -> x) 0) >> one "foldr'" (foldr' const 0)
  one "intersperse" (intersperse 0) >> one "intercalate" (intercalate [0] . map pure)
  one "inits" inits >> one "tails" (shape . tails) >> one "group" group >> one "nub" nub
  one "subsequences" subsequences >> one "permutations" permutations >> one "sort" (shape . sort)
  one "sortOn" (shape . sortOn id) >> one "insert" (insert 1) >> one "delete" (delete 1)
  one "partition" (partition odd) >> one "transpose" (\xs -> transpose [xs, [7]])
  one "unzip" (unzip . map (\x -> (x, 0))) >> one "elemIndices" (elemIndices 1)
  one "mapAccumL" (snd . mapAccumL (\a x -> (a + x, a)) 0) >> one "mapAccumR" (snd . mapAccumR (\a x -> (x, x)) 0)
  one "genericTake" (genericTake 1) >> one "genericDrop" (genericDrop 0) >> one "genericSplitAt" (genericSplitAt 1)
  one "maximumBy" (maximumBy (\_ _ -> LT)) >> one "minimumBy" (minimumBy (\_ _ -> LT))
  one "lines" (lines . map ("a\nb" !!)) >> one "words" (words . map (" a " !!))
  one "unwords" (unwords . map show) >> one "unlines" (unlines . map show)
  one "partitionEithers" (partitionEithers . map (Left :: Int -> Either Int ())) >> one "iterate'" (shape . take 2 . iterate' tail)
  one "mconcat" (mconcat . map (First . Just)) >> one "sconcat" (\xs -> S.sconcat ([0] N.:| map pure xs))
  one "Last" (getLast . foldMap (Last . Just)) >> one "Max" (shape . toList . foldMap (Just . S.Max))
  two "zip" zip >> two "zip3" (zip3 [1]) >> two "zipWith4" (zipWith4 (,,,) "a" "b")
  two "isPrefixOf" isPrefixOf >> two "isSuffixOf" isSuffixOf >> two "isInfixOf" isInfixOf
  two "isSubsequenceOf" isSubsequenceOf >> two "stripPrefix" stripPrefix >> two "compare" compare
  two "union" union >> two "intersect" intersect >> two "\\\\" (\\) >> two "*>" (*>) >> two "<*" (<*)
  two "ZipList" (\xs ys -> getZipList (ZipList xs <|> ZipList ys))
  let nonEmpty f = N.toList . f . N.fromList
      tree = foldr (Node Leaf) Leaf
  one "N.map" (shape . nonEmpty (N.map succ)) >> one "N.zip" (shape . nonEmpty (join N.zip))
  one "N.cons" (nonEmpty (N.cons 0)) >> one "N.nub" (nonEmpty N.nub) >> one "N.<>" (shape . nonEmpty (join (<>)))
  one "N.intersperse" (shape . nonEmpty (N.intersperse 0)) >> one "N.>>=" (shape . nonEmpty (>>= pure))
  one "N.scanl1" (shape . nonEmpty (N.scanl1 (+))) >> one "N.init" (N.init . N.fromList) >> one "N.group" N.group
  one "default foldr1" (foldr1 const . tree) >> one "default foldl" (foldl (\_ x -> x) 0 . tree)
  one "default null" (null . tree) >> one "default elem" (elem 1 . tree) >> one "default length" (length . tree)
  one "default foldl1" (foldl1 (\_ x -> x) . tree) >> one "default foldr'" (foldr' const 0 . tree)
  mapM_ partially
    [ show (bimap (const 1) (const 2) (u :: ((), ()))), show ((const 1 *** const 2) u), show (uncurry (\_ _ -> 1) u)
    , show (const 1 <$> (u :: ((), ()))), show (u <> u :: ()), show (Nothing <> u :: Maybe ())
    , show (compare (u :: ()) ()), show (u * 0 :: Integer), show ((u :: Int) ^ 0), show (lcm u 0 :: Int)
    , show (length (replicate 2 u)), show (take u [] :: [Int]), show (u `elem` ([] :: [Int]))
    , show (fst (divMod 1 0 :: (Int, Int))), show (length (show (Down (Just 1)))), show (length (u : "" ++ "a"))
    , show (maximum (tree [S.Arg 1 'a', S.Arg 1 'b']), minimum (tree [S.Arg 1 'a', S.Arg 1 'b']))
    , show (maximum [S.Arg 1 'a', S.Arg 1 'b'], max (Down (S.Arg 1 'a')) (Down (S.Arg 1 'b')))
    , show (Down (0 / 0) < Down 1, Down (0 / 0) > Down 1, Just (0 / 0) > Just 1, [0 / 0] > [1], (0 / 0, 1) >= (1, 1))
    ]
  putStrLn ""
