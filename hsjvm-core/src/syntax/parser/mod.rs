//! The parser. It reads the header by hand, and hands each top-level declaration to the generated
//! parser on its own, so that one error does not hide those in other declarations.

mod assemble;
mod binding;
mod clue;
mod data;
mod declaration;
mod expression;
#[rustfmt::skip]
#[allow(clippy::all, clippy::pedantic, unused)]
mod grammar;
mod header;
mod pattern;
mod sugar;
mod types;

use lalrpop_util::ParseError;

use super::ast::{Ident, Literal, Module};
use super::error::{Fault, MAX_ERRORS, SyntaxError};
use super::layout::{self, Declaration};
use super::lexer::Lexer;
use super::token::{Kind, Token};
use crate::extension::{Extension, Extensions, Options};
use crate::span::Span;
use crate::symbol;
use declaration::Decl;

/// Bounds the work of Note [The parse-error rule], which is quadratic: the most tokens of one
/// declaration that are parsed again.
const MAX_REPARSED: usize = 2_000_000;

pub struct Parser<'a> {
    lexer: Lexer<'a>,
    options: Options,
    /// The index of the next token.
    next: usize,
    /// The first token of the module's body, which sets the column of the declarations. `None`
    /// before the body, or if it has written braces.
    first: Option<Token>,
    errors: Vec<SyntaxError>,
}

/// What the grammar's actions call. An action that meets an error records it, and returns some
/// tree of the right type, which no later stage sees.
struct Builder<'a> {
    extensions: Extensions,
    literals: &'a [Literal],
    errors: Vec<SyntaxError>,
}

impl<'a> Parser<'a> {
    pub fn new(lexer: Lexer<'a>, options: Options) -> Parser<'a> {
        Parser { lexer, options, next: 0, first: None, errors: Vec::new() }
    }

    pub fn into_errors(mut self) -> Vec<SyntaxError> {
        // After an unterminated comment, for one, it is no news that the file ends early.
        if !self.lexer.errors.is_empty() {
            self.errors.retain(|error| !error.fault.is_early_end());
        }
        self.errors.append(&mut self.lexer.errors);
        self.errors
    }

    pub fn module(&mut self) -> Module {
        let header = self.header();
        let mut declarations = Vec::new();
        while self.errors.len() < MAX_ERRORS && self.at_item() {
            declarations.extend(self.declaration());
        }
        self.end_of_body();
        let mut builder = Builder::new(self.options.extensions, &[]);
        let module = builder.module(header, declarations);
        self.errors.append(&mut builder.errors);
        module
    }

    fn peek(&mut self) -> Token {
        self.lexer.token(self.next)
    }

    fn indent(&self) -> u32 {
        self.first.map_or(0, |first| first.column)
    }

    /// Moves to the next import or declaration, if there is one.
    fn at_item(&mut self) -> bool {
        while self.peek().kind == Kind::Semicolon {
            self.next += 1;
        }
        let token = self.peek();
        token.kind != Kind::End && (token.kind != Kind::CloseBrace || self.first.is_some())
    }

    fn end_of_body(&mut self) {
        if self.errors.is_empty() && self.first.is_none() {
            let closed = self.expect(Kind::CloseBrace, "`}`");
            let ended = closed.and_then(|_| self.expect(Kind::End, "the end of the file"));
            self.errors.extend(ended.err());
        }
    }

    fn declaration(&mut self) -> Option<Decl> {
        let (start, token) = (self.next, self.peek());
        let result = self.parse_declaration(start);
        // A faulty token explains whatever else is wrong with its declaration.
        let place = token.span.start..=self.peek().span.start;
        if self.lexer.errors.iter().rev().take(MAX_ERRORS).any(|e| place.contains(&e.span.start)) {
            return None;
        }
        if let Some(first) = self.first.take_if(|first| token.column < first.column) {
            self.errors.push(Fault::Misaligned { first: first.span }.at(token.span));
            self.first = Some(token);
            return None;
        }
        result.map_err(|mut errors| self.errors.append(&mut errors)).ok()
    }

    /// See Note [The parse-error rule].
    fn parse_declaration(&mut self, start: usize) -> Result<Decl, Vec<SyntaxError>> {
        let (extensions, indent) = (self.options.extensions, self.indent());
        let mut forced = Vec::new();
        let mut furthest = None;
        loop {
            let Declaration { tokens, end, too_deep } =
                layout::declaration(&mut self.lexer, extensions, start, indent, &forced);
            self.next = end;
            if let Some(error) = too_deep {
                return Err(vec![error]);
            }
            let mut builder = Builder::new(extensions, &self.lexer.literals);
            let input = tokens.iter().enumerate().map(|(at, placed)| (at, placed.token, at));
            let (at, expected) = match grammar::TopLevelParser::new().parse(&mut builder, input) {
                Ok(declaration) if builder.errors.is_empty() => return Ok(declaration),
                Ok(_) => return Err(builder.errors),
                Err(ParseError::UnrecognizedToken { token, expected }) => (token.0, expected),
                Err(ParseError::UnrecognizedEof { expected, .. }) => (tokens.len(), expected),
                Err(ParseError::ExtraToken { token: (at, ..) })
                | Err(ParseError::InvalidToken { location: at }) => (at, Vec::new()),
            };
            let index = tokens.get(at).map_or(end, |placed| placed.index);
            let closable = tokens.get(at).is_some_and(|p| p.inside_implicit_block && !p.implied);
            let error = match furthest.take() {
                Some(error) if forced.last() == Some(&index) => error,
                _ => self.explain(&tokens, at, &expected),
            };
            if !closable || !expected.iter().any(|terminal| terminal == r#""}""#) {
                return Err(vec![error]);
            } else if forced.len() * tokens.len() > MAX_REPARSED {
                let what = "blocks in so large a declaration that only a parse error closes";
                return Err(vec![Fault::Limit(what, forced.len()).at(error.span)]);
            }
            forced.push(index);
            furthest = Some(error);
        }
    }
}

impl<'a> Builder<'a> {
    fn new(extensions: Extensions, literals: &'a [Literal]) -> Builder<'a> {
        Builder { extensions, literals, errors: Vec::new() }
    }

    fn report(&mut self, span: Span, fault: Fault) {
        self.errors.push(fault.at(span));
    }

    fn require(&mut self, extension: Extension, what: &'static str, span: Span) {
        if !self.extensions.has(extension) {
            self.report(span, Fault::NeedsExtension(what, extension));
        }
    }

    fn ident(&self, token: Token) -> Ident {
        Ident { name: token.name.expect("the lexer names this token"), span: token.span }
    }

    /// Reports that `what` should stand here, and makes up a name.
    fn expected_name(&mut self, what: &'static str, span: Span) -> Ident {
        self.report(span, Fault::Expected(what));
        Ident { name: types::type_name(None, symbol!("?")), span }
    }

    fn binder(&mut self, ident: Ident) -> Ident {
        if super::qualifier(ident.name).is_some() {
            self.report(ident.span, Fault::QualifiedBinder(ident.name));
        }
        ident
    }
}

#[inline(always)]
fn pushed<T>(mut items: Vec<T>, item: T) -> Vec<T> {
    items.push(item);
    items
}
