//! Linking: from the code of all modules to the bytes of a jar.

use crate::ilb;
use crate::names::Name;

/// What goes into a jar besides the modules' code.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The jar's name without its extension. It gives the `Automatic-Module-Name`.
    pub name: String,
    /// The program's `main`, or `None` for a library.
    pub main: Option<Name>,
    /// Bindings to keep although `main` does not reach them.
    pub roots: Vec<Name>,
    /// Files to add, by their path in the jar.
    pub resources: Vec<(String, Vec<u8>)>,
    /// Further main attributes of the manifest, such as `Class-Path`.
    pub manifest: Vec<(String, String)>,
    /// The bytes of jars whose entries are copied in, each with a name for messages.
    pub bundled_jars: Vec<(String, Vec<u8>)>,
}

/// Why a jar could not be made, in a sentence for the user.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(pub String);

/// Makes a jar. Its bytes do not depend on the order of `modules`, which must include
/// `Hsjvm.Program` if there is a `main`.
pub fn link(modules: &[&ilb::Module], options: &Options) -> Result<Vec<u8>, Error> {
    Err(Error(format!("cannot link {} modules into {} yet", modules.len(), options.name)))
}
