-- \cases matches several arguments. GHC has it since 9.4.
{-# LANGUAGE LambdaCase #-}

describe :: Maybe Int -> Bool -> String
describe = \cases
  (Just n) True | n > limit -> "large"
    where limit = 9
  (Just _) _ -> "some"
  Nothing flag -> show flag

main :: IO ()
main = do
  print [describe (Just 10) True, describe (Just 1) True, describe Nothing False]
  print ((\cases | False -> 0 | otherwise -> 1) :: Int, (\cases 0 -> 'z'; _ -> 'n') (0 :: Int))
