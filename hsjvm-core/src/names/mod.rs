//! Interned text and names, and the hash maps that are keyed by them.

pub mod builtin;
mod hash;
pub(crate) mod interner;
mod name;
mod symbol;

pub use hash::{HashMap, HashSet, WordHasher};
pub use name::{Name, Namespace, Origin};
pub use symbol::Symbol;

/// Declares functions that return the library names on which a stage relies.
///
/// ```
/// hsjvm_core::known_names! {
///     "Hsjvm.Base" {
///         bool_type = Type "Bool";
///         true_constructor = Value "True";
///     }
/// }
/// assert_eq!(bool_type().to_string(), "Bool");
/// ```
#[macro_export]
#[doc(hidden)]
macro_rules! known_names {
    ($($module:literal {
        $($(#[$attribute:meta])* $function:ident = $namespace:ident $text:literal;)*
    })*) => {$($(
        $(#[$attribute])*
        #[doc = concat!("`", $module, ".", $text, "`")]
        pub fn $function() -> $crate::names::Name {
            use $crate::names::{Name, Namespace, Symbol};
            static NAME: std::sync::OnceLock<Name> = std::sync::OnceLock::new();
            *NAME.get_or_init(|| {
                Name::global(Namespace::$namespace, Symbol::new($module), Symbol::new($text))
            })
        }
    )*)*};
}

/// The [`Symbol`] of a string literal, interned once for each place where it is written.
#[macro_export]
#[doc(hidden)]
macro_rules! symbol {
    ($text:literal) => {{
        static SYMBOL: std::sync::OnceLock<$crate::names::Symbol> = std::sync::OnceLock::new();
        *SYMBOL.get_or_init(|| $crate::names::Symbol::new($text))
    }};
}
