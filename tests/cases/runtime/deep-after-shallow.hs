-- A recursion that was compiled while it was shallow, with small results, then goes deep.
total :: [Int] -> Int
total [] = 0
total (x:xs) = x + total xs

lazyTotal :: [Int] -> (Int, Int)
lazyTotal [] = (0, 0)
lazyTotal (x:xs) = case lazyTotal xs of (a, b) -> let s = a + x in s `seq` (s, b)

main = do
  print (length [() | k <- replicate 20000 1, total (replicate 20 k) == 20, fst (lazyTotal (replicate 20 k)) == 20])
  print (total (replicate 3000000 1))
  print (lazyTotal (replicate 3000000 1))
