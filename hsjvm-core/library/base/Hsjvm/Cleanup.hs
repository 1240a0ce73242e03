-- | Masking, and releasing resources. None of this looks at the exception, so it needs no
-- @Exception@ class: see Note [Failures] in Hsjvm.Base.
module Hsjvm.Cleanup where

import Hsjvm.Program (catchAll, getMask, rethrow, withMask)

mask, uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = getMask >>= \outer -> withMask (max 1 outer) (body (withMask outer))
uninterruptibleMask body = getMask >>= \outer -> withMask 2 (body (withMask outer))

mask_, uninterruptibleMask_, interruptible :: IO a -> IO a
mask_ action = mask (\_ -> action)
uninterruptibleMask_ action = withMask 2 action
interruptible action = getMask >>= \outer -> if outer == 1 then withMask 0 action else action

onException :: IO a -> IO b -> IO a
onException action cleanup = catchAll action (\caught -> cleanup >> rethrow caught)

bracket, bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = mask (\restore -> do
  resource <- acquire
  result <- restore (use resource) `onException` release resource
  result <$ release resource)
bracketOnError acquire release use = mask (\restore -> do
  resource <- acquire
  restore (use resource) `onException` release resource)

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (const after) (const action)

finally :: IO a -> IO b -> IO a
finally action after = bracket_ (pure ()) after action
