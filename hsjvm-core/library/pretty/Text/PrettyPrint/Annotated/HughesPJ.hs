-- | Documents that lay themselves out to fit a page, with annotations on their parts.
module Text.PrettyPrint.Annotated.HughesPJ
  ( Doc, TextDetails (..), AnnotDetails (..)
    -- * Small documents
  , char, text, ptext, sizedText, zeroWidthText, int, integer, float, double, rational
  , semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace
  , parens, brackets, braces, quotes, doubleQuotes
  , maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes
    -- * Combination
  , empty, (<>), (<+>), hcat, hsep, ($$), ($+$), vcat, sep, cat, fsep, fcat
  , nest, hang, punctuate, annotate, isEmpty, first, reduceDoc
    -- * Rendering
  , render, Span (..), renderSpans, renderDecorated, renderDecoratedM
  , Style (..), style, renderStyle, Mode (..), fullRender, fullRenderAnn, txtPrinter
  ) where

import Data.List (foldl')
import Data.String (IsString (..))
import Hsjvm.DeepSeq
import Hsjvm.Pretty.Layout
import Prelude hiding ((<>))
import Prelude qualified (Semigroup (..))

infixl 6 <>, <+>
infixl 5 $$, $+$

-- | Joins wait until they can be nested to the right, which makes a long chain take linear time.
-- Neither side of a join is empty.
data Doc a = Ready (Layout a) | Beside (Doc a) Bool (Doc a) | Above (Doc a) Bool (Doc a)
  deriving (Functor)

layoutOf :: Doc a -> Layout a
layoutOf (Ready layout) = layout
layoutOf (Beside left spaced right) = row left spaced (layoutOf right)
  where
    row (Beside a gap b) gap' rest = row a gap (row b gap' rest)
    row doc gap rest = beside gap (layoutOf doc) rest
layoutOf (Above upper overlap lower) = column upper overlap (layoutOf lower)
  where
    column (Above a may b) may' rest = column a may (column b may' rest)
    column doc may rest = above may 0 (layoutOf doc) rest

instance Semigroup (Doc a) where
  (<>) = joinWith Beside False

instance Monoid (Doc a) where
  mempty = empty

instance IsString (Doc a) where
  fromString = text

instance Show (Doc a) where
  showsPrec _ doc rest = styled style txtPrinter rest doc

instance Eq (Doc a) where
  a == b = render a == render b

instance NFData a => NFData (Doc a) where
  rnf = fullRenderAnn PageMode 100 1.5 (seq . piece) ()
    where
      piece (AnnotEnd a) = rnf a
      piece (NoAnnot details _) = rnf (txtPrinter details "")
      piece AnnotStart = ()

atom :: TextDetails -> Int -> Doc a
atom details width = Ready (Put (NoAnnot details width) End)

char :: Char -> Doc a
char c = atom (Chr c) 1

text, ptext, zeroWidthText :: String -> Doc a
text s = sizedText (length s) s
ptext s = atom (PStr s) (length s)
zeroWidthText = sizedText 0

sizedText :: Int -> String -> Doc a
sizedText width s = atom (Str s) width

int :: Int -> Doc a
int = text . show

integer :: Integer -> Doc a
integer = text . show

float :: Float -> Doc a
float = text . show

double :: Double -> Doc a
double = text . show

rational :: Rational -> Doc a
rational = text . show

empty, semi, comma, colon, space, equals, lparen, rparen, lbrack, rbrack, lbrace, rbrace :: Doc a
empty = Ready End
semi = char ';'
comma = char ','
colon = char ':'
space = char ' '
equals = char '='
lparen = char '('
rparen = char ')'
lbrack = char '['
rbrack = char ']'
lbrace = char '{'
rbrace = char '}'

parens, brackets, braces, quotes, doubleQuotes :: Doc a -> Doc a
parens doc = lparen <> doc <> rparen
brackets doc = lbrack <> doc <> rbrack
braces doc = lbrace <> doc <> rbrace
quotes doc = char '\'' <> doc <> char '\''
doubleQuotes doc = char '"' <> doc <> char '"'

maybeParens, maybeBrackets, maybeBraces, maybeQuotes, maybeDoubleQuotes :: Bool -> Doc a -> Doc a
maybeParens wanted = if wanted then parens else id
maybeBrackets wanted = if wanted then brackets else id
maybeBraces wanted = if wanted then braces else id
maybeQuotes wanted = if wanted then quotes else id
maybeDoubleQuotes wanted = if wanted then doubleQuotes else id

isEmpty :: Doc a -> Bool
isEmpty (Ready End) = True
isEmpty _ = False

joinWith :: (Doc a -> Bool -> Doc a -> Doc a) -> Bool -> Doc a -> Doc a -> Doc a
joinWith join flag a b
  | isEmpty b = a
  | isEmpty a = b
  | otherwise = join a flag b

(<>), (<+>), ($$), ($+$), first :: Doc a -> Doc a -> Doc a
(<>) = joinWith Beside False
(<+>) = joinWith Beside True
($$) = joinWith Above True
($+$) = joinWith Above False
first a b = if isPossible (layoutOf a) then a else b

hcat, hsep, vcat, sep, cat, fsep, fcat :: [Doc a] -> Doc a
hcat = Ready . foldr (beside False . layoutOf) End
hsep = Ready . foldr (beside True . layoutOf) End
vcat = Ready . foldr (above True 0 . layoutOf) End
sep = Ready . separated True . map layoutOf
cat = Ready . separated False . map layoutOf
fsep = Ready . filled True . map layoutOf
fcat = Ready . filled False . map layoutOf

nest :: Int -> Doc a -> Doc a
nest by = Ready . indent by . layoutOf

hang :: Doc a -> Int -> Doc a -> Doc a
hang header by body = sep [header, nest by body]

punctuate :: Doc a -> [Doc a] -> [Doc a]
punctuate mark (doc : rest@(_ : _)) = (doc <> mark) : punctuate mark rest
punctuate _ docs = docs

annotate :: a -> Doc a -> Doc a
annotate note doc = Ready (Put AnnotStart (beside False (layoutOf doc) (Put (AnnotEnd note) End)))

reduceDoc :: Doc a -> Doc a
reduceDoc = Ready . layoutOf

data Mode = PageMode | ZigZagMode | LeftMode | OneLineMode
  deriving (Eq, Show)

data Style = Style {mode :: Mode, lineLength :: Int, ribbonsPerLine :: Float}
  deriving (Eq, Show)

style :: Style
style = Style {mode = PageMode, lineLength = 100, ribbonsPerLine = 1.5}

render :: Doc a -> String
render = renderStyle style

renderStyle :: Style -> Doc a -> String
renderStyle how = styled how txtPrinter ""

styled :: Style -> (TextDetails -> r -> r) -> r -> Doc a -> r
styled how = fullRender (mode how) (lineLength how) (ribbonsPerLine how)

txtPrinter :: TextDetails -> String -> String
txtPrinter (Chr c) = (c :)
txtPrinter (Str s) = (s ++)
txtPrinter (PStr s) = (s ++)

fullRender :: Mode -> Int -> Float -> (TextDetails -> r -> r) -> r -> Doc a -> r
fullRender how width ribbons put = fullRenderAnn how width ribbons piece
  where
    piece (NoAnnot details _) = put details
    piece _ = id

fullRenderAnn :: Mode -> Int -> Float -> (AnnotDetails a -> r -> r) -> r -> Doc a -> r
fullRenderAnn how width ribbons put end doc = foldr put end $ case how of
  PageMode -> onPage (const Nothing) (best width ribbon (layoutOf doc))
  ZigZagMode -> onPage zigZag (best maxBound ribbon (layoutOf doc))
  LeftMode -> unindented '\n' (\long short -> if isPossible long then long else short)
  OneLineMode -> unindented ' ' (\_ short -> short)
  where
    ribbon = round (fromIntegral width / ribbons)
    shift = (width - ribbon) `quot` 2
    zigZag column
      | column >= width - ribbon = Just (replicate shift '/', negate shift)
      | column < 0 = Just (replicate shift '\\', shift)
      | otherwise = Nothing
    unindented lineEnd choose = go (layoutOf doc)
      where
        go (Put piece rest) = piece : go rest
        go (Break rest) = NoAnnot (Chr lineEnd) 1 : go rest
        go (Indent _ rest) = go rest
        go (Choice long short) = go (choose long short)
        go _ = []

isPossible :: Layout a -> Bool
isPossible Impossible = False
isPossible (Put _ rest) = isPossible rest
isPossible (Indent _ rest) = isPossible rest
isPossible _ = True

-- | The function sees the column where a line starts, and may move it, with a rule to show that.
onPage :: (Int -> Maybe (String, Int)) -> Layout a -> [AnnotDetails a]
onPage move = lineStart 0
  where
    lineStart !column layout = case layout of
      Indent by rest -> lineStart (column + by) rest
      Put _ _
        | Just (rule, by) <- move column -> newline : plain rule : newline : from (column + by)
        | otherwise -> from column
      _ -> inLine column layout
      where
        from start = plain (replicate start ' ') : inLine start layout
    inLine !column layout = case layout of
      Put piece rest -> piece : inLine (column + widthOf piece) rest
      Break rest -> newline : lineStart column rest
      Indent _ rest -> inLine column rest
      _ -> []
    newline = NoAnnot (Chr '\n') 1
    plain s = NoAnnot (Str s) (length s)

data Span a = Span {spanStart :: !Int, spanLength :: !Int, spanAnnotation :: a}
  deriving (Show, Eq, Functor)

data Event a = Open a | Close a | Text String

-- | An annotation is stored where it ends, so the starts learn theirs from right to left.
events :: Doc a -> [Event a]
events = fst . fullRenderAnn PageMode 100 1.5 note ([], [])
  where
    note (NoAnnot details _) ~(later, open) = (Text (txtPrinter details "") : later, open)
    note (AnnotEnd a) ~(later, open) = (Close a : later, a : open)
    note AnnotStart ~(later, open) = (Open (head open) : later, drop 1 open)

renderSpans :: Doc a -> (String, [Span a])
renderSpans doc = (render doc, spans)
  where
    (_, _, spans) = foldl' step (total, [], []) (reverse (events doc))
    total = length (render doc)
    step (!at, ends, found) event = case event of
      Text s -> (at - length s, ends, found)
      Close _ -> (at, at : ends, found)
      Open a -> (at, drop 1 ends, Span at (head ends - at) a : found)

renderDecorated :: (a -> String) -> (a -> String) -> Doc a -> String
renderDecorated open close = concatMap (onEvent open close id) . events

renderDecoratedM :: Monad m => (a -> m r) -> (a -> m r) -> (String -> m r) -> m r -> Doc a -> m r
renderDecoratedM open close put end = foldr ((>>) . onEvent open close put) end . events

onEvent :: (a -> r) -> (a -> r) -> (String -> r) -> Event a -> r
onEvent open _ _ (Open a) = open a
onEvent _ close _ (Close a) = close a
onEvent _ _ put (Text s) = put s
