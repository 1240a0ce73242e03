-- Without sharing of the inner generator, this takes 40 ^ 12 steps.
-- ghc: -O
chains :: [[Int]] -> [[Int]]
chains [final] = map pure final
chains (options : rest) = [x : chain | x <- options, chain@(y : _) <- chains rest, y == x + 1]

main :: IO ()
main = do
  print (last (chains (replicate 12 [1 .. 40])))
  print [(x, y) | let scale = (* 2), x <- "ab", y <- map scale (steps 2), z <- steps y, z == 2]
  where
    steps n = [1 .. n :: Int]
