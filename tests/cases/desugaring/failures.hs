{-# LANGUAGE MultiWayIf, ScopedTypeVariables, TypeApplications #-}
{-# OPTIONS_GHC -w #-}
-- The messages of the exceptions that desugared code raises, without the file name.
import Control.Exception
import Data.List

data T = A {x :: Int, y :: Int} | B
class C a where method :: a -> Int
instance C T

f 0 = 1
f 1 = 2

report action = action `catch` \(e :: SomeException) -> print (unwords (map base (words (show e))))
  where base word = last (word : [drop 3 end | end <- tails word, ".hs:" `isPrefixOf` end])

main = do
  mapM_ (report . print @Int)
    [ f 2
    , case B of A {} -> 1
    , flip id Nothing $ \(Just n) -> n
    , if | False -> 1
    , let Just n = Nothing in n
    , y A {x = 1}
    , x B
    , x (id B) {x = 1}
    , method B
    ]
  report (do { Just n <- pure Nothing; print @Int n })
