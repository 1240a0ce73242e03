-- | What all the containers share.
--
-- Note [Lazy and strict variants]
-- A lazy module and its strict twin call one algorithm, which gets each new value from a callback
-- that wraps it in 'Stored' or 'Just'. The algorithm takes the wrapper apart at once. So the lazy
-- callback says `Stored (f x)`, the strict one says `Stored $! f x`, and inlining removes the box.
module Hsjvm.Containers.Support
  ( Stored (..), Pair (..), toTuple
  , evaluated, evaluatedEither, evaluatedSecond, evaluatedValues, mergeRuns, dropRepeats
  , isBalanced, outweighs
  , showsFromList, readsFromList
  ) where

data Stored a = Stored a

data Pair a b = Pair !a !b

toTuple :: Pair a b -> (a, b)
toTuple (Pair a b) = (a, b)
{-# INLINE toTuple #-}

evaluated :: Maybe a -> Maybe a
evaluated result = case result of
  Just !_ -> result
  Nothing -> Nothing
{-# INLINE evaluated #-}

evaluatedEither :: Either a b -> Either a b
evaluatedEither result = case result of
  Left !_ -> result
  Right !_ -> result

evaluatedSecond :: (a, b) -> (a, b)
evaluatedSecond pair@(_, !_) = pair

evaluatedValues :: [(k, a)] -> [(k, a)]
evaluatedValues [] = []
evaluatedValues (entry@(_, !_) : rest) = entry : evaluatedValues rest

-- | Combines neighbours with equal keys. The function takes the later value first.
mergeRuns :: Eq k => (k -> a -> a -> Stored a) -> [(k, a)] -> [(k, a)]
mergeRuns _ [] = []
mergeRuns combine (first : others) = go first others
  where
    go entry [] = [entry]
    go entry@(key, old) (next@(key', new) : rest)
      | key' == key = case combine key' new old of Stored both -> go (key', both) rest
      | otherwise = entry : go next rest

-- | Keeps the first of each run of equal elements.
dropRepeats :: Eq a => [a] -> [a]
dropRepeats [] = []
dropRepeats (a : rest) = a : dropRepeats (dropWhile (== a) rest)

-- | Whether subtrees of these sizes may be siblings in a weight-balanced tree.
isBalanced :: Int -> Int -> Bool
isBalanced left right = (left <= 3 * right && right <= 3 * left) || left + right <= 1
{-# INLINE isBalanced #-}

outweighs :: Int -> Int -> Bool
outweighs heavy light = heavy > 3 * light
{-# INLINE outweighs #-}

showsFromList :: Int -> ShowS -> ShowS
showsFromList precedence list = showParen (precedence > 10) (showString "fromList " . list)

readsFromList :: Read a => ([a] -> container) -> Int -> ReadS container
readsFromList fromList precedence = readParen (precedence > 10) $ \input ->
  [(fromList list, rest) | ("fromList", after) <- lex input, (list, rest) <- readsPrec 11 after]
