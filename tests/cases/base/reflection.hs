-- Dictionaries that the library makes itself: frozen call stacks and type-level literals.
{-# LANGUAGE DataKinds, TypeFamilies #-}
import Data.List.NonEmpty (NonEmpty)
import Data.Proxy
import GHC.Exts (IsList (..))
import GHC.Stack
import GHC.TypeLits

callers :: HasCallStack => [(String, Int)]
callers = [(name, srcLocStartLine site) | (name, site) <- getCallStack callStack]

open, frozen :: HasCallStack => [(String, Int)]
open = callers
frozen = withFrozenCallStack callers

main = do
  print open
  print frozen
  print (someNatVal 12, someNatVal (-1), someSymbolVal "name")
  case someNatVal 3 of
    Just (SomeNat n) -> print (sameNat n (Proxy :: Proxy 3), sameNat n (Proxy :: Proxy 4))
  print (toList (fromList "ab" :: NonEmpty Char))
