//! The `known` stage.
pub mod types;
