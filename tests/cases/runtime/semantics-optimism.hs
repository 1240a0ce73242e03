-- Each kind of thunk is forced thousands of times while it is harmless, so that it comes to be run
-- early. Then it is made with inputs on which running it would show, and is not forced.
-- heap: 128m
import Control.Exception
import Data.Array.Base (unsafeAt)
import Data.Array.Unboxed
import Data.IORef
import Data.List (foldl')
import System.IO.Unsafe (unsafePerformIO)

data Box a = Box a

-- The first inputs are forced, and only the boxes of the others.
train :: String -> (Int -> Box Int) -> [Int] -> IO ()
train name make dangerous = do
  let total = foldl' (\sum' n -> case make n of Box x -> sum' + x) 0 [1 .. 5000]
  putStrLn (name ++ " " ++ show total)
  print (length [() | n <- dangerous, Box _ <- [make n]])
  print (foldl' (\sum' n -> case make n of Box x -> sum' + x) 0 [1 .. 100])
{-# NOINLINE train #-}

halvings :: Int -> Int
halvings n = if n == 1 then 0 else 1 + halvings (n `div` 2)

spin :: Int -> Double
spin n = if n > 0 && n < 4 then fromIntegral n else spin (n `quot` 4)

fib :: Int -> Int
fib n = if n < 2 then n else fib (n - 1) + fib (n - 2)

squarings :: Int -> Integer -> Integer
squarings n x = if n <= 0 then x else squarings (n - 1) (x * x)

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

noisy :: Int -> Int
noisy n = if n > 0 then halvings n else unsafePerformIO (modifyIORef counter (+ 1) >> return n)

data Ring = Ring Int Ring Ring

label :: Int -> Ring -> Int
label steps (Ring n _ next) = if steps == 0 then n else label (steps - 1) next

-- The middle label reads through cells that are tied only after it is made.
ring :: Int -> Ring
ring n = first
  where
    first = Ring n third second
    second = Ring (label 2 first + 1) first third
    third = Ring (n * 2) second first
{-# NOINLINE ring #-}

data Trie = Trie Int Trie Trie

main :: IO ()
main = do
  let table = listArray (0, 5000) [0, 3 ..] :: UArray Int Int
      negative = [-1, -2 .. -2000]
  train "loop" (\n -> Box (halvings n)) (replicate 2000 0)
  train "number" (\n -> Box (truncate (spin n + spin (n + 1)))) (replicate 2000 0)
  train "work" (\n -> Box (fib (n `mod` 4 + n `div` 100000))) (replicate 2000 9000000)
  train "error" (\n -> Box (if n < 0 then error "forced" else halvings n)) negative
  train "division" (\n -> Box (halvings (1 + 100000 `div` n))) (replicate 2000 0)
  train "index" (\n -> Box (halvings (1 + unsafeAt table n))) negative
  train "integer" (\n -> Box (fromInteger (squarings (1 + n `div` 100000) 3))) (replicate 200 5000000)
  train "effect" (\n -> Box (noisy n)) negative
  readIORef counter >>= print
  print (sum [label 1 (ring n) | n <- [1 .. 5000]])

  -- A failure still arrives where the value is needed.
  let lazily n = Box (if n == 4000 then throw Overflow else halvings n)
  outcomes <- mapM (\n -> case lazily n of Box x -> try (evaluate x)) [1 .. 5000]
  print [(n, e :: ArithException) | (n, Left e) <- zip [1 :: Int ..] outcomes]

  -- An infinite tree that was walked in full stays small when it is walked sparsely.
  let grow n = Trie n (grow (2 * n)) (grow (2 * n + 1))
      weigh depth (Trie n l r) = if depth == (0 :: Int) then n else weigh (depth - 1) l + weigh (depth - 1) r
      walk 1 (Trie n _ _) = n
      walk k (Trie _ l r) = walk (k `div` 2) (if even k then l else r)
      trie = grow 1
  print (weigh 14 trie)
  print (sum [walk (k * 2654435761 `mod` 2 ^ 40 + 1) trie | k <- [1 .. 20000 :: Int]] `mod` 1000003)
