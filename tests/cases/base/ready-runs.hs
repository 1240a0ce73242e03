-- splitAt and lines give the same results, as lazily, however much of their input is evaluated.
import Control.Exception

partly :: Int -> [a] -> [a]
partly count xs = length (take count xs) `seq` xs

main :: IO ()
main = do
  let slow n = [x | x <- [1 .. n :: Int], x `mod` 1000 /= 0]
  print [splitAt k (partly ready (slow 200)) == (take k (slow 200), drop k (slow 200))
        | k <- [0, 1, 63, 64, 65, 128, 200, 300], ready <- [0, 1, 64, 100, 200]]
  print (take 3 (fst (splitAt 100 (partly 3 (1 : 2 : 3 : undefined)))) :: [Int])
  print (fst (splitAt 2 (partly 2 ('a' : 'b' : undefined))))
  let text = concat [replicate n 'x' ++ "\n" | n <- [0, 1, 63, 64, 65, 200]] ++ "end"
  _ <- evaluate (length (filter (== 'x') (take 150 text)))
  print (map length (lines text))
  print (take 2 (head (lines (partly 3 ('a' : 'b' : undefined : "\n")))))
  print (head (lines (partly 3 ("ab\n" ++ undefined))))
