{-# LANGUAGE TypeFamilies #-}
module Pack where

import Family

type instance Content Int = Bool

pack :: Bool -> Content Int
pack = id
