//! The `jvm` stage.
