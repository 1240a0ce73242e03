//! The `names` stage.
