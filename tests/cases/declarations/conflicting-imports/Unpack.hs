{-# LANGUAGE TypeFamilies #-}
module Unpack where

import Family

type instance Content Int = String

unpack :: Content Int -> String
unpack = id
