//! Types, and what is known about the things that modules declare.

pub mod builtin;
mod declaration;
mod encoding;
mod environment;
mod intern;
mod kinds;
mod matching;
mod print;
mod reduce;
mod substitute;
mod ty;
mod variables;

pub use declaration::*;
pub use environment::{Candidates, Environment, ImportedTypes, Summary};
pub use kinds::Fit;
pub use matching::{Unification, Unifier, match_types, unify_rigid, unify_types};
pub use print::Printer;
pub use reduce::{REDUCTION_LIMIT, SIZE_LIMIT};
pub use substitute::{Substitution, free_vars, fresh_variant};
pub use ty::{Alias, Binder, Meta, Shape, Skolem, Type};
