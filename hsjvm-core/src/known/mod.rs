//! The `known` stage.
pub mod desugar;
pub mod types;
