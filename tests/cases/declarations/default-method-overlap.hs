{-# LANGUAGE FlexibleInstances, UndecidableInstances #-}
-- A default method commits to the general instance: no caller chooses the class's variable.
class Named a where
  name :: a -> String
  greeting :: a -> String
  greeting x = "hello, " ++ label x

class Labelled a where
  label :: a -> String

instance {-# OVERLAPPABLE #-} Named a => Labelled a where
  label = name

instance Labelled Int where
  label = show

instance Named Bool where
  name = show

main :: IO ()
main = mapM_ putStrLn [greeting True, label (3 :: Int)]
