-- Masking, interruptible operations, deadlock and loops.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import System.IO.Unsafe (unsafePerformIO)
import System.Timeout

attempt :: String -> IO () -> IO ()
attempt label action = do
  outcome <- try action
  putStrLn (label ++ ": " ++ either (\e -> show (e :: SomeException)) (const "returned") outcome)

-- Kills a thread once it has called the action that it is given, and reports how it ended.
killed :: String -> (IO () -> IO ()) -> IO ()
killed label body = do
  ready <- newEmptyMVar
  done <- newEmptyMVar
  thread <- forkFinally (body (putMVar ready ())) (putMVar done)
  takeMVar ready
  killThread thread
  attempt label (takeMVar done >>= either throwIO return)

zero :: Int
zero = unsafePerformIO (return 0)
{-# NOINLINE zero #-}

main :: IO ()
main = do
  gate <- newEmptyMVar
  killed "masked but blocked" $ \ready -> mask_ (ready >> takeMVar gate)
  killed "uninterruptible" $ \ready -> do
    uninterruptibleMask_ (ready >> threadDelay 30000 >> putStrLn "slept on")
    takeMVar gate
  killed "in a transaction" $ \ready -> do
    flag <- newTVarIO False
    ready >> atomically (readTVar flag >>= check) `finally` atomically (writeTVar flag True)
  tryPutMVar gate () >>= print
  attempt "to oneself" (uninterruptibleMask_ (myThreadId >>= (`throwTo` Overflow)))
  mask_ (newEmptyMVar >>= \state -> forkIO (getMaskingState >>= putMVar state) >> takeMVar state)
    >>= print
  (throwIO Underflow `catch` \e -> const getMaskingState (e :: ArithException)) >>= print
  getMaskingState >>= print
  timeout 20000 (timeout 10000000 (threadDelay 10000000)) >>= print
  timeout 10000000 (timeout 20000 (evaluate (length (show (product [1 .. 10 ^ 9]))))) >>= print
  attempt "loop" (void (evaluate (let x = zero + y; y = x * 2 + zero in x + y)))
  attempt "deadlock" (newEmptyMVar >>= takeMVar)
  attempt "stuck transaction" (atomically retry)
