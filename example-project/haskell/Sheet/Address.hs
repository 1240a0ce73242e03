-- | The places of cells, such as @B12@.
module Sheet.Address (Address (..), address, columnName, rectangle) where

import Control.Applicative (some)
import Data.Char (chr, isAsciiUpper, isDigit, ord)
import Sheet.Parser (Parser, satisfy)

-- | Rows and columns count from 1.
data Address = Address {row :: !Int, column :: !Int}
  deriving (Eq, Ord)

address :: Parser Address
address = do
  letters <- some (satisfy isAsciiUpper)
  digits <- some (satisfy isDigit)
  pure (Address (read digits) (foldl (\n letter -> 26 * n + ord letter - ord 'A' + 1) 0 letters))

-- | @A@ to @Z@, then @AA@ and so on.
columnName :: Int -> String
columnName 0 = ""
columnName number = columnName higher ++ [chr (ord 'A' + letter)]
  where
    (higher, letter) = (number - 1) `divMod` 26

-- | Whether a cell lies in the rectangle that has these opposite corners.
rectangle :: Address -> Address -> Address -> Bool
rectangle from to cell = within row && within column
  where
    within axis = min (axis from) (axis to) <= axis cell && axis cell <= max (axis from) (axis to)
