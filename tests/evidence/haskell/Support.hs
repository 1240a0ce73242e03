-- | What every generated program imports.
module Support (Digest (..), mix, small, work, State (..), evalState, gets, modify) where

import Work (work)

-- | A type whose values can be summed up in a number, and made from one.
class Digest a where
  digest :: a -> Int
  sample :: Int -> a

mix :: Int -> Int -> Int
mix a b = a * 31 + b

-- | Bounds loops and the lengths of lists.
small :: Int -> Int
small n = n `mod` 5

instance Digest Int where
  digest n = n
  sample n = n

instance Digest Integer where
  digest n = mix (fromInteger n) (fromEnum (n < 0))
  sample n = toInteger n * 4294967296

instance Digest Double where
  digest x = length (filter (x <) [-8, -1, 0, 0.75, 2, 5, 40])
  sample n = if even n then 0.5 else -3

instance Digest Bool where
  digest = fromEnum
  sample = odd

instance Digest a => Digest [a] where
  digest = foldl (\total x -> mix total (digest x)) 7
  sample n = map sample [n, n + 1]

instance Digest a => Digest (Maybe a) where
  digest = maybe 3 (mix 5 . digest)
  sample n = if small n == 0 then Nothing else Just (sample n)

instance (Digest a, Digest b) => Digest (a, b) where
  digest (a, b) = mix (digest a) (digest b)
  sample n = (sample n, sample (n + 1))

instance (Digest a, Digest b) => Digest (a -> b) where
  digest f = mix (digest (f (sample 1))) (digest (f (sample 2)))
  sample n x = sample (n + digest x)

newtype State s a = State {runState :: s -> (a, s)}

instance Functor (State s) where
  fmap f action = action >>= pure . f

instance Applicative (State s) where
  pure x = State (x,)
  function <*> argument = function >>= (<$> argument)

instance Monad (State s) where
  action >>= next = State (\s -> case runState action s of (x, t) -> runState (next x) t)

evalState :: State s a -> s -> a
evalState action = fst . runState action

gets :: (s -> a) -> State s a
gets f = State (\s -> (f s, s))

modify :: (s -> s) -> State s ()
modify f = State (\s -> ((), f s))
