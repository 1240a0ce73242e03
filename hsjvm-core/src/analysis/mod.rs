//! The `analysis` stage.

pub mod dependency;
