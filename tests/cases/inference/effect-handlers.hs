-- Open unions: GADT matches under rank-N handlers, overlap, and a family of constraints.
{-# LANGUAGE GADTs, DataKinds, TypeFamilies, AllowAmbiguousTypes #-}
{-# LANGUAGE UndecidableInstances, LambdaCase, TypeOperators, RankNTypes #-}
{-# LANGUAGE ScopedTypeVariables, TypeApplications, MultiParamTypeClasses, FlexibleInstances #-}
{-# LANGUAGE FlexibleContexts, ConstraintKinds, EmptyCase #-}
import Data.Kind
import Control.Monad
data Union (r :: [Type -> Type]) a where
  Here :: f a -> Union (f ': r) a
  There :: Union r a -> Union (f ': r) a
class Member f r where inj :: f a -> Union r a
instance {-# OVERLAPPING #-} Member f (f ': r) where inj = Here
instance Member f r => Member f (g ': r) where inj = There . inj
data Eff r a = Pure a | forall x. Bind (Union r x) (x -> Eff r a)
instance Functor (Eff r) where fmap = liftM
instance Applicative (Eff r) where { pure = Pure; (<*>) = ap }
instance Monad (Eff r) where { Pure a >>= f = f a; Bind u k >>= f = Bind u (k >=> f) }
data St s a where { Get :: St s s; Put :: s -> St s () }
data Log a where Log :: String -> Log ()
send :: Member f r => f a -> Eff r a
send f = Bind (inj f) Pure
runSt :: s -> Eff (St s ': r) a -> Eff r (a, s)
runSt s = \case
  Pure a -> Pure (a, s)
  Bind (Here Get) k -> runSt s (k s)
  Bind (Here (Put t)) k -> runSt t (k ())
  Bind (There u) k -> Bind u (runSt s . k)
handle :: forall f r a b. (a -> Eff r b) -> (forall x. f x -> (x -> Eff r b) -> Eff r b) -> Eff (f ': r) a -> Eff r b
handle ret h = go where
  go (Pure a) = ret a
  go (Bind u k) = case u of { Here f -> h f (go . k); There v -> Bind v (go . k) }
runLog :: Eff (Log ': r) a -> Eff r (a, [String])
runLog = handle (\a -> pure (a, [])) (\(Log s) k -> fmap (s :) <$> k ())
run :: Eff '[] a -> a
run (Pure a) = a
run (Bind u _) = case u of {}
type family Members fs r :: Constraint where { Members '[] r = (); Members (f ': fs) r = (Member f r, Members fs r) }
prog :: Members '[St Int, Log] r => Eff r Int
prog = do { n <- send (Get @Int); send (Log (show n)); send (Put (n + 1)); pure n }
main = print (run . runLog . runSt (1 :: Int) $ prog)
