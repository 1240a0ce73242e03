-- | Parsers that follow all alternatives at once.
module Text.ParserCombinators.ReadP
  ( ReadP, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1
  , skipSpaces, choice, count, between, option, optional, many, many1, skipMany, skipMany1
  , sepBy, sepBy1, endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill
  , ReadS, readP_to_S, readS_to_P
  ) where

import Hsjvm.ReadP

-- | A parser's result, with the characters that it consumed.
gather :: ReadP a -> ReadP (String, a)
gather parser = ReadP (\next -> record [] (feed parser (\x -> finish (\text -> next (text, x)))))
  where
    finish continue = Result continue Fail

    record :: String -> Process (String -> Process r) -> Process r
    record seen (Get f) = Get (\c -> record (c : seen) (f c))
    record seen (Look f) = Look (record seen . f)
    record _ Fail = Fail
    record seen (Result continue others) = merge (continue (reverse seen)) (record seen others)
    record _ (Final _) = errorWithoutStackTrace "do not use readS_to_P in gather!"

eof :: ReadP ()
eof = look >>= \input -> if null input then pure () else pfail

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = ReadP (\next -> Get (\c -> if test c then next c else Fail))

char :: Char -> ReadP Char
char wanted = satisfy (wanted ==)

string :: String -> ReadP String
string text = look >>= \input ->
  if take (length text) input == text then text <$ skip (length text) else pfail

munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = look >>= \input -> let text = takeWhile test input in text <$ skip (length text)
munch1 test = (:) <$> satisfy test <*> munch test

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count n parser = sequence (replicate n parser)

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close parser = open >> parser <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ pure fallback

optional, skipMany, skipMany1 :: ReadP a -> ReadP ()
optional parser = (() <$ parser) +++ pure ()
skipMany parser = pure () +++ skipMany1 parser
skipMany1 parser = parser >> skipMany parser

-- | Accumulates, so that each further item costs no more than the first.
many, many1 :: ReadP a -> ReadP [a]
many parser = go []
  where
    go seen = pure (reverse seen) +++ (parser >>= \x -> go (x : seen))
many1 parser = (:) <$> parser <*> many parser

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy parser separator = sepBy1 parser separator +++ pure []
sepBy1 parser separator = (:) <$> parser <*> many (separator >> parser)
endBy parser separator = many (parser <* separator)
endBy1 parser separator = many1 (parser <* separator)

chainr, chainl :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainr operand operator fallback = option fallback (chainr1 operand operator)
chainl operand operator fallback = option fallback (chainl1 operand operator)

chainr1, chainl1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainr1 operand operator =
  operand >>= \x -> option x (operator >>= \f -> f x <$> chainr1 operand operator)
chainl1 operand operator = operand >>= go
  where
    go x = option x (operator >>= \f -> operand >>= go . f x)

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill parser end = go []
  where
    go seen = (reverse seen <$ end) <++ (parser >>= \x -> go (x : seen))
