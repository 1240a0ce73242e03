{-# LANGUAGE DeriveAnyClass, DeriveGeneric #-}
-- The less common transformers, their lifted instances, merges with effects, and derived NFData.
import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.DeepSeq
import Control.Exception
import Control.Monad.Except
import Control.Monad.Identity
import Control.Monad.State
import Control.Monad.Trans.Accum
import Control.Monad.Trans.Maybe
import qualified Control.Monad.Trans.RWS.CPS as RWS
import Control.Monad.Trans.Select
import qualified Control.Monad.Trans.Writer.CPS as CPS
import Control.Monad.Writer
import Data.Foldable (toList)
import Data.Functor.Reverse
import qualified Data.IntMap as I
import qualified Data.IntMap.Merge.Lazy as I
import Data.List (find)
import qualified Data.Map as M
import qualified Data.Map.Merge.Strict as M
import Data.Maybe (fromMaybe)
import GHC.Generics (Generic)

data Shape = Dot | Path [Int] Shape deriving (Generic, NFData)

main :: IO ()
main = do
  print (MaybeT [Just 1, Nothing], ExceptT (Just (Left 'e' :: Either Char ())), writer (1, "w") :: Writer String Int)
  print (runState (runMaybeT ((modify (+ 1) >> empty) <|> gets show)) 0, runWriter (runExceptT (listen (tell "a") >> throwError 1) :: Writer String (Either Int ())))
  print (take 3 (evalState (mapM (\x -> state (\s -> (s + x, s + x))) [1 ..]) 0), take 4 (execWriter (forever (tell "ab"))))
  print (runAccum (add "x" >> look >>= add >> looks length) "p", runIdentity (runIdentityT (pure 2)))
  print (CPS.execWriter (mapM_ (CPS.tell . Sum) [1 .. 1000000 :: Int]), CPS.runWriter (CPS.tell "a" >> CPS.censor reverse (CPS.listen (CPS.tell "bc"))))
  print (RWS.runRWS (RWS.ask >>= RWS.tell >> RWS.local reverse (RWS.listen (RWS.ask >>= RWS.tell)) >> RWS.modify succ) "ab" 0)
  let choose options = select (\good -> fromMaybe (head options) (find good options))
  print (runSelect (replicateM 3 (choose [1 .. 5])) (\xs -> product xs == 24 && sum xs == 9))
  print (runErrors (failure "a" *> pure 1 <* failure "b"), toList (Reverse "abc"), forwards (traverse (\c -> Backwards ([c], c)) "xyz"))
  let note tag k _ = ([tag, k], Just k)
  print (M.mergeA (M.traverseMaybeMissing (note 0)) M.preserveMissing (M.zipWithAMatched (\k a b -> ([k], a + b))) (M.fromList [(1, 1), (3, 3), (4, 4)]) (M.fromList [(2, 2), (3, 30)]))
  print (I.merge I.dropMissing (I.mapMissing (+)) (I.zipWithMaybeMatched (\_ a b -> find odd [a, b])) (I.fromList [(-1, 2), (0, 2), (5, 1)]) (I.fromList [(-1, 3), (0, 4), (7, 1)]))
  outcome <- try (evaluate (rnf (Path [1] (Path [2, errorWithoutStackTrace "deep"] Dot))))
  print (outcome :: Either ErrorCall ())
