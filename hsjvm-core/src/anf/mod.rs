//! ILA-ANF, the language that the optimiser works on.

mod build;
mod lint;
mod normalise;
mod print;
mod renumber;
pub mod term;
mod walk;

pub use build::Supply;
pub use lint::{lint, lint_binding};
pub use normalise::normalise;
pub use renumber::Renamer;
