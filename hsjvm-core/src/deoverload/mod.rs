//! The `deoverload` stage.
