-- | Parser combinators that backtrack, and keep the first success.
module Sheet.Parser (Parser, parseAll, parsePrefix, satisfy, char, sepBy1, chainLeft) where

import Control.Applicative (Alternative (..))
import Control.Monad.State.Strict (StateT (..))
import Data.Function ((&))

type Parser = StateT String Maybe

parseAll :: Parser a -> String -> Maybe a
parseAll parser text = do
  (result, "") <- parsePrefix parser text
  pure result

-- | The result, and the text that is left.
parsePrefix :: Parser a -> String -> Maybe (a, String)
parsePrefix = runStateT

satisfy :: (Char -> Bool) -> Parser Char
satisfy wanted = StateT next
  where
    next (c : rest) | wanted c = Just (c, rest)
    next _ = Nothing

char :: Char -> Parser Char
char = satisfy . (==)

sepBy1 :: Parser a -> Parser separator -> Parser [a]
sepBy1 item separator = (:) <$> item <*> many (separator *> item)

-- | Operands between operators that associate to the left.
chainLeft :: Parser a -> Parser (a -> a -> a) -> Parser a
chainLeft operand operator = foldl (&) <$> operand <*> many (flip <$> operator <*> operand)
