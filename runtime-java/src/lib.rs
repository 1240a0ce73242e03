//! The compiled Java runtime that hsjvm links into each jar.
//!
//! The classes are committed, so that building needs no JDK. After editing a source under `java/`,
//! run `runtime-java/regenerate`.

/// The package of every runtime class, as class files spell it.
pub const PACKAGE: &str = "hsjvm/runtime/";

/// Each class's name within [`PACKAGE`] and its class file, sorted by name.
pub static CLASSES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/classes.rs"));

/// The class file of the class with this name within [`PACKAGE`].
pub fn class(name: &str) -> Option<&'static [u8]> {
    let index = CLASSES.binary_search_by_key(&name, |&(name, _)| name).ok()?;
    Some(CLASSES[index].1)
}
