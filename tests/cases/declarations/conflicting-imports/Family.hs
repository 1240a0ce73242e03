{-# LANGUAGE TypeFamilies #-}
module Family where

type family Content a
