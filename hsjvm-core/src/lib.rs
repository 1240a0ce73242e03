//! The Haskell-to-JVM pipeline: sources and interfaces in, interfaces and classes out. Start at
//! [`pipeline`].
//!
//! Everything here is internal to hsjvm, and may change in any release. Use `hsjvm-build`.

pub mod analysis;
pub mod anf;
pub mod codec;
pub mod deoverload;
pub mod diagnostic;
pub mod extension;
pub mod ila;
pub mod ilb;
pub mod interface;
pub mod interop;
pub mod jvm;
pub mod known;
pub mod library;
pub mod link;
pub mod names;
pub mod optimise;
pub mod pipeline;
pub mod rename;
pub mod render;
pub mod span;
pub mod spelling;
pub mod syntax;
pub mod typecheck;
pub mod typed;
pub mod types;
