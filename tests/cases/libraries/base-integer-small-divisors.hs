-- Division by a number of at most 31 bits, at each length where the method changes.
import Data.Bits (bit)

main :: IO ()
main = do
  let dividends = [n | limbs <- [1 .. 12] ++ [40, 41], let top = bit (62 * limbs), n <- [top, top - 1, 7 ^ (22 * limbs)]]
      divisors = [2, 3, 6, 10, 1024, 57121, 10 ^ 9, bit 30, bit 30 + 1, bit 31 - 2, bit 31 - 1, bit 31]
      holds n d = let (q, r) = quotRem n d in q * d + r == n && 0 <= r && r < d
  print [(n, d) | m <- dividends, d <- divisors, n <- [m, m * d, m * d - 1, m * d + 1], not (holds n (d :: Integer))]
  print (sum [n `rem` d | n <- dividends, d <- divisors])
