-- Contention loses no update and no wake-up, and threads agree on the thunks that they share.
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Data.IORef
import Data.List (foldl', partition)

inParallel :: [IO a] -> IO [a]
inParallel actions = mapM start actions >>= mapM takeMVar
  where
    start action = do
      result <- newEmptyMVar
      _ <- forkIO (action >>= evaluate >>= putMVar result)
      return result

main :: IO ()
main = do
  counter <- newMVar (0 :: Int)
  cell <- newIORef (0 :: Int)
  account <- newTVarIO (0 :: Int)
  _ <- inParallel . replicate 6 . replicateM_ 3000 $ do
    modifyMVar_ counter (return . (+ 1))
    atomicModifyIORef cell (\n -> (n + 1, ()))
    atomically (modifyTVar' account (+ 1))
  (,,) <$> readMVar counter <*> readIORef cell <*> readTVarIO account >>= print

  slot <- newEmptyMVar
  sums <- inParallel $ concat
    [[0 <$ mapM_ (putMVar slot) [1 .. 1000], sum <$> replicateM 1000 (takeMVar slot)] | _ <- "abc"]
  print (sum sums :: Int)

  turn <- newTVarIO (0 :: Int)
  let play side = replicateM_ 300 . atomically $ do
        n <- readTVar turn
        check (n `mod` 3 == side)
        writeTVar turn (n + 1)
  _ <- inParallel (map play [0, 1, 2])
  readTVarIO turn >>= print

  size <- readIORef cell
  let (evens, odds) = partition even (scanl (+) 0 [1 .. 5 * size])
  inParallel [return (foldl' (+) 0 half) | half <- [evens, odds, evens, odds]] >>= print

  -- A killed thread leaves the MVar as it found it, wherever the exception strikes.
  replicateM_ 100 $ do
    victim <- forkIO (forever (modifyMVar_ counter (\n -> yield >> return n)))
    yield
    killThread victim
  readMVar counter >>= print
