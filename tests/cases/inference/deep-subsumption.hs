-- Quantifiers to the right and to the left of arrows, matched by eta expansion.
-- GHC 9.0 lacks the extension, so the expected output is that of the expanded program.
{-# LANGUAGE DeepSubsumption #-}

late :: Int -> forall a. Show a => a -> String
late n x = show n ++ show x

early :: (forall a. Show a => Int -> a -> String) -> String
early f = f 1 'x'

withIdentity :: ((forall a. a -> a) -> Int) -> Int
withIdentity k = k id

atInt :: (Int -> Int) -> Int
atInt f = f 2

main :: IO ()
main = print (early late, withIdentity atInt)
