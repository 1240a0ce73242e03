-- | A spreadsheet calculator with exact arithmetic.
module Sheet (calculate, results) where

import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Sheet.Address (Address (..))
import Sheet.Csv (parseCsv)
import Sheet.Evaluate (Fault, Value, evaluate)
import Sheet.Formula (parseCell)
import Sheet.Table (table)

-- | From CSV text to the table of its values, or to the reason why the text is not CSV.
calculate :: String -> Either String String
calculate = fmap table . results

results :: String -> Either String (Map Address (Either Fault Value))
results text = do
  records <- parseCsv text
  pure . evaluate $
    Map.fromList
      [ (Address r c, parseCell field)
      | (r, record) <- zip [1 ..] records
      , (c, field) <- zip [1 ..] record
      ]
