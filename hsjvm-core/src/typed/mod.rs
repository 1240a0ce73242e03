//! The `typed` stage.
