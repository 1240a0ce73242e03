{-# LANGUAGE NoImplicitPrelude #-}

-- | Handles and their errors: as much as the Prelude needs.
module Hsjvm.IO where

import Hsjvm.Base
import Hsjvm.Functors
import Hsjvm.JavaString
import Hsjvm.List (nullList)
import Hsjvm.Read
import Hsjvm.Show

type FilePath = String

unsafePerformIO :: IO a -> a
unsafePerformIO action = runIO action
{-# NOINLINE unsafePerformIO #-}

-- | The thunk depends on the result of 'opaquely', so each run of the action makes a new one.
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = opaquely action >>= \fresh -> pure (runIO fresh)

foreign import runtime "Identities.pass" opaquely :: a -> IO a

-- | Whether two values, once evaluated, are one object.
sameObject :: a -> a -> Bool
sameObject x y = sameOpaque (reinterpret x) (reinterpret y)

foreign import runtime "Identities.same" sameOpaque :: Opaque -> Opaque -> Bool

-- * Errors

type IOError = IOException

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_errno :: Maybe Int
  , ioe_filename :: Maybe FilePath
  }
  deriving (Eq)

-- | The runtime's @IoFailure@ relies on the order.
data IOErrorType
  = AlreadyExists
  | NoSuchThing
  | ResourceBusy
  | ResourceExhausted
  | EOF
  | IllegalOperation
  | PermissionDenied
  | UserError
  | UnsatisfiedConstraints
  | SystemError
  | ProtocolError
  | OtherError
  | InvalidArgument
  | InappropriateType
  | HardwareFault
  | UnsupportedOperation
  | TimeExpired
  | ResourceVanished
  | Interrupted
  deriving (Eq)

instance Show IOErrorType where
  showsPrec _ kind = prependJavaString (errorTypeName (tagOf kind))

instance Show IOException where
  showsPrec _ (IOError handle kind location description _ file) =
    subject . unlessEmpty "" location ": " . shows kind . unlessEmpty " (" description ")"
    where
      subject = case (file, handle) of
        (Just path, _) -> showString path . showString ": "
        (_, Just open) -> shows open . showString ": "
        _ -> id
      unlessEmpty before text after rest =
        if nullList text then rest else before ++ text ++ after ++ rest

foreign import runtime "IoFailure.kindName" errorTypeName :: Int -> JavaString

ioError :: IOError -> IO a
ioError problem = raiseIO (Failure (IOFailed (reinterpret problem)) (show problem))

userError :: String -> IOError
userError description = IOError Nothing UserError "" description Nothing Nothing

instance MonadFail IO where
  fail description = ioError (userError description)

-- * Handles

data Handle

instance Eq Handle where
  (==) = sameObject

instance Show Handle where
  showsPrec _ handle rest
    | handle == stdin || handle == stdout || handle == stderr = name rest
    | otherwise = "{handle: " ++ name ('}' : rest)
    where
      name = prependJavaString (handleName handle)

-- | Its instances are in "System.IO".
data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode

foreign import runtime "Handle.stdin" stdin :: Handle
foreign import runtime "Handle.stdout" stdout :: Handle
foreign import runtime "Handle.stderr" stderr :: Handle
foreign import runtime "Handle.name" handleName :: Handle -> JavaString
foreign import runtime "Handle.putChar" hPutChar :: Handle -> Char -> IO ()
foreign import runtime "Handle.putString" putString :: Handle -> String -> Bool -> IO ()
foreign import runtime "Input.getChar" hGetChar :: Handle -> IO Char
foreign import runtime "Input.getLine" hGetLine :: Handle -> IO String
foreign import runtime "Input.semiClose" semiClose :: Handle -> IO ()
foreign import runtime "Input.getChunk" getChunk :: Handle -> rest -> IO String
foreign import runtime "Files.open" openHandle :: JavaString -> Int -> Bool -> IO Handle
foreign import runtime "Files.close" hClose :: Handle -> IO ()

hPutStr, hPutStrLn :: Handle -> String -> IO ()
hPutStr handle string = putString handle string False
hPutStrLn handle string = putString handle string True

hGetContents :: Handle -> IO String
hGetContents handle = semiClose handle >> lazily
  where
    lazily = unsafeInterleaveIO (lazily >>= getChunk handle)

openFile :: FilePath -> IOMode -> IO Handle
openFile path mode = openHandle (toJavaString path) (tagOf mode) False

-- * The Prelude's operations

putChar :: Char -> IO ()
putChar c = hPutChar stdout c

putStr, putStrLn :: String -> IO ()
putStr string = hPutStr stdout string
putStrLn string = hPutStrLn stdout string

print :: Show a => a -> IO ()
print x = putStrLn (show x)

getChar :: IO Char
getChar = hGetChar stdin

getLine, getContents :: IO String
getLine = hGetLine stdin
getContents = hGetContents stdin

interact :: (String -> String) -> IO ()
interact respond = getContents >>= \input -> putStr (respond input)

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

writeFile, appendFile :: FilePath -> String -> IO ()
writeFile path string = openFile path WriteMode >>= \handle -> putAndClose handle string
appendFile path string = openFile path AppendMode >>= \handle -> putAndClose handle string

-- In Java, because the closure that a Haskell handler needs would hold on to the whole string.
foreign import runtime "Files.putAndClose" putLazily :: Handle -> string -> IO ()

putAndClose :: Handle -> String -> IO ()
putAndClose handle string = putLazily handle string

readIO :: Read a => String -> IO a
readIO input = case readEither input of
  Right x -> pure x
  Left "Prelude.read: no parse" -> fail "Prelude.readIO: no parse"
  Left _ -> fail "Prelude.readIO: ambiguous parse"

readLn :: Read a => IO a
readLn = getLine >>= readIO
