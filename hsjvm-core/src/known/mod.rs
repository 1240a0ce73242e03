//! The `known` stage.
pub mod deriving;
pub mod desugar;
pub mod syntax;
pub mod types;
