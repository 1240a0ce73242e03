//! Runs exported Haskell functions on a JVM inside the process.
//!
//! This is the run-time half of the bindings that `hsjvm_build::Build::rust_bindings` writes. A
//! crate that includes them depends on this one:
//!
//! ```text
//! include!(concat!(env!("OUT_DIR"), "/app.rs"));
//!
//! fn main() -> hsjvm_host::Result<()> {
//!     println!("{}", pricing::total(&[1, 2], 0.2)?);
//!     Ok(())
//! }
//! ```
//!
//! The JVM starts at the first call. It is the one in `JAVA_HOME`, or else the `java` on `PATH`,
//! and it takes options from `JAVA_TOOL_OPTIONS`. Any thread may call.

#![warn(missing_docs)]

mod jvm;
#[doc(hidden)]
pub mod wire;

#[doc(hidden)]
pub use jvm::{Export, Jar};
/// What a Haskell `Integer` is in Rust.
pub use num_bigint::BigInt;

use std::fmt;

/// The outcome of a call.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The function threw an exception with this message.
    Haskell(String),
    /// No JVM could be started, for this reason.
    NoJvm(String),
    /// The JVM could not make the call, or the result has no Rust form.
    Call(String),
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::Haskell(message) => write!(out, "Haskell exception: {message}"),
            Error::NoJvm(reason) => write!(
                out,
                "cannot start a JVM: {reason}; install Java 17 or later, or point JAVA_HOME at it"
            ),
            Error::Call(reason) => write!(out, "cannot call Haskell: {reason}"),
        }
    }
}

impl std::error::Error for Error {}
