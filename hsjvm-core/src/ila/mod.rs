//! ILA, and the desugaring of typed Haskell into it.

mod build;
mod desugar;
pub mod foreign_call;
mod layout;
pub mod primitive;
mod print;
pub mod term;
pub mod value;
mod walk;

pub use desugar::{Context, Desugared, desugar, entry_point};
pub use term::Module;
