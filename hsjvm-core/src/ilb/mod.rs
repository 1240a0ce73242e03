//! The `ilb` stage.
