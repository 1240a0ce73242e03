//! The `analysis` stage.
