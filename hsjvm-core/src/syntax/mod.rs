//! From source text to a syntax tree.

pub mod ast;
mod decode;

pub use decode::decode;

use crate::diagnostic::Diagnostic;
use crate::extension::Options;

/// A module's text, and what the build says about how to read it.
#[derive(Clone, Copy)]
pub struct Source<'a> {
    /// As [`decode`] gave it.
    pub text: &'a str,
    /// Whether the file's name ends in `.lhs`.
    pub literate: bool,
    /// What holds before the module's own pragmas.
    pub options: Options,
    /// CPP macros, as names and bodies.
    pub defines: &'a [(String, String)],
}

/// Reads no further than the imports. On failure, every diagnostic is an error.
pub fn parse_header(_source: Source) -> Result<ast::Header, Vec<Diagnostic>> {
    todo!()
}

/// Parses a whole module. On failure, every diagnostic is an error.
pub fn parse(_source: Source) -> Result<ast::Module, Vec<Diagnostic>> {
    todo!()
}
