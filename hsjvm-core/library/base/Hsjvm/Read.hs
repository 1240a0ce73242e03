{-# LANGUAGE NoImplicitPrelude #-}

-- | Turning strings into values.
module Hsjvm.Read where

import Hsjvm.Base
import Hsjvm.Char
import Hsjvm.Float
import Hsjvm.Functors
import Hsjvm.Lexer
import Hsjvm.List
import Hsjvm.ReadP (ReadP, ReadS, readP_to_S, skipSpaces)
import Hsjvm.ReadPrec
import Hsjvm.Real
import Hsjvm.Word

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]
  readsPrec context = readPrec_to_S readPrec context
  readList = readPrec_to_S (listOf readPrec) minPrec
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (\_ -> readList)
  {-# MINIMAL readsPrec | readPrec #-}

  -- | Reads a whole string, in the one form that needs no parser. 'Nothing' decides nothing.
  -- See Note [Hidden methods] in Hsjvm.Base.
  readPlainly :: String -> Maybe a
  readPlainly _ = Nothing

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = listOf readPrec

reads :: Read a => ReadS a
reads = readsPrec minPrec

readEither :: Read a => String -> Either String a
readEither input = case readPlainly input of
  Just x -> Right x
  Nothing -> parseWhole readPrec input

parseWhole :: ReadPrec a -> String -> Either String a
parseWhole parser input =
  case [x | (x, rest) <- readPrec_to_S parser minPrec input, nullList (dropWhile isSpace rest)] of
    [x] -> Right x
    [] -> Left "Prelude.read: no parse"
    _ -> Left "Prelude.read: ambiguous parse"
{-# NOINLINE parseWhole #-}

read :: Read a => String -> a
read input = either errorWithoutStackTrace id (readEither input)

-- * Lexemes

lex :: ReadS String
lex input = case scanLexeme start of
  Scanned _ width -> [splitAt width start]
  NoScan -> []
  where
    start = dropWhile isSpace input

readParen :: Bool -> ReadS a -> ReadS a
readParen required inner = if required then enclosed else either'
  where
    either' input = inner input ++ enclosed input
    enclosed input =
      [(x, rest) | ("(", open) <- lex input, (x, close) <- either' open, (")", rest) <- lex close]

lexeme :: ReadP Lexeme
lexeme = skipSpaces >> consume scanLexeme

lexP :: ReadPrec Lexeme
lexP = lift lexeme

expectP :: Lexeme -> ReadPrec ()
expectP wanted = lexP >>= \found -> if found == wanted then pure () else pfail

-- | Reads the lexemes of a piece of source text, such as @(:|)@.
expectText :: String -> ReadPrec ()
expectText text = case scanLexeme text of
  Scanned wanted width | width > 0 -> expectP wanted >> expectText (drop width text)
  _ -> pure ()

-- | Reads one punctuation character, without scanning whatever else may stand there.
expectChar :: Char -> ReadPrec ()
expectChar wanted = lift skipSpaces >> get >>= \c -> if c == wanted then pure () else pfail

paren, parens :: ReadPrec a -> ReadPrec a
paren inner = expectChar '(' >> reset inner >>= \x -> expectChar ')' >> pure x
parens inner = optional where optional = inner +++ paren optional

listOf :: ReadPrec a -> ReadPrec [a]
listOf element = parens (expectChar '[' >> ((expectChar ']' >> pure []) +++ more []))
  where
    more seen = reset element >>= \x -> lift skipSpaces >> get >>= \c -> case c of
      ',' -> more (x : seen)
      ']' -> pure (reverse (x : seen))
      _ -> pfail

-- * Support for derived instances

readAlternatives :: [ReadPrec a] -> ReadPrec a
readAlternatives alternatives = parens (choice alternatives)

readConstructor :: String -> a -> ReadPrec a
readConstructor name constructor = expectText name >> pure constructor

readArgument :: Read a => ReadPrec (a -> b) -> ReadPrec b
readArgument before = before <*> step readPrec

readApplication :: ReadPrec a -> ReadPrec a
readApplication = prec 10

readRecordField :: Read a => String -> String -> ReadPrec (a -> b) -> ReadPrec b
readRecordField punctuation name before =
  before <*> (expectText punctuation >> expectText name >> expectText "=" >> reset readPrec)

readRecord :: ReadPrec a -> ReadPrec a
readRecord fields = prec 11 (fields <* expectChar '}')

readInfix :: (Read a, Read b) => Int -> String -> (a -> b -> c) -> ReadPrec c
readInfix level operator constructor =
  prec level (readArgument (readArgument (pure constructor) <* expectText operator))

-- * Numbers

readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens $ lexP >>= \found -> case found of
  Symbol "-" -> negate <$> (lexP >>= convert)
  _ -> convert found

readIntegral :: Num a => ReadPrec a
readIntegral = readNumber convert
  where
    convert (Number (Whole n)) = pure (fromInteger n)
    convert _ = pfail

readFloating :: RealFloat a => ReadPrec a
readFloating = readNumber convert
  where
    convert (Ident "NaN") = pure (0 / 0)
    convert (Ident "Infinity") = pure (1 / 0)
    convert (Number n) = pure (numberToFloating n)
    convert _ = pfail

-- | Decides an overflow or an underflow without computing the huge power of ten.
numberToFloating :: RealFloat a => Number -> a
numberToFloating (Whole n) = fromRational (n :% 1)
numberToFloating (Scientific digits scale)
  | digits == 0 || scale < -5000 && scale + toInteger (bitLength digits) < -5000 = 0
  | scale > 5000 = 1 / 0
  | otherwise = fromRational (decimalRational digits (fromInteger scale))

foreign import runtime "Integers.bitLength" bitLength :: Integer -> Int

-- | Up to 18 digits, which cannot overflow, with an optional minus sign.
plainIntegral :: Num a => String -> Maybe a
plainIntegral input = case plainInt input of
  Just n -> Just $! fromSigned n
  Nothing -> Nothing
{-# INLINE plainIntegral #-}

plainInt :: String -> Maybe Int
plainInt input = case input of
  '-' : digits -> go (-1) 0 0 digits
  digits -> go 1 0 0 digits
  where
    go :: Int -> Int -> Int -> String -> Maybe Int
    go !sign !count !value [] = if count > 0 then Just $! sign * value else Nothing
    go sign count value (d : digits)
      | isDigit d && count < 18 = go sign (count + 1) (value * 10 + ord d - ord '0') digits
      | otherwise = Nothing

plainFloating :: RealFloat a => String -> Maybe a
plainFloating ('-' : digits@(d : _)) | isDigit d = negate <$> plainFloating digits
plainFloating input@(d : _)
  | isDigit d, Scanned n width <- scanNumber input, nullList (drop width input) =
      Just $! numberToFloating n
plainFloating _ = Nothing

-- * Instances

instance Read Int where
  readPrec = readIntegral
  readListPrec = readListPrecDefault
  readPlainly = plainInt

instance Read Integer where
  readPrec = readIntegral
  readListPrec = readListPrecDefault
  readPlainly = plainIntegral

instance Read Word where
  readPrec = readIntegral
  readListPrec = readListPrecDefault
  readPlainly = plainIntegral

instance Read Double where
  readPrec = readFloating
  readListPrec = readListPrecDefault
  readPlainly = plainFloating

instance Read Float where
  readPrec = readFloating
  readListPrec = readListPrecDefault
  readPlainly = plainFloating

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (readInfix 7 "%" (%))
  readListPrec = readListPrecDefault

instance Read Char where
  readPrec = parens (do { Char c <- lexP; pure c })
  readListPrec = parens (do { String s <- lexP; pure s }) +++ readListPrecDefault
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec
  readListPrec = readListPrecDefault

instance Read () where
  readPrec = parens (paren (pure ()))
  readListPrec = readListPrecDefault

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance (Read a, Read b) => Read (Either a b)

-- | The first component of a tuple, and each later one.
firstComponent :: Read a => (a -> b) -> ReadPrec b
firstComponent constructor = constructor <$> readPrec

nextComponent :: Read a => ReadPrec (a -> b) -> ReadPrec b
nextComponent before = before <*> (expectChar ',' >> readPrec)

readTuple :: ReadPrec a -> ReadPrec a
readTuple components = parens (paren components)
