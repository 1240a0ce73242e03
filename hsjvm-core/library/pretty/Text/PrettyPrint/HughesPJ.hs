-- | Documents that lay themselves out to fit a page.
module Text.PrettyPrint.HughesPJ
  ( Doc, TextDetails (..), Style (..), Mode (..), ($$), ($+$), (<+>), (<>), braces, brackets, cat
  , char, colon, comma, double, doubleQuotes, empty, equals, fcat, first, float, fsep, fullRender
  , hang, hcat, hsep, int, integer, isEmpty, lbrace, lbrack, lparen, maybeBraces, maybeBrackets
  , maybeDoubleQuotes, maybeParens, maybeQuotes, nest, parens, ptext, punctuate, quotes, rational
  , rbrace, rbrack, reduceDoc, render, renderStyle, rparen, semi, sep, sizedText, space, text, vcat
  , zeroWidthText, style, txtPrinter
  ) where

import Data.Coerce (coerce)
import Data.String (IsString)
import Hsjvm.DeepSeq
import Prelude hiding ((<>))
import Text.PrettyPrint.Annotated.HughesPJ (Mode (..), Style (..), TextDetails (..))
import Text.PrettyPrint.Annotated.HughesPJ qualified as Annotated

infixl 6 <>, <+>
infixl 5 $$, $+$

newtype Doc = Doc (Annotated.Doc ())
  deriving (Eq, Semigroup, Monoid, IsString, NFData)

instance Show Doc where
  showsPrec precedence (Doc doc) = showsPrec precedence doc

($$), ($+$), (<+>), (<>), first :: Doc -> Doc -> Doc
($$) = coerce ((Annotated.$$) @())
($+$) = coerce ((Annotated.$+$) @())
(<+>) = coerce ((Annotated.<+>) @())
(<>) = coerce ((Annotated.<>) @())
first = coerce (Annotated.first @())

braces, brackets, doubleQuotes, parens, quotes, reduceDoc :: Doc -> Doc
braces = coerce (Annotated.braces @())
brackets = coerce (Annotated.brackets @())
doubleQuotes = coerce (Annotated.doubleQuotes @())
parens = coerce (Annotated.parens @())
quotes = coerce (Annotated.quotes @())
reduceDoc = coerce (Annotated.reduceDoc @())

cat, fcat, fsep, hcat, hsep, sep, vcat :: [Doc] -> Doc
cat = coerce (Annotated.cat @())
fcat = coerce (Annotated.fcat @())
fsep = coerce (Annotated.fsep @())
hcat = coerce (Annotated.hcat @())
hsep = coerce (Annotated.hsep @())
sep = coerce (Annotated.sep @())
vcat = coerce (Annotated.vcat @())

char :: Char -> Doc
char = coerce (Annotated.char @())

colon, comma, empty, equals, lbrace, lbrack, lparen, rbrace, rbrack, rparen, semi, space :: Doc
colon = coerce (Annotated.colon @())
comma = coerce (Annotated.comma @())
empty = coerce (Annotated.empty @())
equals = coerce (Annotated.equals @())
lbrace = coerce (Annotated.lbrace @())
lbrack = coerce (Annotated.lbrack @())
lparen = coerce (Annotated.lparen @())
rbrace = coerce (Annotated.rbrace @())
rbrack = coerce (Annotated.rbrack @())
rparen = coerce (Annotated.rparen @())
semi = coerce (Annotated.semi @())
space = coerce (Annotated.space @())

double :: Double -> Doc
double = coerce (Annotated.double @())

float :: Float -> Doc
float = coerce (Annotated.float @())

fullRender :: Mode -> Int -> Float -> (TextDetails -> a -> a) -> a -> Doc -> a
fullRender how width ribbons put end (Doc doc) = Annotated.fullRender how width ribbons put end doc

hang :: Doc -> Int -> Doc -> Doc
hang = coerce (Annotated.hang @())

int :: Int -> Doc
int = coerce (Annotated.int @())

integer :: Integer -> Doc
integer = coerce (Annotated.integer @())

isEmpty :: Doc -> Bool
isEmpty = coerce (Annotated.isEmpty @())

maybeBraces, maybeBrackets, maybeDoubleQuotes, maybeParens, maybeQuotes :: Bool -> Doc -> Doc
maybeBraces = coerce (Annotated.maybeBraces @())
maybeBrackets = coerce (Annotated.maybeBrackets @())
maybeDoubleQuotes = coerce (Annotated.maybeDoubleQuotes @())
maybeParens = coerce (Annotated.maybeParens @())
maybeQuotes = coerce (Annotated.maybeQuotes @())

nest :: Int -> Doc -> Doc
nest = coerce (Annotated.nest @())

ptext, text, zeroWidthText :: String -> Doc
ptext = coerce (Annotated.ptext @())
text = coerce (Annotated.text @())
zeroWidthText = coerce (Annotated.zeroWidthText @())

punctuate :: Doc -> [Doc] -> [Doc]
punctuate = coerce (Annotated.punctuate @())

rational :: Rational -> Doc
rational = coerce (Annotated.rational @())

render :: Doc -> String
render = coerce (Annotated.render @())

renderStyle :: Style -> Doc -> String
renderStyle = coerce (Annotated.renderStyle @())

sizedText :: Int -> String -> Doc
sizedText = coerce (Annotated.sizedText @())

style :: Style
style = Annotated.style

txtPrinter :: TextDetails -> String -> String
txtPrinter = Annotated.txtPrinter
