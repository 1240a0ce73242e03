//! Patterns.

use super::{Expr, Ident, Infix, Literal, Record, Type, TypeBinder};
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PatternKind {
    Wildcard,
    Variable(Ident),
    /// A numeric literal here may be negative.
    Literal(Literal),
    /// A data constructor or pattern synonym. The type checker checks the number of arguments.
    Constructor {
        constructor: Ident,
        /// `C @t x`
        types: Vec<PatternType>,
        arguments: Vec<Pattern>,
    },
    Record(Box<Record<Pattern>>),
    /// Two or more components. Unit is a `Constructor`.
    Tuple(Vec<Pattern>),
    /// `[]` or `[a, b]`
    List(Vec<Pattern>),
    As(Ident, Box<Pattern>),
    Lazy(Box<Pattern>),
    Bang(Box<Pattern>),
    View(Box<Expr>, Box<Pattern>),
    Signature(Box<Pattern>, Box<PatternType>),
    /// Gone after renaming.
    Unresolved(Vec<Infix<Pattern>>),
}

/// A type in a pattern.
#[derive(Clone, Debug)]
pub struct PatternType {
    /// The variables that were not yet in scope. Each stands for whatever type it meets, and
    /// scopes like the variables of the pattern.
    pub binds: Vec<TypeBinder>,
    pub ty: Type,
}
