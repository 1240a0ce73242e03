-- | Turning values into strings.
module Text.Show (ShowS, Show (..), shows, showChar, showString, showParen, showListWith) where

import Hsjvm.Show (showListWith)
