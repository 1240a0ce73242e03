{-# LANGUAGE BangPatterns #-}
module Model where

import Data.Bits (shiftR, xor)
import Data.Function (on)
import Data.List (groupBy, sortOn)

data Input = Input {key :: Int, value :: Int, count :: Int, keyList :: [Int]}

-- | A name, an edit to the container, and the same edit to the model.
type Edit container model = (String, container -> container, model -> model)

randoms :: Int -> [Int]
randoms = map scramble . tail . iterate (\s -> s * 6364136223846793005 + 1442695040888963407)
  where
    scramble s = (s `xor` (s `shiftR` 33)) `mod` 1000000007

-- | Mostly a dense range, with a few keys that differ in their highest bits.
toKey :: Int -> Int
toKey r
  | r `mod` 16 == 0 = [minBound, maxBound, 2 ^ 40, -(2 ^ 40), minBound + 1] !! (r `div` 16 `mod` 5)
  | otherwise = r `div` 16 `mod` 300 - 150

check ::
  Eq seen =>
  String -> container -> (Input -> [Edit container [a]]) -> (container -> Bool) ->
  (Input -> container -> seen) -> (Input -> [a] -> seen) -> IO ()
check name empty edits wellFormed observe expect = go 0 0 empty [] (randoms 2024)
  where
    go step !total container model (choice : k : v : n : rest)
      | step == 600 = putStrLn (name ++ ": agrees; sizes sum to " ++ show total)
      | not (wellFormed container') = failure "is malformed"
      | observe input container' /= expect input model' = failure "disagrees"
      | otherwise = go (step + 1) (total + length model') container' model' others
      where
        (listed, others) = splitAt (n `mod` 60) rest
        input = Input (toKey k) (v `mod` 100) (n `mod` (length model + 3) - 1) (map toKey listed)
        (label, edit, editModel) = edits input !! (choice `mod` length (edits input))
        container' = edit container
        model' = editModel model
        failure what = error (unwords [name, what, "after", label, "at step", show step])

-- | Sorts by key, and combines the values of a key from right to left.
grouped :: (Int -> Int -> Int) -> [(Int, Int)] -> [(Int, Int)]
grouped f =
  map (\run -> (fst (head run), foldr1 f (map snd run))) . groupBy ((==) `on` fst) . sortOn fst

distinct :: [Int] -> [Int]
distinct = map fst . grouped const . map (\k -> (k, 0))

first, final :: [a] -> Maybe a
first = foldr (const . Just) Nothing
final = first . reverse

dropLast :: [a] -> [a]
dropLast = reverse . drop 1 . reverse
