{-# LANGUAGE NoImplicitPrelude #-}

-- | What surrounds @main@, and the untyped means of catching. See Note [Failures] in Hsjvm.Base.
module Hsjvm.Program
  ( runMain
  , Caught
  , Fault (..)
  , catchAll
  , classify
  , caughtFailure
  , describe
  , report
  , getMask
  , withMask
  , rethrow
  ) where

import Hsjvm.Base
import Hsjvm.JavaString

-- | A 'Failure', or a Java exception.
data Caught

data Fault
  = HaskellFailure
  | FailedIO
  | StackExhausted
  | HeapExhausted
  | Looped
  | StuckOnMVar
  | StuckInTransaction
  | ForeignException

classify :: Caught -> Fault
classify caught = case faultNumber caught of
  0 -> HaskellFailure
  1 -> FailedIO
  2 -> StackExhausted
  3 -> HeapExhausted
  4 -> Looped
  5 -> StuckOnMVar
  6 -> StuckInTransaction
  _ -> ForeignException

-- | Only for a 'HaskellFailure'. It must stay opaque, or the cast could move above that test.
caughtFailure :: Caught -> Failure
caughtFailure caught = reinterpret caught
{-# NOINLINE caughtFailure #-}

-- | The handler runs masked.
catchAll :: IO a -> (Caught -> IO a) -> IO a
catchAll action handler = catchLazily action handler

-- | Runs an action with the masking state 0 (none), 1 (interruptible) or 2 (uninterruptible).
withMask :: Int -> IO a -> IO a
withMask state action = withMaskLazily state action

rethrow :: Caught -> IO a
rethrow caught = raiseCaught caught

runMain :: IO a -> IO ()
runMain main = catchAll (reinterpret main) uncaught >>= \(_ :: ()) -> flushStandard

uncaught :: Caught -> IO ()
uncaught caught = catchAll (farewell >>= \status -> flushStandard >> exit status) uncaught
  where
    farewell = case classify caught of
      HaskellFailure -> case caughtFailure caught of
        Failure (Exited status) _ -> pure status
        Failure _ message -> 1 <$ report (toJavaString message)
      _ | isClosedPipe caught -> pure 0
      StackExhausted -> 2 <$ report (describe caught)
      HeapExhausted -> 251 <$ report (describe caught)
      _ -> 1 <$ report (describe caught)

-- The actions have type variables for types, so that they are evaluated inside the call.
foreign import runtime "Control.catchAll" catchLazily :: action -> handler -> IO a
foreign import runtime "Control.withMask" withMaskLazily :: Int -> action -> IO a
foreign import runtime "Control.getMask" getMask :: IO Int
foreign import runtime "Control.exit" exit :: Int -> IO ()
foreign import runtime "Faults.classify" faultNumber :: Caught -> Int
foreign import runtime "Faults.describe" describe :: Caught -> JavaString
foreign import runtime "Faults.isClosedPipe" isClosedPipe :: Caught -> Bool
foreign import runtime "Faults.report" report :: JavaString -> IO ()
foreign import runtime "Handle.flushStandard" flushStandard :: IO ()
foreign import prim "raiseIO" raiseCaught :: Caught -> IO a
