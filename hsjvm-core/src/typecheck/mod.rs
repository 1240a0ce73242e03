//! The `typecheck` stage.
