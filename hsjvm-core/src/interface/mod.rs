//! The `interface` stage.
