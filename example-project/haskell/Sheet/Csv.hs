-- | Comma-separated values, with quoted fields.
module Sheet.Csv (parseCsv) where

import Control.Applicative (many, optional, (<|>))
import Sheet.Parser

parseCsv :: String -> Either String [[String]]
parseCsv = go (1 :: Int)
  where
    go _ "" = Right []
    go number text = case parsePrefix record text of
      Just (fields, '\n' : rest) -> (fields :) <$> go (number + 1) rest
      Just (fields, "") -> Right [fields]
      _ -> Left ("row " ++ show number ++ " has a stray or unclosed quote")

record :: Parser [String]
record = (quoted <|> plain) `sepBy1` char ',' <* optional (char '\r')
  where
    quoted = char '"' *> many (satisfy (/= '"') <|> char '"' *> char '"') <* char '"'
    plain = many (satisfy (`notElem` ",\"\r\n"))
