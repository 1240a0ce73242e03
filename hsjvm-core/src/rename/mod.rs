//! Resolves every name, and every operator by its fixity. See Note [After renaming].

mod summary;

pub use summary::{Entity, Imports, Sort, Summary};

use crate::diagnostic::Diagnostic;
use crate::syntax::ast::Module;

pub struct Renamed {
    pub summary: Summary,
    /// Errors and warnings. After an error, the module is not fit for later stages.
    pub diagnostics: Vec<Diagnostic>,
    /// The number of the first `Local` name that is still free.
    pub next_local: u32,
}

/// Renames `module` in place. Every module that it imports exists; the renamer itself knows the
/// exports of `Hsjvm.Builtin`, and does not ask for them.
pub fn rename(_module: &mut Module, _imports: &dyn Imports) -> Renamed {
    todo!()
}
