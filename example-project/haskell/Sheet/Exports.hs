-- | The calculator as a library for Java and Rust.
module Sheet.Exports () where

import Data.Map.Strict qualified as Map
import Sheet (results)
import Sheet.Address (Address (..), columnName)
import Sheet.Evaluate (Value (..))

-- | A record in Java, and a struct in Rust.
data Figure = Figure {cell :: String, value :: Double}

foreign export java "com.example.Sheet.figures" figures :: String -> [Figure]

-- | The cells that hold numbers, row by row. Text that is not CSV raises an exception.
figures :: String -> [Figure]
figures text =
  [ Figure {cell = columnName c ++ show r, value = fromRational amount}
  | (Address r c, Right (Amount amount)) <- either errorWithoutStackTrace Map.toList (results text)
  ]
