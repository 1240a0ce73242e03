//! The `anf` stage.
