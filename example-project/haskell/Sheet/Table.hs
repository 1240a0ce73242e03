-- | Lays a calculated sheet out in aligned columns.
module Sheet.Table (table) where

import Data.List (dropWhileEnd, intercalate, transpose)
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Sheet.Address (Address (..), columnName)
import Sheet.Evaluate (Fault (..), Value (..))
import Sheet.Unicode (composed)

data Entry = OnLeft {text :: String} | OnRight {text :: String}

table :: Map Address (Either Fault Value) -> String
table results = unlines (map line rows)
  where
    upTo axis = [1 .. maximum (0 : map axis (Map.keys results))]
    heading = map OnLeft ("" : map columnName (upTo column))
    rows = heading : [OnRight (show r) : map (entryAt . Address r) (upTo column) | r <- upTo row]
    entryAt place = maybe (OnLeft "") entry (Map.lookup place results)
    widths = map (maximum . map (length . text)) (transpose rows)
    line = dropWhileEnd (== ' ') . intercalate "  " . zipWith pad widths

pad :: Int -> Entry -> String
pad width (OnLeft shown) = take width (shown ++ repeat ' ')
pad width (OnRight shown) = replicate (width - length shown) ' ' ++ shown

entry :: Either Fault Value -> Entry
entry (Right (Text label)) = OnLeft (composed label)
entry (Right (Amount value)) = OnRight (decimal value)
entry (Left fault) = OnRight $ case fault of
  Cycle -> "#CYCLE!"
  DivisionByZero -> "#DIV/0!"
  NotANumber -> "#VALUE!"
  UnknownFunction -> "#NAME?"
  Syntax -> "#SYNTAX!"

-- | A whole number as it is, and any other with two decimal places.
decimal :: Rational -> String
decimal value
  | value < 0 = '-' : decimal (negate value)
  | value == fromInteger whole = show whole
  | otherwise = show whole ++ "." ++ drop 1 (show (100 + hundredths))
  where
    (whole, hundredths) = round (100 * value) `divMod` (100 :: Integer)
