-- | The class of types that can be pretty-printed.
module Text.PrettyPrint.HughesPJClass
  ( Pretty (..), PrettyLevel (..), prettyNormal, prettyShow, prettyParen
  , module Text.PrettyPrint.HughesPJ
  ) where

import Text.PrettyPrint.HughesPJ

-- | How much detail to show.
newtype PrettyLevel = PrettyLevel Int
  deriving (Eq, Ord, Show)

class Pretty a where
  {-# MINIMAL pPrintPrec | pPrint #-}
  pPrintPrec :: PrettyLevel -> Rational -> a -> Doc
  pPrintPrec _ _ = pPrint
  pPrint :: a -> Doc
  pPrint = pPrintPrec prettyNormal 0
  pPrintList :: PrettyLevel -> [a] -> Doc
  pPrintList level = brackets . commas . map (part level)

prettyNormal :: PrettyLevel
prettyNormal = PrettyLevel 0

prettyShow :: Pretty a => a -> String
prettyShow = render . pPrint

prettyParen :: Bool -> Doc -> Doc
prettyParen = maybeParens

part :: Pretty a => PrettyLevel -> a -> Doc
part level = pPrintPrec level 0

commas, tuple :: [Doc] -> Doc
commas = fsep . punctuate comma
tuple = parens . commas

applied :: Pretty a => String -> PrettyLevel -> Rational -> a -> Doc
applied name level precedence a =
  maybeParens (precedence > 10) (text name <+> pPrintPrec level 11 a)

instance Pretty Int where pPrint = int
instance Pretty Integer where pPrint = integer
instance Pretty Float where pPrint = float
instance Pretty Double where pPrint = double
instance Pretty () where pPrint _ = text "()"
instance Pretty Bool where pPrint = text . show
instance Pretty Ordering where pPrint = text . show

instance Pretty Char where
  pPrint = char
  pPrintList _ = text . show

instance Pretty a => Pretty [a] where
  pPrintPrec level _ = pPrintList level

instance Pretty a => Pretty (Maybe a) where
  pPrintPrec level precedence = maybe (text "Nothing") (applied "Just" level precedence)

instance (Pretty a, Pretty b) => Pretty (Either a b) where
  pPrintPrec level precedence =
    either (applied "Left" level precedence) (applied "Right" level precedence)

instance (Pretty a, Pretty b) => Pretty (a, b) where
  pPrintPrec level _ (a, b) = tuple [part level a, part level b]

instance (Pretty a, Pretty b, Pretty c) => Pretty (a, b, c) where
  pPrintPrec level _ (a, b, c) = tuple [part level a, part level b, part level c]

instance (Pretty a, Pretty b, Pretty c, Pretty d) => Pretty (a, b, c, d) where
  pPrintPrec level _ (a, b, c, d) = tuple [part level a, part level b, part level c, part level d]

instance (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e) => Pretty (a, b, c, d, e) where
  pPrintPrec level _ (a, b, c, d, e) =
    tuple [part level a, part level b, part level c, part level d, part level e]

instance
  (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f) =>
  Pretty (a, b, c, d, e, f) where
  pPrintPrec level _ (a, b, c, d, e, f) =
    tuple [part level a, part level b, part level c, part level d, part level e, part level f]

instance
  (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g) =>
  Pretty (a, b, c, d, e, f, g) where
  pPrintPrec level _ (a, b, c, d, e, f, g) = tuple $
    [part level a, part level b, part level c, part level d]
      ++ [part level e, part level f, part level g]

instance
  (Pretty a, Pretty b, Pretty c, Pretty d, Pretty e, Pretty f, Pretty g, Pretty h) =>
  Pretty (a, b, c, d, e, f, g, h) where
  pPrintPrec level _ (a, b, c, d, e, f, g, h) = tuple $
    [part level a, part level b, part level c, part level d]
      ++ [part level e, part level f, part level g, part level h]
