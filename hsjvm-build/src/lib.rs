//! Compiles Haskell to runnable jars from `build.rs`.
//!
//! Put `Main.hs` and the modules that it imports in `haskell/`, add this crate to
//! `[build-dependencies]`, and write this build script:
//!
//! ```no_run
//! hsjvm_build::Build::new().compile("app");
//! ```
//!
//! It writes `$OUT_DIR/app.jar`, and gives the crate that path as `env!("HSJVM_JAR_APP")`.
//! Building needs no JDK, GHC or C compiler. The jar needs a JVM, 17 or later.
//!
//! # Settings
//!
//! ```no_run
//! hsjvm_build::Build::new()
//!     .source_dir("src/haskell")
//!     .main_module("Server.Main")
//!     .extension("OverloadedStrings")
//!     .define("PORT", "8080")
//!     .resource_dir("assets")
//!     .warnings_as_errors(true)
//!     .compile("server");
//! ```
//!
//! The same settings may stand in `Cargo.toml`, under `[package.metadata.hsjvm]`. The optimisation
//! level follows Cargo's, and each enabled feature is a CPP macro such as `CARGO_FEATURE_STD`.
//!
//! # Errors
//!
//! [`Build::compile`] prints what is wrong and ends the script. [`Build::try_compile`] returns an
//! [`Error`], or a [`Report`] of the jar and of the modules that were compiled and reused.
//!
//! # Haskell libraries as crates
//!
//! A crate with a `links` key offers its modules by calling [`Build::export`]. Every crate that
//! depends on it can then import them.
//!
//! # Outside Cargo
//!
//! [`Build::write_jar`] and [`Build::check`] neither read Cargo's variables nor print its
//! directives. The `hsjvm` command is built on them.
//!
//! # Environment
//!
//! | variable | meaning |
//! | --- | --- |
//! | `HSJVM_CACHE_DIR` | A cache to share between projects, in place of the one in `OUT_DIR`. |
//! | `HSJVM_LIBRARY_DIR` | For work on hsjvm itself: sources that replace the embedded library. |

#![warn(missing_docs)]

mod build;
mod cargo;
mod driver;
mod error;
mod files;
mod java;
#[doc(hidden)]
pub mod json;
mod report;
mod settings;

pub use build::Build;
pub use error::Error;
pub use report::{Message, Report};
