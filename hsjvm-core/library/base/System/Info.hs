-- | The machine that the program runs on, and the compiler whose library this one follows.
module System.Info (os, arch, compilerName, compilerVersion, fullCompilerVersion) where

import Data.Char (toLower)
import Data.Version (Version, makeVersion)
import Hsjvm.JavaString

os, arch, compilerName :: String
os = case takeWhile (/= ' ') (property "os.name") of
  "windows" -> "mingw32"
  "mac" -> "darwin"
  other -> other
arch = case property "os.arch" of
  "amd64" -> "x86_64"
  other -> other
compilerName = "hsjvm"

compilerVersion, fullCompilerVersion :: Version
compilerVersion = makeVersion [9, 0]
fullCompilerVersion = makeVersion [9, 0, 2]

property :: String -> String
property = map toLower . fromJavaString . javaProperty . toJavaString

foreign import runtime "Environment.property" javaProperty :: JavaString -> JavaString
