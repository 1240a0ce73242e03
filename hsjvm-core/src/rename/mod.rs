//! The `rename` stage.
