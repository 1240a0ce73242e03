-- | Operations on the text of POSIX file paths. None looks at the file system.
module System.FilePath.Posix
  ( FilePath
    -- * Separators
  , pathSeparator, pathSeparators, isPathSeparator, searchPathSeparator, isSearchPathSeparator
  , extSeparator, isExtSeparator, splitSearchPath, getSearchPath
    -- * Extensions
  , splitExtension, takeExtension, replaceExtension, (-<.>), dropExtension, addExtension
  , hasExtension, (<.>), splitExtensions, dropExtensions, takeExtensions, replaceExtensions
  , isExtensionOf, stripExtension
    -- * Files and directories
  , splitFileName, takeFileName, replaceFileName, dropFileName, takeBaseName, replaceBaseName
  , takeDirectory, replaceDirectory, combine, (</>), splitPath, joinPath, splitDirectories
    -- * The root
  , splitDrive, joinDrive, takeDrive, hasDrive, dropDrive, isDrive
    -- * Trailing slashes
  , hasTrailingPathSeparator, addTrailingPathSeparator, dropTrailingPathSeparator
    -- * Whole paths
  , normalise, equalFilePath, makeRelative, isRelative, isAbsolute, isValid, makeValid
  ) where

import Data.List (dropWhileEnd, intercalate, isPrefixOf, isSuffixOf, stripPrefix)
import System.Environment (getEnv)

infixr 7 <.>, -<.>
infixr 5 </>

pathSeparator, searchPathSeparator, extSeparator :: Char
pathSeparator = '/'
searchPathSeparator = ':'
extSeparator = '.'

pathSeparators :: [Char]
pathSeparators = [pathSeparator]

isPathSeparator, isSearchPathSeparator, isExtSeparator :: Char -> Bool
isPathSeparator = (== pathSeparator)
isSearchPathSeparator = (== searchPathSeparator)
isExtSeparator = (== extSeparator)

splitSearchPath :: String -> [FilePath]
splitSearchPath paths = (if null path then "." else path) : others
  where
    (path, rest) = break isSearchPathSeparator paths
    others = if null rest then [] else splitSearchPath (drop 1 rest)

getSearchPath :: IO [FilePath]
getSearchPath = splitSearchPath <$> getEnv "PATH"

-- | Cuts after the last occurrence of a character, or at the start.
cutAfterLast :: Char -> String -> (String, String)
cutAfterLast c s = splitAt (length (dropWhileEnd (/= c) s)) s

splitExtension, splitExtensions, splitFileName, splitDrive :: FilePath -> (String, String)
splitExtension path = case cutAfterLast '.' path of
  (stem@(_ : _), extension) | '/' `notElem` extension -> (init stem, '.' : extension)
  _ -> (path, "")
splitExtensions path = (directory ++ stem, extensions)
  where
    (directory, name) = cutAfterLast '/' path
    (stem, extensions) = break isExtSeparator name
splitFileName path = case cutAfterLast '/' path of
  ("", name) -> ("./", name)
  parts -> parts
splitDrive = span isPathSeparator

takeExtension, takeExtensions, takeFileName, takeBaseName, takeDrive :: FilePath -> String
takeExtension = snd . splitExtension
takeExtensions = snd . splitExtensions
takeFileName = snd . splitFileName
takeBaseName = dropExtension . takeFileName
takeDrive = fst . splitDrive

dropExtension, dropExtensions, dropFileName, dropDrive, takeDirectory :: FilePath -> FilePath
dropExtension = fst . splitExtension
dropExtensions = fst . splitExtensions
dropFileName = fst . splitFileName
dropDrive = snd . splitDrive
takeDirectory = dropTrailingPathSeparator . dropFileName

addExtension, (<.>), replaceExtension, (-<.>), replaceExtensions :: FilePath -> String -> FilePath
addExtension path extension = path ++ dotted extension
(<.>) = addExtension
replaceExtension = addExtension . dropExtension
(-<.>) = replaceExtension
replaceExtensions = addExtension . dropExtensions

dotted :: String -> String
dotted (c : rest) | c /= '.' = '.' : c : rest
dotted extension = extension

isExtensionOf :: String -> FilePath -> Bool
isExtensionOf extension path = wanted `isSuffixOf` takeExtensions path
  where
    wanted = if null extension then "." else dotted extension

stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension extension path = reverse <$> stripPrefix (reverse (dotted extension)) (reverse path)

replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
replaceFileName path name = fst (cutAfterLast '/' path) </> name
replaceBaseName path base = joinDrive (fst (cutAfterLast '/' path)) (base <.> takeExtension path)
replaceDirectory path directory = joinDrive directory (takeFileName path)

combine, (</>), joinDrive :: FilePath -> FilePath -> FilePath
combine directory path = if isAbsolute path then path else joinDrive directory path
(</>) = combine
joinDrive front back
  | null front || null back = front ++ back
  | otherwise = addTrailingPathSeparator front ++ back

splitPath, splitDirectories :: FilePath -> [FilePath]
splitPath "" = []
splitPath path = (name ++ slashes) : splitPath rest
  where
    (name, afterName) = break isPathSeparator path
    (slashes, rest) = span isPathSeparator afterName
splitDirectories = map dropTrailingPathSeparator . splitPath

joinPath :: [FilePath] -> FilePath
joinPath = foldr combine ""

hasExtension, hasDrive, isDrive, hasTrailingPathSeparator :: FilePath -> Bool
hasExtension = any isExtSeparator . takeFileName
hasDrive = isAbsolute
isDrive path = not (null path) && all isPathSeparator path
hasTrailingPathSeparator = isSuffixOf "/"

isRelative, isAbsolute, isValid :: FilePath -> Bool
isRelative = not . isAbsolute
isAbsolute = isPrefixOf "/"
isValid path = not (null path) && '\0' `notElem` path

addTrailingPathSeparator, dropTrailingPathSeparator, normalise, makeValid :: FilePath -> FilePath
addTrailingPathSeparator path = if hasTrailingPathSeparator path then path else path ++ "/"
dropTrailingPathSeparator path = if isDrive path then path else dropWhileEnd isPathSeparator path
normalise path = if namesDirectory then addTrailingPathSeparator tidy else tidy
  where
    names = intercalate "/" (filter (/= ".") (splitDirectories (dropDrive path)))
    tidy
      | isAbsolute path = '/' : names
      | otherwise = if null names then "." else names
    namesDirectory = any (`isSuffixOf` path) ["/", "/."]
makeValid path = if null path then "_" else map (\c -> if c == '\0' then '_' else c) path

equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath a b = canonical a == canonical b
  where
    canonical = dropTrailingPathSeparator . normalise

-- | Gives the path unchanged unless it lies within the root.
makeRelative :: FilePath -> FilePath -> FilePath
makeRelative root path
  | equalFilePath root path = "."
  | takeDrive root /= takeDrive path = path
  | otherwise = go (dropDrive root) (dropDrive path)
  where
    go "" rest = dropDrive rest
    go outer inner
      | (a, outer') <- component outer, (b, inner') <- component inner, equalFilePath a b =
          go outer' inner'
      | otherwise = path
    component = fmap dropDrive . break isPathSeparator . dropDrive
