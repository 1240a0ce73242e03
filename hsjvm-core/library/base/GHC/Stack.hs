-- | The call sites that 'HasCallStack' collects.
module GHC.Stack
  ( CallStack, HasCallStack, callStack, emptyCallStack, freezeCallStack, fromCallSiteList
  , getCallStack, popCallStack, prettyCallStack, pushCallStack, withFrozenCallStack
  , SrcLoc (..), prettySrcLoc, errorWithStackTrace, currentCallStack, whoCreated, renderStack
  ) where

import Hsjvm.Base
  ( CallStack (..), HasCallStack (..), SrcLoc (..), emptyCallStack, getCallStack, prettyCallStack
  , prettySrcLoc, pushCallStack
  )
import Unsafe.Coerce (unsafeCoerce)

deriving instance Eq SrcLoc
deriving instance Show SrcLoc

instance Show CallStack where
  showsPrec precedence = showsPrec precedence . getCallStack

freezeCallStack, popCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack
popCallStack (PushCallStack _ _ stack) = stack
popCallStack stack = stack

fromCallSiteList :: [([Char], SrcLoc)] -> CallStack
fromCallSiteList = foldr pushCallStack emptyCallStack

newtype NeedsStack a = NeedsStack (HasCallStack => a)

-- | Laid out like the dictionary of 'HasCallStack'.
data StackDictionary = StackDictionary CallStack

withFrozenCallStack :: forall a. HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack body = unsafeCoerce (NeedsStack body :: NeedsStack a) (StackDictionary frozen)
  where
    frozen = freezeCallStack (popCallStack callStack)

errorWithStackTrace :: String -> a
errorWithStackTrace = errorWithoutStackTrace

-- | Empty, as in a program that GHC built without profiling.
currentCallStack :: IO [String]
currentCallStack = pure []

whoCreated :: a -> IO [String]
whoCreated _ = pure []

renderStack :: [String] -> String
renderStack names = "CallStack (from -prof):" ++ concatMap ("\n  " ++) (reverse names)
