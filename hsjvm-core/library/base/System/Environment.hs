-- | The program's arguments and environment variables.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, getEnv, lookupEnv, setEnv, unsetEnv
  , withArgs, withProgName, getEnvironment
  ) where

import Hsjvm.Cleanup (bracket)
import Hsjvm.IO (IOErrorType (..), IOException (..))
import Hsjvm.JavaString

foreign import runtime "Environment.arguments" getArgs :: IO [String]
foreign import runtime "Environment.setArguments" setArgs :: [String] -> IO ()
foreign import runtime "Environment.bindings" bindings :: IO [String]
foreign import runtime "Environment.lookup" values :: JavaString -> IO [String]
foreign import runtime "Environment.set" setVariable :: JavaString -> JavaString -> IO ()
foreign import runtime "Program.name" programName :: IO JavaString
foreign import runtime "Program.setName" setProgramName :: JavaString -> IO ()
foreign import runtime "Program.path" programPath :: IO JavaString

getProgName :: IO String
getProgName = fromJavaString <$> programName

-- | The path of the jar.
getExecutablePath :: IO FilePath
getExecutablePath = fromJavaString <$> programPath

withArgs :: [String] -> IO a -> IO a
withArgs arguments action = bracket getArgs setArgs (\_ -> setArgs arguments >> action)

withProgName :: String -> IO a -> IO a
withProgName name action =
  bracket programName setProgramName (\_ -> setProgramName (toJavaString name) >> action)

lookupEnv :: String -> IO (Maybe String)
lookupEnv name = foldr (\value _ -> Just value) Nothing <$> values (toJavaString name)

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) pure
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" Nothing (Just name)

setEnv :: String -> String -> IO ()
setEnv = assign "setEnv"

unsetEnv :: String -> IO ()
unsetEnv name = assign "unsetEnv" name ""

assign :: String -> String -> String -> IO ()
assign location name value
  | null name || '=' `elem` name =
      ioError (IOError Nothing InvalidArgument location "Invalid argument" Nothing Nothing)
  | otherwise = setVariable (toJavaString name) (toJavaString value)

getEnvironment :: IO [(String, String)]
getEnvironment = map (fmap (drop 1) . break (== '=')) <$> bindings
