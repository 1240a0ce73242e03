-- | Operations on file paths, in POSIX syntax.
module System.FilePath (module System.FilePath.Posix) where

import System.FilePath.Posix
