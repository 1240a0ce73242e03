{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that follow all alternatives at once: as much of them as 'Read' needs.
module Hsjvm.ReadP where

import Hsjvm.Base
import Hsjvm.Char (isSpace)
import Hsjvm.Functors ()
import Hsjvm.List

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

-- | A process that consumes characters.
data Process a
  = Get (Char -> Process a)
  | Look (String -> Process a)
  | Fail
  | Result a (Process a)
  | -- | Results that were found by looking ahead, each with the rest of its input. Never empty.
    Final [(a, String)]

final :: [(a, String)] -> Process a
final [] = Fail
final results = Final results

runProcess :: Process a -> ReadS a
runProcess (Get next) (c : input) = runProcess (next c) input
runProcess (Look next) input = runProcess (next input) input
runProcess (Result x others) input = (x, input) : runProcess others input
runProcess (Final results) _ = results
runProcess _ _ = []

-- | Runs two processes in step, so that results come out in the order of their lengths.
merge :: Process a -> Process a -> Process a
merge (Get f) (Get g) = Get (\c -> merge (f c) (g c))
merge (Result x p) q = Result x (merge p q)
merge p (Result x q) = Result x (merge p q)
merge Fail q = q
merge p Fail = p
merge (Final xs) (Final ys) = Final (xs ++ ys)
merge (Final xs) q = Look (\input -> Final (xs ++ runProcess q input))
merge p (Final ys) = Look (\input -> Final (runProcess p input ++ ys))
merge (Look f) (Look g) = Look (\input -> merge (f input) (g input))
merge (Look f) q = Look (\input -> merge (f input) q)
merge p (Look g) = Look (\input -> merge p (g input))

-- | Continues every result of a process.
continueWith :: (a -> Process b) -> Process a -> Process b
continueWith next (Get f) = Get (\c -> continueWith next (f c))
continueWith next (Look f) = Look (\input -> continueWith next (f input))
continueWith _ Fail = Fail
continueWith next (Result x others) = merge (next x) (continueWith next others)
continueWith next (Final results) = final [r | (x, rest) <- results, r <- runProcess (next x) rest]

newtype ReadP a = ReadP (forall r. (a -> Process r) -> Process r)

feed :: ReadP a -> (a -> Process r) -> Process r
feed (ReadP parser) next = parser next

instance Functor ReadP where
  fmap f parser = ReadP (\next -> feed parser (\x -> next (f x)))

instance Applicative ReadP where
  pure x = ReadP (\next -> next x)
  first <*> second = first >>= \f -> fmap f second

instance Monad ReadP where
  first >>= second = ReadP (\next -> feed first (\x -> feed (second x) next))

instance MonadFail ReadP where
  fail _ = pfail

get :: ReadP Char
get = ReadP Get

look :: ReadP String
look = ReadP Look

pfail :: ReadP a
pfail = ReadP (\_ -> Fail)

(+++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = ReadP (\next -> merge (feed left next) (feed right next))

-- | Tries the left parser on the input ahead, and uses the right one only if that has no result.
(<++) :: ReadP a -> ReadP a -> ReadP a
left <++ right = look >>= \input -> probe (feed left (`Result` Fail)) input 0
  where
    probe (Get f) (c : input) !consumed = probe (f c) input (consumed + 1)
    probe (Look f) input consumed = probe (f input) input consumed
    probe found@(Result _ _) _ consumed = skip consumed >> ReadP (`continueWith` found)
    probe found@(Final _) _ _ = ReadP (`continueWith` found)
    probe _ _ _ = right

-- | Consumes a number of characters.
skip :: Int -> ReadP ()
skip count = ReadP (\next -> let go n = if n == 0 then next () else Get (\_ -> go (n - 1))
                             in go count)

skipSpaces :: ReadP ()
skipSpaces = look >>= \input -> skip (lengthList (takeWhile isSpace input))

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser input = runProcess (feed parser (`Result` Fail)) input

readS_to_P :: ReadS a -> ReadP a
readS_to_P parser = ReadP (\next -> Look (\input -> continueWith next (final (parser input))))
