-- Constraint synonyms, families and variables.
{-# LANGUAGE TypeFamilies, UndecidableInstances, AllowAmbiguousTypes, DataKinds, GADTs #-}
{-# LANGUAGE UndecidableSuperClasses #-}
import Data.Kind
import Data.List (nub, sort)
import Data.Proxy
import Data.Typeable
import Control.Monad.State
import Control.Monad.Reader
type Stringy a = (Show a, Read a)
type App m = (MonadState Int m, MonadReader String m, MonadIO m)
type None = (() :: Constraint)
type Both c d a = (c a :: Constraint, d a :: Constraint)

class RFunctor f where
  type Ctx f a :: Constraint
  type Ctx f a = ()
  rmap :: (Ctx f a, Ctx f b) => (a -> b) -> f a -> f b

newtype Set a = Set [a] deriving Show
instance RFunctor [] where rmap = map
instance RFunctor Set where
  type Ctx Set a = Ord a
  rmap f (Set xs) = Set (sort (nub (map f xs)))

roundTrip :: (Stringy a, None) => a -> a
roundTrip = read . show

tick :: App m => m ()
tick = do { n <- get; s <- ask; liftIO (putStrLn (s ++ show n)); put (n + 1) }

data Dict (c :: Constraint) where Dict :: c => Dict c

withDict :: Dict c -> (c => r) -> r
withDict Dict r = r

data Some c where Some :: c a => a -> Some c

mapSome :: (forall a. c a => a -> r) -> [Some c] -> [r]
mapSome f xs = [f a | Some a <- xs]

class Top a
instance Top a

type family AllC (cs :: [Type -> Constraint]) a :: Constraint where
  AllC '[] a = ()
  AllC (c ': cs) a = (c a, AllC cs a)

data Obj cs = forall a. AllC cs a => Obj a

describe :: Obj '[Show, Typeable, Eq] -> String
describe (Obj a) = show a ++ " :: " ++ show (typeOf a) ++ show (a == a)

both :: Both Show Num a => a -> String
both a = show (a + 1)

pairDict :: Dict (Show Int, Ord Bool)
pairDict = Dict

class (Stringy a, Eq a) => Value a where
  stable :: a -> Bool
  stable a = roundTrip a == a
instance Value Int
instance Value a => Value [a]

main :: IO ()
main = do
  print (rmap (`div` 2) (Set [1 .. 6 :: Int]), rmap succ "ab", roundTrip (Just 'x'))
  runReaderT (evalStateT (tick >> tick) 0) "n="
  print (mapSome show [Some 'a', Some True :: Some Show],
      length (mapSome (const ()) [Some id :: Some Top]))
  mapM_ (putStrLn . describe) [Obj 'c', Obj [Just True]]
  putStrLn (withDict pairDict (both (1 :: Int)))
  print (stable [1 :: Int], typeRep (Proxy @(Show Int)),
      typeRep (Proxy @'[Int, Bool]) == typeRep (Proxy @'[Int]))
