//! The `ila` stage.
