{-# LANGUAGE ScopedTypeVariables, Strict #-}
-- What Strict forces, and what a tilde keeps lazy.
import Control.Exception

attempt ~x = try (evaluate x) >>= putStrLn . either (\(_ :: SomeException) -> "bottom") show

eager _ = ()
relaxed ~_ = ()
pair ~(_, _) = ()
top = undefined :: Int

main = mapM_ attempt
  [ eager top, relaxed top, pair undefined, eager (top, top)
  , let x = top in (), let ~x = top in (), let (a, b) = (top, top) in (), let (a, b) = undefined in ()
  , case top of _ -> (), let f _ = top in (), case [() | _ <- [top]] of [u] -> u
  ]
