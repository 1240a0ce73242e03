//! From source text to a syntax tree: decoding, unlit, CPP, lexer, layout and parser.

pub mod ast;
mod cpp;
mod decode;
mod error;
mod layout;
mod lexer;
mod parser;
mod pragmas;
#[cfg(test)]
mod tests;
mod token;
mod unlit;

pub use decode::decode;

use std::borrow::Cow;

use crate::diagnostic::Diagnostic;
use crate::extension::{Extension, Options};
use crate::names::{Name, Origin, Symbol};
use cpp::SourceMap;
use parser::Parser;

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
    /// The text of a file that CPP includes, by its path from the module's folder.
    pub include: &'a dyn Fn(&str) -> Option<String>,
}

/// Reads no further than the imports. On failure, every diagnostic is an error.
pub fn parse_header(source: Source) -> Result<ast::Header, Vec<Diagnostic>> {
    run(source, |parser| parser.header())
}

/// Parses a whole module. On failure, every diagnostic is an error.
pub fn parse(source: Source) -> Result<ast::Module, Vec<Diagnostic>> {
    run(source, |parser| parser.module())
}

fn run<T>(source: Source, read: fn(&mut Parser) -> T) -> Result<T, Vec<Diagnostic>> {
    let report = |errors| error::diagnostics(errors, source.text);
    let mut text = Cow::Borrowed(source.text);
    if source.literate {
        text = unlit::unlit(&text).map_err(|error| report(vec![error]))?.into();
    }
    let mut map = SourceMap::default();
    let (mut options, mut errors) = pragmas::read(&text, &map, source.options);
    if options.extensions.has(Extension::CPP) {
        let expanded;
        (expanded, map) = cpp::preprocess(&text, source).map_err(|error| report(vec![error]))?;
        text = expanded.into();
        (options, errors) = pragmas::read(&text, &map, source.options);
    }
    if !errors.is_empty() {
        return Err(report(errors));
    }
    let mut parser = Parser::new(lexer::Lexer::new(&text, &map, options.extensions), options);
    let result = read(&mut parser);
    let errors = parser.into_errors();
    if errors.is_empty() { Ok(result) } else { Err(report(errors)) }
}

/// The qualifier with which a name was written.
pub fn qualifier(name: Name) -> Option<Symbol> {
    match name.origin() {
        Origin::Source { qualifier } => qualifier,
        _ => None,
    }
}
