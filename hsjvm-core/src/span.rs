//! The `span` module.
