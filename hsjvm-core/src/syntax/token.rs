//! Tokens.

use crate::names::Name;
use crate::span::Span;

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub span: Span,
    /// Counted from 1, with tab stops 8 columns apart.
    pub column: u32,
    pub starts_line: bool,
    /// Of an identifier or operator, in the value namespace.
    pub name: Option<Name>,
    /// Of a literal: its index in the lexer's table.
    pub literal: u32,
}

#[rustfmt::skip]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    // Each of these may be qualified.
    VarId, ConId, VarSym, ConSym,
    Literal,

    Case, Class, Data, Default, Deriving, Do, Else, Foreign, If, Import, In, Infix, InfixLeft,
    InfixRight, Instance, Let, Module, Newtype, Of, Then, Type, Underscore, Where,

    // Keywords only in some places, or with some extension.
    AnyClass, Cases, Family, Forall, Pattern, Role, Stock, Via,

    OpenParen, CloseParen, OpenBracket, CloseBracket, OpenBrace, CloseBrace, Comma, Semicolon,
    Backquote, Tick,

    DotDot, DoubleColon, Equals, Backslash, Bar, LeftArrow, RightArrow, DoubleArrow,

    // Operators that the grammar also uses for something else.
    Minus, Dot, Star,

    // Told from operators by the white space around them: `x@p`, `f @t`, `f !x`, `f ~x`, `x.f`.
    As, TypeAt, Bang, Tilde, FieldDot,

    // A pragma's first token, which has the pragma's name.
    NamesPragma, SpecialisePragma, CompletePragma, MinimalPragma, ClosePragma,
    /// A whole pragma such as `{-# OVERLAPPING #-}`.
    OverlapPragma,

    /// A token that no rule of the grammar accepts.
    Stray,
    End,
}

impl Token {
    /// The text of an unqualified identifier or operator.
    pub fn word(&self) -> Option<&'static str> {
        self.name.filter(|&name| super::qualifier(name).is_none()).map(Name::as_str)
    }
}
