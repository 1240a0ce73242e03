-- Default methods, instance signatures, liberal synonyms and deriving strategies.
{-# LANGUAGE DefaultSignatures, FunctionalDependencies, UndecidableInstances #-}
{-# LANGUAGE LiberalTypeSynonyms, RoleAnnotations, DeriveAnyClass, DerivingVia #-}
import Control.Exception
import Control.Monad.State
import Control.Monad.Reader
import Control.Monad.Writer
import Control.Monad.Except
import Data.Coerce
import Data.Typeable
import Data.Monoid
import Data.Functor.Const

class Pretty a where
  pretty :: a -> String
  prettyAll :: [a] -> String
  prettyAll = concatMap pretty
  other :: Show b => a -> b -> String
  other a b = go a ++ show b where { go :: a -> String; go = pretty }
  missing :: a
instance Pretty Int where pretty = show
instance Pretty a => Pretty [a] where
  pretty :: [a] -> String
  pretty = prettyAll
instance {-# OVERLAPPING #-} Pretty [Char] where pretty = id

class Nullary where magic :: Int
instance Nullary where magic = 42

class Sz a where
  sz :: a -> Int
  default sz :: Show a => a -> Int
  sz = length . show

data B a b = B a deriving stock Show deriving anyclass Sz
data Err a = Err a deriving stock Show deriving anyclass Exception
newtype AppT m a = AppT { runAppT :: ReaderT Int (ExceptT String (WriterT [String] m)) a }
  deriving newtype (Functor, Applicative, Monad, MonadReader Int, MonadError String,
      MonadWriter [String], MonadIO, MonadState s)
type Generic i o = forall x. i x -> o x
type Id x = x

single :: Generic Id []
single x = [x]

data Box a = Box a
instance Functor Box where
  fmap :: forall a b. (a -> b) -> Box a -> Box b
  fmap f (Box a) = Box (f a :: b)
instance Show (Box a) where
  show :: x -> String
  show _ = "box"
type role Set nominal
newtype Set a = Set [a] deriving stock Show

class Poly a where poly :: Show b => a -> b -> (forall c. c -> c) -> String
instance Poly Int where poly a b f = show (f a == a, f b)

newtype N = N Int deriving newtype (Eq, Poly) deriving (Semigroup, Monoid) via Product Int
  deriving Show via Const Int Bool
data A a = A (C a) | A0 deriving stock (Show, Eq, Ord)
data C a = C (A a) [a] deriving stock (Show, Eq, Ord)
data Sh a = forall a. Show a => Sh a
type Showish = Show
instance Show (Sh a) where show (Sh a) = show a

main = do
  putStrLn (pretty [[1 :: Int, 2]] ++ pretty "s" ++ other (1 :: Int) True ++ prettyAll [[3 :: Int]])
  (evaluate (missing :: Int) >>= print) `catch` \(NoMethodError _) -> putStrLn "no method"
  print (magic, sz (B 'x' :: B Char (Int -> Int)))
  throwIO (Err 'x') `catch` \(Err (c :: Char)) -> print c
  runStateT (runWriterT (runExceptT (runReaderT (runAppT (ask
      >>= put >> tell ["a"] >> (throwError "e" `catchError` (pure . length)))) 3))) 0 >>= print
  print (single 'a', succ <$> Box 1, poly (N 1) 'b' id, N 2 <> N 3 <> mempty, A (C A0 "x") < A0,
      Sh 'c' :: Sh Int)
