//! Compiles Haskell to runnable jars from `build.rs`.
