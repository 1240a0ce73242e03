//! The sources of the Haskell library, embedded in the crate.

/// A module of one of the shipped packages.
pub struct Module {
    pub name: &'static str,
    pub text: &'static str,
}

/// Every shipped module, sorted by name.
pub static MODULES: &[Module] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub fn find(name: &str) -> Option<&'static Module> {
    MODULES.binary_search_by(|module| module.name.cmp(name)).ok().map(|index| &MODULES[index])
}

/// Whether a global name comes from the user's modules and not from the library.
pub fn is_users(name: crate::names::Name) -> bool {
    name.module().is_some_and(|module| find(module.as_str()).is_none())
}

/// Well-known packages that are not shipped, by the prefixes of their modules' names.
const UNSHIPPED: &[(&str, &[&str])] = &[
    ("aeson", &["Data.Aeson"]),
    ("async", &["Control.Concurrent.Async"]),
    ("attoparsec", &["Data.Attoparsec"]),
    ("binary", &["Data.Binary"]),
    ("conduit", &["Conduit", "Data.Conduit"]),
    ("dlist", &["Data.DList"]),
    ("exceptions", &["Control.Monad.Catch"]),
    ("free", &["Control.Monad.Free"]),
    ("hashable", &["Data.Hashable"]),
    ("haskeline", &["System.Console.Haskeline"]),
    ("hspec", &["Test.Hspec"]),
    ("HUnit", &["Test.HUnit"]),
    ("lens", &["Control.Lens"]),
    ("megaparsec", &["Text.Megaparsec"]),
    ("network", &["Network.Socket"]),
    ("old-time", &["System.Time"]),
    ("optparse-applicative", &["Options.Applicative"]),
    ("parallel", &["Control.Parallel"]),
    ("parsec", &["Text.Parsec", "Text.ParserCombinators.Parsec"]),
    ("primitive", &["Data.Primitive", "Control.Monad.Primitive"]),
    ("process", &["System.Process", "System.Cmd"]),
    ("QuickCheck", &["Test.QuickCheck"]),
    ("random", &["System.Random"]),
    ("scientific", &["Data.Scientific"]),
    ("split", &["Data.List.Split"]),
    ("tasty", &["Test.Tasty"]),
    ("template-haskell", &["Language.Haskell.TH"]),
    ("time", &["Data.Time"]),
    ("unix", &["System.Posix"]),
    ("unordered-containers", &["Data.HashMap", "Data.HashSet"]),
    ("vector", &["Data.Vector"]),
];

/// The well-known package that holds `module`, if hsjvm does not ship it.
pub fn unshipped_package(module: &str) -> Option<&'static str> {
    let covers = |prefix: &&str| {
        module.strip_prefix(prefix).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    UNSHIPPED.iter().find(|(_, prefixes)| prefixes.iter().any(covers)).map(|entry| entry.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_two_packages_hold_the_same_module() {
        for pair in MODULES.windows(2) {
            assert!(pair[0].name < pair[1].name, "{} occurs twice", pair[0].name);
        }
    }

    #[test]
    fn a_package_covers_whole_parts_of_a_name() {
        assert_eq!(unshipped_package("Data.Vector.Unboxed"), Some("vector"));
        assert_eq!(unshipped_package("Data.Vectors"), None);
    }
}
