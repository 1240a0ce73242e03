-- | The usual part of "Text.PrettyPrint.Annotated.HughesPJ".
module Text.PrettyPrint.Annotated (module Text.PrettyPrint.Annotated.HughesPJ) where

import Text.PrettyPrint.Annotated.HughesPJ hiding
  ( AnnotDetails (..), first, maybeBraces, maybeBrackets, maybeDoubleQuotes, maybeParens
  , maybeQuotes, reduceDoc, renderDecorated, renderDecoratedM, txtPrinter
  )
