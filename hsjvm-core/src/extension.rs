//! The `extension` module.
