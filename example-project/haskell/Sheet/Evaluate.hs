-- | Gives every cell its value, calculating each once and noticing cycles.
module Sheet.Evaluate (Value (..), Fault (..), evaluate) where

import Control.Monad.Except (ExceptT (..), liftEither, runExceptT, throwError)
import Control.Monad.State.Strict (State, execState, gets, modify')
import Data.List (genericLength)
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Sheet.Address (Address, rectangle)
import Sheet.Formula

data Value = Amount Rational | Text String

data Fault = Cycle | DivisionByZero | NotANumber | UnknownFunction | Syntax

type Results = Map Address (Either Fault Value)

type Calculation = ExceptT Fault (State Results)

evaluate :: Map Address Cell -> Results
evaluate cells = execState (mapM_ (runExceptT . valueAt) (Map.keys cells)) Map.empty
  where
    -- While a cell is being calculated, its result is 'Cycle': only a cycle can read it then.
    valueAt :: Address -> Calculation Value
    valueAt place = ExceptT (gets (Map.lookup place) >>= maybe calculate pure)
      where
        calculate = do
          modify' (Map.insert place (Left Cycle))
          result <- runExceptT (contents (Map.findWithDefault (Label "") place cells))
          result <$ modify' (Map.insert place result)

    contents (Label text) = pure (Text text)
    contents (Formula formula) = Amount <$> amount formula
    contents Malformed = throwError Syntax

    amount (Number value) = pure value
    amount (Reference place) = valueAt place >>= liftEither . asAmount
    amount (Binary operator a b) = liftEither =<< apply operator <$> amount a <*> amount b
    amount (Call name arguments) = liftEither . call name . concat =<< mapM amounts arguments

    -- A range skips its labels, so that it can span a heading.
    amounts (Single formula) = pure <$> amount formula
    amounts (Range from to) = do
      values <- mapM valueAt (filter (rectangle from to) (Map.keys cells))
      pure [value | Amount value <- values]

asAmount :: Value -> Either Fault Rational
asAmount (Amount value) = Right value
asAmount (Text "") = Right 0
asAmount (Text _) = Left NotANumber

apply :: Operator -> Rational -> Rational -> Either Fault Rational
apply Add a b = Right (a + b)
apply Subtract a b = Right (a - b)
apply Multiply a b = Right (a * b)
apply Divide _ 0 = Left DivisionByZero
apply Divide a b = Right (a / b)

call :: String -> [Rational] -> Either Fault Rational
call "SUM" values = Right (sum values)
call "COUNT" values = Right (genericLength values)
call "AVERAGE" values = apply Divide (sum values) (genericLength values)
call "MIN" values = Right (if null values then 0 else minimum values)
call "MAX" values = Right (if null values then 0 else maximum values)
call "ROUND" [value, places] = Right (fromInteger (round (value * scale)) / scale)
  where
    scale = 10 ^^ (truncate places :: Int)
call _ _ = Left UnknownFunction
