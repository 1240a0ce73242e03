-- | A spreadsheet calculator with exact arithmetic.
module Sheet (calculate) where

import Data.Map.Strict qualified as Map
import Sheet.Address (Address (..))
import Sheet.Csv (parseCsv)
import Sheet.Evaluate (evaluate)
import Sheet.Formula (parseCell)
import Sheet.Table (table)

-- | From CSV text to the table of its values, or to the reason why the text is not CSV.
calculate :: String -> Either String String
calculate text = do
  records <- parseCsv text
  pure . table . evaluate $
    Map.fromList
      [ (Address r c, parseCell field)
      | (r, record) <- zip [1 ..] records
      , (c, field) <- zip [1 ..] record
      ]
