-- | Calculates the formulas in a CSV file, and prints the sheet as a table.
module Main (main) where

import Sheet (calculate)
import System.Environment (getArgs)
import System.Exit (die)

main :: IO ()
main = do
  arguments <- getArgs
  text <- case arguments of
    [] -> getContents
    [path] -> readFile path
    _ -> die "usage: app [FILE.csv]"
  either die putStr (calculate text)
