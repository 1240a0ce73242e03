-- Text.PrettyPrint at several widths and in each mode, annotations, and the corners of System.FilePath.
import Prelude hiding ((<>))
import System.FilePath
import Text.PrettyPrint
import qualified Text.PrettyPrint.Annotated.HughesPJ as A
import Text.PrettyPrint.HughesPJClass (prettyShow)

data Term = Call String [Term] | Let String Term Term

term :: Term -> Doc
term (Call name []) = text name
term (Call name arguments) = hang (text name) 2 (parens (fsep (punctuate comma (map term arguments))))
term (Let name value body) = sep [hang (text "let" <+> text name <+> equals) 4 (term value), text "in" <+> term body]

main :: IO ()
main = do
  let leaves = [Call (replicate n 'x') [] | n <- [1 .. 7]]
      doc = term (Let "total" (Call "sum" (Call "product" leaves : leaves)) (Call "print" (take 2 leaves)))
  mapM_ (\width -> putStrLn (renderStyle style {lineLength = width} doc)) [200, 60, 24]
  mapM_ (\how -> putStrLn (renderStyle (Style how 12 2) doc)) [OneLineMode, LeftMode, ZigZagMode]
  print (text "ab" $$ nest 5 (text "overlaps") $+$ nest 20 (text "does not") <+> empty <> semi)
  print (length (render (foldl (<+>) empty (map int [1 .. 20000]))), take 8 (render (vcat (map int [1 ..]))))
  putStrLn (prettyShow (Just (3 :: Int), [Left 'a', Right (Just "b")], ()))
  let marked = A.annotate 'o' (A.text "a" A.$$ A.nest 2 (A.annotate 'i' (A.text "bc")) A.<+> A.text "d")
  print (A.renderSpans marked, A.renderDecorated (: "<") (: ">") marked)
  let paths = ["", "/", "//a", "a", "./a/./b//", "a.b/c", "a/.hidden", "x.tar.gz", "../a/."]
  mapM_ (\p -> print (splitFileName p, splitExtensions p, splitDirectories p, takeDirectory p, normalise p, p -<.> "o")) paths
  print ("a" </> "/b", "a/" </> "b" <.> ".c", makeRelative "/a/b" "/a/b/c/d", makeRelative "/" "//b", splitSearchPath "a::b")
