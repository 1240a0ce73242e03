-- Freezing and thawing arrays, nested transactions, semaphores and lazy state threads.
{-# LANGUAGE FlexibleContexts #-}
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import qualified Control.Monad.ST.Lazy as Lazy
import Data.Array.IO
import Data.Array.Unboxed
import Data.IORef
import Data.Int
import qualified Data.STRef.Lazy as Lazy
import Data.Word
import System.IO.Unsafe

roundTrip :: (IArray UArray e, MArray IOUArray e IO, Show e) => e -> e -> IO ()
roundTrip x y = do
  original <- unboxed x
  frozen <- freeze original
  writeArray original 1 y
  boxed <- freeze original
  again <- thaw frozen
  writeArray (again `asTypeOf` original) 0 y
  elements <- getElems again
  print (packed frozen, boxed `asTypeOf` lazy x, elements)
  where
    unboxed :: MArray IOUArray e IO => e -> IO (IOUArray Int e)
    unboxed = newArray (0, 1)
    packed :: UArray Int e -> UArray Int e
    packed = id
    lazy :: e -> Array Int e
    lazy _ = undefined

-- The local function is generalised over a constraint that only the signature can satisfy.
ends :: IArray UArray e => UArray Int e -> (e, e)
ends xs = (at fst, at snd) where at side = xs ! side (bounds xs)

inParallel actions = mapM start actions >>= mapM_ takeMVar
  where
    start action = newEmptyMVar >>= \done -> done <$ forkFinally action (\_ -> putMVar done ())

main = do
  roundTrip True False >> roundTrip 'a' '\x1F600' >> roundTrip (0.5 :: Float) (-1)
  roundTrip minBound (maxBound :: Int8) >> roundTrip 1 (maxBound :: Word8)
  roundTrip 1 (maxBound :: Word16) >> roundTrip 1 (maxBound :: Word32) >> roundTrip 1 (maxBound :: Word64)
  print (ends (listArray (1, 3) "abc"))

  vars <- replicateM 40 (newTVarIO (0 :: Int))
  let bump = mapM_ (`modifyTVar'` (+ 1)) vars
      total = sum <$> mapM readTVar vars
  atomically (bump >> ((bump >> retry) `orElse` total)) >>= print
  atomically ((bump >> throwSTM Overflow) `catchSTM` \e -> const total (e :: ArithException)) >>= print
  atomically ((retry `catchSTM` \(SomeException _) -> pure "caught") `orElse` pure "retried") >>= print
  torn <- newTVarIO False
  inParallel (replicate 4 (replicateM_ 200 (atomically (bump >> total >>= \n -> when (n `mod` 40 /= 0) (writeTVar torn True)))))
  atomically ((,) <$> total <*> readTVar torn) >>= print

  counter <- newIORef (0 :: Int)
  inParallel (replicate 4 (replicateM_ 2000 (atomicModifyIORef' counter (\n -> (n + 1, ())))))
  semaphore <- newQSemN 3
  inParallel (replicate 4 (replicateM_ 200 (bracket_ (waitQSemN semaphore 2) (signalQSemN semaphore 2) (modifyIORef' counter (+ 1)))))
  readIORef counter >>= print

  let next = unsafeInterleaveIO (atomicModifyIORef counter (\n -> (n + 1, n)))
  replicateM 3 next >>= print . reverse
  print (take 4 (Lazy.runST (Lazy.newSTRef 1 >>= \ref -> sequence (repeat (Lazy.modifySTRef ref (* 2) >> Lazy.readSTRef ref)))))
