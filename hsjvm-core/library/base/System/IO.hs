-- | Files and handles.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
  , withFile, openFile, IOMode (..), hClose, readFile, readFile', writeFile, appendFile
  , hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode (..), hSetBuffering, hGetBuffering, hFlush
  , hGetPosn, hSetPosn, HandlePosn, hSeek, SeekMode (..), hTell
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable
  , hIsTerminalDevice, hSetEcho, hGetEcho, hShow
  , hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead, hGetContents, hGetContents'
  , hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents'
  , readIO, readLn, withBinaryFile, openBinaryFile, hSetBinaryMode
  , openTempFile, openBinaryTempFile, openTempFileWithDefaultPermissions
  , openBinaryTempFileWithDefaultPermissions
  , hSetEncoding, hGetEncoding, TextEncoding, latin1, utf8, utf8_bom, utf16, utf16le, utf16be
  , utf32, utf32le, utf32be, localeEncoding, char8, mkTextEncoding
  , hSetNewlineMode, Newline (..), nativeNewline, NewlineMode (..)
  , noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Hsjvm.Base (andInt, evaluate, ord, unsafeChr)
import Hsjvm.Char (isAsciiLower)
import Hsjvm.Cleanup (bracket)
import Hsjvm.IO
import Hsjvm.Ix (Ix)
import Hsjvm.JavaString
import Hsjvm.ST (fixIO)

-- * Opening files

deriving instance Eq IOMode
deriving instance Ord IOMode
deriving instance Enum IOMode
deriving instance Ix IOMode
deriving instance Show IOMode
deriving instance Read IOMode

openBinaryFile :: FilePath -> IOMode -> IO Handle
openBinaryFile path mode = openHandle (toJavaString path) (fromEnum mode) True

withFile, withBinaryFile :: FilePath -> IOMode -> (Handle -> IO r) -> IO r
withFile path mode = bracket (openFile path mode) hClose
withBinaryFile path mode = bracket (openBinaryFile path mode) hClose

openTempFile, openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile = openTemporary openFile True
openBinaryTempFile = openTemporary openBinaryFile True

openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = openTemporary openFile False
openBinaryTempFileWithDefaultPermissions = openTemporary openBinaryFile False

openTemporary
  :: (FilePath -> IOMode -> IO Handle) -> Bool -> FilePath -> String -> IO (FilePath, Handle)
openTemporary open private folder template
  | '/' `elem` template =
      fail $ "openTempFile': Template string must not contain path separator characters: "
        ++ template
  | otherwise = processId >>= \process -> attempt process 0
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (back, '.' : front) -> (reverse front, '.' : reverse back)
      _ -> (template, "")
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"
    attempt process (serial :: Int) = do
      let path = prefix ++ stem ++ show process ++ "-" ++ show serial ++ extension
      created <- createNew (toJavaString path) private
      if created then (path,) <$> open path ReadWriteMode else attempt process (serial + 1)

foreign import runtime "Files.createNew" createNew :: JavaString -> Bool -> IO Bool
foreign import runtime "Environment.processId" processId :: IO Int

-- * Reading and writing

hPrint :: Show a => Handle -> a -> IO ()
hPrint handle x = hPutStrLn handle (show x)

hGetContents' :: Handle -> IO String
hGetContents' handle = hGetContents handle >>= \text -> text <$ evaluate (length text)

getContents' :: IO String
getContents' = hGetContents' stdin

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

isEOF :: IO Bool
isEOF = hIsEOF stdin

hReady :: Handle -> IO Bool
hReady handle = hWaitForInput handle 0

-- | The JVM cannot wait for a stream without reading it, so this polls.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle milliseconds
  | milliseconds < 0 = True <$ hLookAhead handle
  | otherwise = isReady handle >>= \ready ->
      if ready || milliseconds == 0
        then pure ready
        else delay (1000 * pause) >> hWaitForInput handle (milliseconds - pause)
  where
    pause = min 5 milliseconds

foreign import runtime "Input.isEnd" hIsEOF :: Handle -> IO Bool
foreign import runtime "Input.lookAhead" hLookAhead :: Handle -> IO Char
foreign import runtime "Input.isReady" isReady :: Handle -> IO Bool
foreign import runtime "Threads.delay" delay :: Int -> IO ()

-- * Buffering

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Show, Read)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle mode = case mode of
  NoBuffering -> setBuffering handle 0
  LineBuffering -> setBuffering handle (-1)
  BlockBuffering Nothing -> setBuffering handle (-2)
  BlockBuffering (Just size)
    | size > 0 -> setBuffering handle size
    | otherwise ->
        ioError (IOError (Just handle) InvalidArgument "hSetBuffering" text Nothing Nothing)
    where
      text = "illegal buffer size " ++ showsPrec 9 size ""

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = decode <$> buffering handle
  where
    decode 0 = NoBuffering
    decode (-1) = LineBuffering
    decode (-2) = BlockBuffering Nothing
    decode size = BlockBuffering (Just size)

foreign import runtime "Handle.flush" hFlush :: Handle -> IO ()
foreign import runtime "Files.buffering" buffering :: Handle -> IO Int
foreign import runtime "Files.setBuffering" setBuffering :: Handle -> Int -> IO ()

-- * Positions and sizes

data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Ix, Show, Read)

data HandlePosn = HandlePosn Handle Integer
  deriving (Eq)

instance Show HandlePosn where
  show (HandlePosn handle offset) = show handle ++ " at position " ++ show offset

hSeek :: Handle -> SeekMode -> Integer -> IO ()
hSeek handle mode offset = seek handle (fromEnum mode) (fromInteger offset)

hTell, hFileSize :: Handle -> IO Integer
hTell handle = toInteger <$> position handle
hFileSize handle = toInteger <$> fileSize handle

hSetFileSize :: Handle -> Integer -> IO ()
hSetFileSize handle size = resize handle (fromInteger size)

hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = HandlePosn handle <$> hTell handle

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle offset) = hSeek handle AbsoluteSeek offset

foreign import runtime "Files.seek" seek :: Handle -> Int -> Int -> IO ()
foreign import runtime "Files.position" position :: Handle -> IO Int
foreign import runtime "Files.size" fileSize :: Handle -> IO Int
foreign import runtime "Files.resize" resize :: Handle -> Int -> IO ()

-- * Properties

hIsOpen, hIsClosed, hGetEcho :: Handle -> IO Bool
hIsOpen handle = (== 0) <$> handleState handle
hIsClosed handle = (== 2) <$> handleState handle
hGetEcho = hIsTerminalDevice

-- | The JVM cannot configure a terminal, so this has no effect.
hSetEcho :: Handle -> Bool -> IO ()
hSetEcho _ _ = pure ()

hShow :: Handle -> IO String
hShow handle = handleState handle >>= \state -> case state of
  0 -> do
    access <- describeAccess <$> hIsReadable handle <*> hIsWritable handle
    mode <- hGetBuffering handle
    pure (concat ["{loc=", name, ",type=", access, ",buffering=", describeMode mode, "}"])
  1 -> pure "{semi-closed}"
  _ -> pure "{closed}"
  where
    name = fromJavaString (handleName handle)
    describeAccess True True = "read-write"
    describeAccess readable _ = if readable then "readable" else "writable"
    describeMode NoBuffering = "none"
    describeMode LineBuffering = "line"
    describeMode (BlockBuffering size) = "block (" ++ maybe "2048" show size ++ ")"

foreign import runtime "Files.state" handleState :: Handle -> IO Int
foreign import runtime "Files.isReadable" hIsReadable :: Handle -> IO Bool
foreign import runtime "Files.isWritable" hIsWritable :: Handle -> IO Bool
foreign import runtime "Files.isSeekable" hIsSeekable :: Handle -> IO Bool
foreign import runtime "Handle.isTerminal" hIsTerminalDevice :: Handle -> IO Bool

-- * Encodings

-- | Its number in the runtime's @Encodings@, and its name.
data TextEncoding = TextEncoding !Int String

instance Show TextEncoding where
  show (TextEncoding _ name) = name

utf8, latin1, char8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le :: TextEncoding
utf8 = TextEncoding 0 "UTF-8"
latin1 = TextEncoding 1 "ISO-8859-1"
char8 = TextEncoding 2 "ISO-8859-1"
utf8_bom = TextEncoding 4 "UTF-8BOM"
utf16 = TextEncoding 5 "UTF-16"
utf16be = TextEncoding 6 "UTF-16BE"
utf16le = TextEncoding 7 "UTF16-LE"
utf32 = TextEncoding 8 "UTF-32"
utf32be = TextEncoding 9 "UTF-32BE"
utf32le = TextEncoding 10 "UTF-32LE"

-- | UTF-8, whatever the locale.
localeEncoding :: TextEncoding
localeEncoding = utf8

encodings :: [TextEncoding]
encodings = [utf8, latin1, char8, utf8_bom, utf16, utf16be, utf16le, utf32, utf32be, utf32le]

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe (ioError unknown) pure (lookup (simplified name) known)
  where
    known = ("LATIN1", latin1) : [(simplified (show encoding), encoding) | encoding <- encodings]
    simplified text = [upper c | c <- takeWhile (/= '/') text, c /= '-']
    upper c = if isAsciiLower c then unsafeChr (andInt (ord c) 0x5F) else c
    unknown =
      IOError Nothing NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing Nothing

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle (TextEncoding number _) = setEncoding handle number

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle = (`lookup` numbered) <$> encodingNumber handle
  where
    numbered = [(number, encoding) | encoding@(TextEncoding number _) <- encodings]

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle binary = do
  setEncoding handle (if binary then 3 else 0)
  hSetNewlineMode handle noNewlineTranslation

foreign import runtime "Files.encoding" encodingNumber :: Handle -> IO Int
foreign import runtime "Files.setEncoding" setEncoding :: Handle -> Int -> IO ()

-- * Line endings

data Newline = LF | CRLF
  deriving (Eq, Ord, Show, Read)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Show, Read)

nativeNewline :: Newline
nativeNewline = LF

noNewlineTranslation, universalNewlineMode, nativeNewlineMode :: NewlineMode
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF nativeNewline
nativeNewlineMode = NewlineMode nativeNewline nativeNewline

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode handle (NewlineMode input output) =
  setNewlines handle (input == CRLF) (output == CRLF)

foreign import runtime "Files.setNewlines" setNewlines :: Handle -> Bool -> Bool -> IO ()
