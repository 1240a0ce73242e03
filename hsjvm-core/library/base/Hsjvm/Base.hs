{-# LANGUAGE NoImplicitPrelude, RoleAnnotations #-}

-- | The root of the library: the types, classes and functions that generated code refers to.
module Hsjvm.Base where

import Hsjvm.Builtin (Coercible, Type)

infixr 9 .
infixl 7 *
infixl 6 +, -
infixr 5 ++
infix 4 ==, /=, <, <=, >=, >
infixl 4 <$, <$>, <*>, <*, *>
infixr 3 &&
infixr 2 ||
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!, `seq`

-- * Types

data Int
data Char
data Double
data Float

-- | An 'Int' when it fits one, and otherwise a @Big@ of the runtime.
data Integer

type role IO representational
data IO (a :: Type)

data Bool = False | True

data Ordering = LT | EQ | GT

data Maybe a = Nothing | Just a
  deriving (Eq, Ord)

type String = [Char]

-- * Functions

foreign import prim "seq" seq :: a -> b -> b
foreign import prim "identity" coerce :: Coercible a b => a -> b
foreign import prim "data.tag" tagOf :: a -> Int

-- | An unchecked cast that the optimiser sees through. It must not depend on a run-time test
-- that tells one representation from another; "Unsafe.Coerce" has the opaque one.
foreign import prim "identity" reinterpret :: a -> b

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
(.) f g = \x -> f (g x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f x y = f y x

($) :: (a -> b) -> a -> b
f $ x = f x
{-# INLINE ($) #-}

($!) :: (a -> b) -> a -> b
f $! x = x `seq` f x
{-# INLINE ($!) #-}

-- | Promises that a lambda is applied at most once. The optimiser takes note, and removes it.
oneShot :: (a -> b) -> a -> b
oneShot f = f
{-# NOINLINE oneShot #-}

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step = go
  where
    go x = if done x then x else go (step x)
{-# INLINE until #-}

asTypeOf :: a -> a -> a
asTypeOf x _ = x

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f pair = f (fst pair) (snd pair)
{-# INLINE uncurry #-}

maybe :: b -> (a -> b) -> Maybe a -> b
maybe fallback _ Nothing = fallback
maybe _ f (Just x) = f x
{-# INLINE maybe #-}

otherwise :: Bool
otherwise = True

not :: Bool -> Bool
not True = False
not False = True

(&&) :: Bool -> Bool -> Bool
True && x = x
False && _ = False

(||) :: Bool -> Bool -> Bool
True || _ = True
False || x = x

-- * Lists

foldrList :: (a -> b -> b) -> b -> [a] -> b
foldrList step end = go
  where
    go [] = end
    go (x : xs) = step x (go xs)
{-# INLINE foldrList #-}

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []
{-# INLINE build #-}

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest
{-# INLINE augment #-}

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs
{-# FUSED map mapFused #-}

mapFused :: (a -> b) -> [a] -> [b]
mapFused f xs = build (\cons nil -> foldrList (\x rest -> cons (f x) rest) nil xs)
{-# INLINE mapFused #-}

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)
{-# FUSED (++) appendFused #-}

appendFused :: [a] -> [a] -> [a]
appendFused xs ys = augment (\cons nil -> foldrList cons nil xs) ys
{-# INLINE appendFused #-}

class IsString a where
  fromString :: String -> a

-- * Equality and order

class Eq a where
  (==), (/=) :: a -> a -> Bool
  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<), (<=), (>), (>=) :: a -> a -> Bool
  max, min :: a -> a -> a
  compare x y
    | x == y = EQ
    | x <= y = LT
    | otherwise = GT
  x < y = case compare x y of { LT -> True; _ -> False }
  x <= y = case compare x y of { GT -> False; _ -> True }
  x > y = case compare x y of { GT -> True; _ -> False }
  x >= y = case compare x y of { LT -> False; _ -> True }
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

instance Eq Bool where
  True == y = y
  False == y = not y

deriving instance Ord Bool
deriving instance Eq Ordering
deriving instance Ord Ordering

instance Eq Int where
  (==) = eqInt
  (/=) = neInt

instance Ord Int where
  compare x y
    | ltInt x y = LT
    | eqInt x y = EQ
    | otherwise = GT
  {-# INLINE compare #-}
  (<) = ltInt
  (<=) = leInt
  (>) = gtInt
  (>=) = geInt
  max x y = if leInt x y then y else x
  min x y = if leInt x y then x else y

instance Eq Char where
  x == y = eqInt (ord x) (ord y)
  x /= y = neInt (ord x) (ord y)

instance Ord Char where
  compare x y = compare (ord x) (ord y)
  {-# INLINE compare #-}
  x < y = ltInt (ord x) (ord y)
  x <= y = leInt (ord x) (ord y)
  x > y = gtInt (ord x) (ord y)
  x >= y = geInt (ord x) (ord y)

instance Eq Integer where
  (==) = eqInteger

instance Ord Integer where
  compare x y = compare (compareInteger x y) 0
  {-# INLINE compare #-}
  x < y = ltInteger x y
  x <= y = not (ltInteger y x)
  x > y = ltInteger y x
  x >= y = not (ltInteger x y)

instance Eq a => Eq [a] where
  (==) = eqList

instance Ord a => Ord [a] where
  compare = compareList

eqList :: Eq a => [a] -> [a] -> Bool
eqList [] [] = True
eqList (x : xs) (y : ys) = if x == y then eqList xs ys else False
eqList _ _ = False

compareList :: Ord a => [a] -> [a] -> Ordering
compareList [] [] = EQ
compareList [] (_ : _) = LT
compareList (_ : _) [] = GT
compareList (x : xs) (y : ys) = case compare x y of
  EQ -> compareList xs ys
  unequal -> unequal

eqString :: String -> String -> Bool
eqString [] [] = True
eqString (x : xs) (y : ys) = if eqInt (ord x) (ord y) then eqString xs ys else False
eqString _ _ = False

foreign import prim "long.eq" eqInt :: Int -> Int -> Bool
foreign import prim "long.ne" neInt :: Int -> Int -> Bool
foreign import prim "long.lt" ltInt :: Int -> Int -> Bool
foreign import prim "long.le" leInt :: Int -> Int -> Bool
foreign import prim "long.gt" gtInt :: Int -> Int -> Bool
foreign import prim "long.ge" geInt :: Int -> Int -> Bool
foreign import prim "long.id" ord :: Char -> Int
foreign import prim "long.id" unsafeChr :: Int -> Char

foreign import runtime "Integers.equal" eqInteger :: Integer -> Integer -> Bool
foreign import runtime "Integers.less" ltInteger :: Integer -> Integer -> Bool
foreign import runtime "Integers.compare" compareInteger :: Integer -> Integer -> Int

-- * Numbers

-- Note [Hidden methods]
-- Some classes have more methods than "Prelude" exports. Each has a default with the standard
-- meaning, and the primitive types override it with a shorter way to the same result. That is how
-- `fromIntegral` from Word64 to Double avoids an Integer at every optimisation level.

class Num a where
  (+), (-), (*) :: a -> a -> a
  negate, abs, signum :: a -> a
  fromInteger :: Integer -> a
  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

  -- See Note [Hidden methods]. The argument of the second holds the bits of a Word.
  fromSigned, fromUnsigned :: Int -> a
  fromSigned n = fromInteger (smallInteger n)
  fromUnsigned bits = fromInteger (unsignedInteger bits)

subtract :: Num a => a -> a -> a
subtract x y = y - x

instance Num Int where
  (+) = addInt
  (-) = subtractInt
  (*) = multiplyInt
  negate = negateInt
  abs n = if n < 0 then negateInt n else n
  signum n
    | n < 0 = negateInt 1
    | n == 0 = 0
    | otherwise = 1
  fromInteger n = if isSmall n then smallValue n else lowBits n
  {-# INLINE fromInteger #-}
  fromSigned n = n
  fromUnsigned bits = bits

instance Num Integer where
  (+) = addInteger
  (-) = subtractInteger
  (*) = multiplyInteger
  negate n = if isSmall n && smallValue n > 0 then smallInteger (negateInt (smallValue n))
             else negateInteger n
  {-# INLINE negate #-}
  abs n = if n < 0 then negateInteger n else n
  signum n = smallInteger (compareInteger n 0)
  fromInteger n = n
  fromSigned = smallInteger
  fromUnsigned = unsignedInteger

foreign import prim "long.add" addInt :: Int -> Int -> Int
foreign import prim "long.sub" subtractInt :: Int -> Int -> Int
foreign import prim "long.mul" multiplyInt :: Int -> Int -> Int
foreign import prim "long.negate" negateInt :: Int -> Int

-- The divisor must not be zero, and a shift uses only the low six bits of its count.
foreign import prim "long.quot" quotInt :: Int -> Int -> Int
foreign import prim "long.rem" remInt :: Int -> Int -> Int
foreign import prim "long.div" divInt :: Int -> Int -> Int
foreign import prim "long.mod" modInt :: Int -> Int -> Int
foreign import prim "long.and" andInt :: Int -> Int -> Int
foreign import prim "long.or" orInt :: Int -> Int -> Int
foreign import prim "long.xor" xorInt :: Int -> Int -> Int
foreign import prim "long.shiftLeft" shiftLeftInt :: Int -> Int -> Int
foreign import prim "long.shiftRight" shiftRightInt :: Int -> Int -> Int
foreign import prim "long.shiftRightUnsigned" shiftRightUnsigned :: Int -> Int -> Int

foreign import prim "integer.isSmall" isSmall :: Integer -> Bool
foreign import prim "identity" smallInteger :: Int -> Integer

-- | Only for an argument that 'isSmall'.
foreign import prim "identity" smallValue :: Integer -> Int

foreign import runtime "Integers.lowBits" lowBits :: Integer -> Int
foreign import runtime "Integers.ofUnsigned" unsignedInteger :: Int -> Integer
foreign import runtime "Integers.add" addInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.subtract" subtractInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.multiply" multiplyInteger :: Integer -> Integer -> Integer
foreign import runtime "Integers.negate" negateInteger :: Integer -> Integer

-- | Puts a number in decimal in front of a string.
showsInt :: Int -> String -> String
showsInt n rest = if n < 0 then '-' : digits n rest else digits (negateInt n) rest
  where
    -- Works on the negated number, because the least Int has no positive counterpart.
    digits :: Int -> String -> String
    digits negated later =
      let !higher = quotInt negated 10
          !digit = unsafeChr (ord '0' + higher * 10 - negated)
      in if higher == 0 then digit : later else digits higher (digit : later)

-- * Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a
  x <$ xs = fmap (const x) xs

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a
  fs <*> xs = liftA2 id fs xs
  liftA2 f xs ys = fmap f xs <*> ys
  xs *> ys = (id <$ xs) <*> ys
  xs <* ys = liftA2 const xs ys
  {-# INLINE liftA2 #-}
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a
  first >> second = first >>= \_ -> second
  return = pure
  {-# INLINE (>>) #-}

class Monad m => MonadFail m where
  fail :: String -> m a

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap
{-# INLINE (<$>) #-}

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< first = first >>= next
{-# INLINE (=<<) #-}

foreign import prim "io.return" returnIO :: a -> IO a
foreign import prim "io.bind" bindIO :: IO a -> (a -> IO b) -> IO b
foreign import prim "io.run" runIO :: IO a -> a
foreign import prim "io.evaluate" evaluateNow :: a -> IO a
foreign import runtime "Identities.barrier" barrier :: IO ()

-- | The barrier keeps the evaluation from moving in front of earlier effects.
evaluate :: a -> IO a
evaluate x = bindIO barrier (\_ -> evaluateNow x)
{-# INLINE evaluate #-}

instance Functor IO where
  fmap f action = bindIO action (\x -> returnIO (f x))
  x <$ action = bindIO action (\_ -> returnIO x)
  {-# INLINE fmap #-}
  {-# INLINE (<$) #-}

instance Applicative IO where
  pure = returnIO
  first <*> second = bindIO first (\f -> bindIO second (\x -> returnIO (f x)))
  liftA2 f first second = bindIO first (\x -> bindIO second (\y -> returnIO (f x y)))
  first *> second = bindIO first (\_ -> second)
  first <* second = bindIO first (\x -> bindIO second (\_ -> returnIO x))
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}
  {-# INLINE (*>) #-}
  {-# INLINE (<*) #-}

instance Monad IO where
  (>>=) = bindIO
  first >> second = bindIO first (\_ -> second)
  return = returnIO
  {-# INLINE (>>) #-}

-- * Failure

-- Note [Failures]
-- Everything that Haskell code throws is a Failure, which is not yet a SomeException: `catch`
-- converts it. So the Prelude needs neither Typeable nor Exception, and a program that catches
-- nothing links none of their dictionaries. The runtime throws Java's own Throwables instead.

-- | A cause, and the message that is printed if nothing catches it.
data Failure = Failure !Cause String

data Cause
  = -- | The message and the call stack.
    ErrorCalled String String
  | NoMatch
  | NoMethod
  | NoField
  | NoSuchSelector
  | NoSuchUpdate
  | DividedByZero
  | Overflowed
  | Underflowed
  | ZeroDenominator
  | CyclicFixIO
  | -- | Holds an @IOException@.
    IOFailed Opaque
  | -- | Holds a @SomeException@.
    Thrown Opaque
  | -- | The status of an @ExitCode@.
    Exited !Int

-- | A value of a type that is declared further down the library.
data Opaque

foreign import prim "raise" raise :: Failure -> a
foreign import prim "raiseIO" raiseIO :: Failure -> IO a

error :: HasCallStack => [Char] -> a
error message = raise (errorFailure message (prettyCallStack callStack))
{-# NOINLINE error #-}

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = raise (Failure (ErrorCalled message []) message)
{-# NOINLINE errorWithoutStackTrace #-}

undefined :: HasCallStack => a
undefined = raise (errorFailure "Prelude.undefined" (prettyCallStack callStack))
{-# NOINLINE undefined #-}

errorFailure :: String -> String -> Failure
errorFailure message stack = Failure (ErrorCalled message stack) (withLocation message stack)

withLocation :: String -> String -> String
withLocation message [] = message
withLocation message stack = message ++ '\n' : stack

patternMatchFailure, missingMethod, missingField, selectorFailure, updateFailure :: String -> a
patternMatchFailure message = raise (Failure NoMatch message)
missingMethod message = raise (Failure NoMethod message)
missingField message = raise (Failure NoField message)
selectorFailure message = raise (Failure NoSuchSelector message)
updateFailure message = raise (Failure NoSuchUpdate message)
{-# NOINLINE patternMatchFailure #-}
{-# NOINLINE missingMethod #-}
{-# NOINLINE missingField #-}
{-# NOINLINE selectorFailure #-}
{-# NOINLINE updateFailure #-}

-- * Call stacks

-- | Has no instances: the type checker makes its dictionaries.
class HasCallStack where
  callStack :: CallStack

data CallStack
  = EmptyCallStack
  | PushCallStack String SrcLoc CallStack
  | FreezeCallStack CallStack

data SrcLoc = SrcLoc
  { srcLocPackage :: [Char]
  , srcLocModule :: [Char]
  , srcLocFile :: [Char]
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  , srcLocEndLine :: Int
  , srcLocEndCol :: Int
  }

emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

pushCallStack :: ([Char], SrcLoc) -> CallStack -> CallStack
pushCallStack _ frozen@(FreezeCallStack _) = frozen
pushCallStack (callee, site) stack = PushCallStack callee site stack

pushCallSite :: String -> String -> String -> Int -> Int -> Int -> Int -> CallStack -> CallStack
pushCallSite callee moduleName file startLine startColumn endLine endColumn stack =
  pushCallStack (callee, site) stack
  where
    site = SrcLoc "main" moduleName file startLine startColumn endLine endColumn
{-# NOINLINE pushCallSite #-}

getCallStack :: CallStack -> [([Char], SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (PushCallStack callee site stack) = (callee, site) : getCallStack stack
getCallStack (FreezeCallStack stack) = getCallStack stack

prettyCallStack :: CallStack -> String
prettyCallStack stack = case getCallStack stack of
  [] -> []
  calls -> "CallStack (from HasCallStack):" ++ foldrList line [] calls
  where
    line (callee, site) rest = "\n  " ++ callee ++ ", called at " ++ prettySrcLoc site ++ rest

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package moduleName file line column _ _) =
  file ++ ':' : showsInt line (':' : showsInt column (" in " ++ package ++ ':' : moduleName))
