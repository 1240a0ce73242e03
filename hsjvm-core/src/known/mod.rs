//! The library names that the compiler refers to, by the stage that needs them.

pub mod deriving;
pub mod desugar;
pub mod syntax;
pub mod types;
