-- | Directories, and files as wholes. File times are missing, because they need the @time@ package.
module System.Directory
  ( createDirectory, createDirectoryIfMissing, removeDirectory, removeDirectoryRecursive
  , removePathForcibly, renameDirectory, listDirectory, getDirectoryContents
  , getCurrentDirectory, setCurrentDirectory, withCurrentDirectory
  , getHomeDirectory, XdgDirectory (..), getXdgDirectory, XdgDirectoryList (..), getXdgDirectoryList
  , getAppUserDataDirectory, getUserDocumentsDirectory, getTemporaryDirectory
  , removeFile, renameFile, renamePath, copyFile, copyFileWithMetadata, getFileSize
  , canonicalizePath, makeAbsolute, makeRelativeToCurrentDirectory
  , doesPathExist, doesFileExist, doesDirectoryExist
  , findExecutable, findExecutables, findExecutablesInDirectories
  , findFile, findFiles, findFileWith, findFilesWith, exeExtension
  , createFileLink, createDirectoryLink, removeDirectoryLink, pathIsSymbolicLink, isSymbolicLink
  , getSymbolicLinkTarget
  , Permissions, emptyPermissions, readable, writable, executable, searchable
  , setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable
  , getPermissions, setPermissions, copyPermissions
  ) where

import Control.Monad (filterM, unless, when)
import Data.Maybe (fromMaybe, listToMaybe)
import Hsjvm.Cleanup (bracket)
import Hsjvm.IO (IOErrorType (InappropriateType))
import Hsjvm.JavaString
import System.Environment (getEnv, lookupEnv)
import System.FilePath
import System.IO.Error

-- | Calls the runtime with the name of an operation, for its errors, and a path.
on :: (JavaString -> JavaString -> a) -> String -> FilePath -> a
on operation location path = operation (toJavaString location) (toJavaString path)

foreign import runtime "Directories.exists" exists :: JavaString -> IO Bool
foreign import runtime "Directories.isDirectory" isDirectory :: JavaString -> IO Bool
foreign import runtime "Directories.isLink" isLink :: JavaString -> JavaString -> IO Bool
foreign import runtime "Directories.size" size :: JavaString -> JavaString -> IO Int
foreign import runtime "Directories.create" create :: JavaString -> JavaString -> IO ()
foreign import runtime "Directories.remove" remove :: JavaString -> JavaString -> Bool -> IO ()
foreign import runtime "Directories.list" list :: JavaString -> JavaString -> IO [FilePath]
foreign import runtime "Directories.change" change :: JavaString -> JavaString -> IO ()
foreign import runtime "Directories.access" access :: JavaString -> JavaString -> IO Int
foreign import runtime "Directories.setAccess" setAccess :: JavaString -> JavaString -> Int -> IO ()
foreign import runtime "Directories.link" link :: JavaString -> JavaString -> JavaString -> IO ()
foreign import runtime "Directories.rename"
  rename :: JavaString -> JavaString -> JavaString -> IO ()
foreign import runtime "Directories.copy"
  copy :: JavaString -> JavaString -> JavaString -> Bool -> IO ()
foreign import runtime "Directories.linkTarget"
  linkTarget :: JavaString -> JavaString -> IO JavaString
foreign import runtime "Directories.canonical"
  canonical :: JavaString -> JavaString -> IO JavaString

-- * Directories

createDirectory, removeDirectory :: FilePath -> IO ()
createDirectory = on create "createDirectory"
removeDirectory path = on remove "removeDirectory" path True

createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents path = unless (null path) $ do
  let parent = takeDirectory (dropTrailingPathSeparator path)
  parentExists <- doesPathExist parent
  when (withParents && not parentExists && parent /= path) (createDirectoryIfMissing True parent)
  createDirectory path `catchIOError` \e -> doesDirectoryExist path >>= (`unless` ioError e)

removeDirectoryRecursive, removePathForcibly :: FilePath -> IO ()
removeDirectoryRecursive path = do
  real <- isRealDirectory "removeDirectoryRecursive" path
  unless real (refuse "removeDirectoryRecursive" path "not a directory")
  removeTree (\_ -> pure ()) path
removePathForcibly path =
  removeTree unlock path `catchIOError` \e -> unless (isDoesNotExistError e) (ioError e)
  where
    unlock folder = () <$ tryIOError (on setAccess "removePathForcibly" folder 7)

-- | Does not follow links. The action prepares each directory.
removeTree :: (FilePath -> IO ()) -> FilePath -> IO ()
removeTree prepare path = isRealDirectory "removeDirectoryRecursive" path >>= \real ->
  if not real then removeFile path else do
    prepare path
    listDirectory path >>= mapM_ (removeTree prepare . (path </>))
    removeDirectory path

isRealDirectory :: String -> FilePath -> IO Bool
isRealDirectory location path = (&&) . not <$> on isLink location path <*> doesDirectoryExist path

refuse :: String -> FilePath -> String -> IO a
refuse location path =
  ioError . ioeSetErrorString (mkIOError InappropriateType location Nothing (Just path))

listDirectory, getDirectoryContents :: FilePath -> IO [FilePath]
listDirectory = on list "getDirectoryContents:openDirStream"
getDirectoryContents path = (["..", "."] ++) <$> listDirectory path

getCurrentDirectory :: IO FilePath
getCurrentDirectory = canonicalizePath "."

setCurrentDirectory :: FilePath -> IO ()
setCurrentDirectory = on change "changeWorkingDirectory"

withCurrentDirectory :: FilePath -> IO a -> IO a
withCurrentDirectory path action =
  bracket getCurrentDirectory setCurrentDirectory (\_ -> setCurrentDirectory path >> action)

-- * Standard places

getHomeDirectory, getUserDocumentsDirectory, getTemporaryDirectory :: IO FilePath
getHomeDirectory = getEnv "HOME" `catchIOError` \_ -> pure (property "user.home")
getUserDocumentsDirectory = getHomeDirectory
getTemporaryDirectory = fromMaybe (property "java.io.tmpdir") <$> lookupEnv "TMPDIR"

property :: String -> String
property = fromJavaString . javaProperty . toJavaString

foreign import runtime "Environment.property" javaProperty :: JavaString -> JavaString

getAppUserDataDirectory :: FilePath -> IO FilePath
getAppUserDataDirectory name = (</> ('.' : name)) <$> getHomeDirectory

data XdgDirectory = XdgData | XdgConfig | XdgCache
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectory kind path =
  normalise . (</> path) <$> (lookupEnv variable >>= maybe ((</> usual) <$> getHomeDirectory) pure)
  where
    (variable, usual) = case kind of
      XdgData -> ("XDG_DATA_HOME", ".local/share")
      XdgConfig -> ("XDG_CONFIG_HOME", ".config")
      XdgCache -> ("XDG_CACHE_HOME", ".cache")

data XdgDirectoryList = XdgDataDirs | XdgConfigDirs
  deriving (Eq, Ord, Enum, Bounded, Show, Read)

getXdgDirectoryList :: XdgDirectoryList -> IO [FilePath]
getXdgDirectoryList XdgDataDirs = searchPath "XDG_DATA_DIRS" ["/usr/local/share/", "/usr/share/"]
getXdgDirectoryList XdgConfigDirs = searchPath "XDG_CONFIG_DIRS" ["/etc/xdg"]

searchPath :: String -> [FilePath] -> IO [FilePath]
searchPath variable usual = maybe usual splitSearchPath <$> lookupEnv variable

-- * Files

removeFile :: FilePath -> IO ()
removeFile path = on remove "removeLink" path False

renamePath, renameFile, renameDirectory, copyFile, copyFileWithMetadata
  :: FilePath -> FilePath -> IO ()
renamePath from to = on rename "renamePath:rename" from (toJavaString to)
renameFile from to = do
  real <- isRealDirectory "renameFile" from
  when real (refuse "renameFile" from "is a directory")
  on rename "renameFile:renamePath:rename" from (toJavaString to)
renameDirectory from to = do
  real <- isRealDirectory "renameDirectory" from
  unless real (refuse "renameDirectory" from "not a directory")
  on rename "renameDirectory:renamePath:rename" from (toJavaString to)
copyFile from to = on copy "copyFile" from (toJavaString to) False
copyFileWithMetadata from to = on copy "copyFileWithMetadata" from (toJavaString to) True

getFileSize :: FilePath -> IO Integer
getFileSize path = toInteger <$> on size "getFileSize:getFileStatus" path

canonicalizePath, makeAbsolute, makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
canonicalizePath path = fromJavaString <$> on canonical "canonicalizePath" ("." </> path)
makeAbsolute path = keepEnding . normalise . (</> path) <$> getCurrentDirectory
  where
    keepEnding = if hasTrailingPathSeparator path then id else dropTrailingPathSeparator
makeRelativeToCurrentDirectory path = (`makeRelative` path) <$> getCurrentDirectory

doesPathExist, doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
doesPathExist path = exists (toJavaString path)
doesDirectoryExist path = isDirectory (toJavaString path)
doesFileExist path = (&&) . not <$> doesDirectoryExist path <*> doesPathExist path

-- * Searching

findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFile = findFileWith (\_ -> pure True)

findFiles, findExecutablesInDirectories :: [FilePath] -> String -> IO [FilePath]
findFiles = findFilesWith (\_ -> pure True)
findExecutablesInDirectories = findFilesWith (fmap executable . getPermissions)

findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFileWith test folders name = listToMaybe <$> findFilesWith test folders name

findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
findFilesWith test folders name = filterM doesFileExist candidates >>= filterM test
  where
    candidates = if isAbsolute name then [name] else map (</> name) folders

findExecutable :: String -> IO (Maybe FilePath)
findExecutable name = listToMaybe <$> findExecutables name

findExecutables :: String -> IO [FilePath]
findExecutables name = searchPath "PATH" [] >>= (`findExecutablesInDirectories` name)

exeExtension :: String
exeExtension = ""

-- * Symbolic links

createFileLink, createDirectoryLink :: FilePath -> FilePath -> IO ()
createFileLink target path = on link "createSymbolicLink" target (toJavaString path)
createDirectoryLink = createFileLink

removeDirectoryLink :: FilePath -> IO ()
removeDirectoryLink = removeFile

pathIsSymbolicLink, isSymbolicLink :: FilePath -> IO Bool
pathIsSymbolicLink = on isLink "pathIsSymbolicLink:getSymbolicLinkStatus"
isSymbolicLink = pathIsSymbolicLink

getSymbolicLinkTarget :: FilePath -> IO FilePath
getSymbolicLinkTarget path = fromJavaString <$> on linkTarget "readSymbolicLink" path

-- * Permissions

data Permissions = Permissions {readable, writable, executable, searchable :: Bool}
  deriving (Eq, Ord, Show, Read)

emptyPermissions :: Permissions
emptyPermissions = Permissions False False False False

setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable
  :: Bool -> Permissions -> Permissions
setOwnerReadable allowed permissions = permissions {readable = allowed}
setOwnerWritable allowed permissions = permissions {writable = allowed}
setOwnerExecutable allowed permissions = permissions {executable = allowed}
setOwnerSearchable allowed permissions = permissions {searchable = allowed}

getPermissions :: FilePath -> IO Permissions
getPermissions path = do
  bits <- on access "getPermissions:getFileStatus" path
  folder <- doesDirectoryExist path
  pure (Permissions (bits >= 4) (odd (bits `div` 2)) (odd bits && not folder) (odd bits && folder))

setPermissions :: FilePath -> Permissions -> IO ()
setPermissions path (Permissions reads' writes runs searches) = on setAccess "setPermissions" path
  (weigh 4 reads' + weigh 2 writes + weigh 1 (runs || searches))
  where
    weigh weight allowed = if allowed then weight else 0

copyPermissions :: FilePath -> FilePath -> IO ()
copyPermissions from to = getPermissions from >>= setPermissions to
