module Work (work) where

-- | Stands for a costly computation. Under the interpreter it is a foreign function that adds in
-- the same way, and whose calls are counted for each site.
work :: Int -> Int -> Int
work site input = site + input
{-# NOINLINE work #-}
