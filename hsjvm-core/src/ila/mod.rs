//! ILA, and the desugaring of typed Haskell into it.

pub mod foreign_call;
pub mod primitive;
pub mod term;
pub mod value;
