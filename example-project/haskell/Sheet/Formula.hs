-- | What a cell can hold, and how it is written.
module Sheet.Formula (Cell (..), Formula (..), Argument (..), Operator (..), parseCell) where

import Control.Applicative (many, some, (<|>))
import Data.Char (isAsciiUpper, isDigit)
import Data.Ratio ((%))
import Sheet.Address (Address, address)
import Sheet.Parser

data Cell = Label String | Formula Formula | Malformed

data Formula
  = Number Rational
  | Reference Address
  | Binary Operator Formula Formula
  | Call String [Argument]

data Argument = Single Formula | Range Address Address

data Operator = Add | Subtract | Multiply | Divide

-- | A formula starts with @=@. Any other text is a number or a label.
parseCell :: String -> Cell
parseCell ('=' : text) = maybe Malformed Formula (parseAll formula (filter (/= ' ') text))
parseCell text = maybe (Label text) Formula (parseAll (signed number) text)

formula :: Parser Formula
formula = term `chainLeft` (Binary Add <$ char '+' <|> Binary Subtract <$ char '-')
  where
    term = signed atom `chainLeft` (Binary Multiply <$ char '*' <|> Binary Divide <$ char '/')
    atom = number <|> Reference <$> address <|> call <|> parenthesised formula
    call = Call <$> some (satisfy isAsciiUpper) <*> parenthesised (argument `sepBy1` char ',')
    argument = Range <$> address <* char ':' <*> address <|> Single <$> formula
    parenthesised inner = char '(' *> inner <* char ')'

signed :: Parser Formula -> Parser Formula
signed operand = Binary Subtract (Number 0) <$ char '-' <*> operand <|> operand

number :: Parser Formula
number = do
  whole <- some (satisfy isDigit)
  fraction <- char '.' *> many (satisfy isDigit) <|> pure ""
  pure (Number (read (whole ++ fraction) % 10 ^ length fraction))
