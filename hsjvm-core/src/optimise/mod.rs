//! The `optimise` stage.
