//! The `known` stage.
