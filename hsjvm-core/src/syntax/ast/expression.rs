//! Expressions and statements.

use num_bigint::BigInt;

use super::{Bindings, Ident, Infix, Pattern, Type};
use crate::names::{Name, Symbol};
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum ExprKind {
    Variable(Name),
    /// A data constructor or pattern synonym; also `()` and `(,)`.
    Constructor(Name),
    Literal(Literal),
    /// `_`, or a name such as `_x` that is not in scope.
    Hole(Symbol),
    /// A name that the renamer has reported as not in scope. It has whatever type is needed.
    Unbound,
    /// One or more arguments. `a + b` is `(+) a b`. The function may itself be an application.
    Apply(Box<Expr>, Vec<Argument>),
    /// `- e`. A literal in an expression is never negative.
    Negate(Box<Expr>),
    /// `(e op)`
    LeftSection {
        operand: Box<Expr>,
        operator: Box<Expr>,
    },
    /// `(op e)`
    RightSection {
        operator: Box<Expr>,
        operand: Box<Expr>,
    },
    Lambda(Vec<Pattern>, Box<Expr>),
    /// `\case`. Each clause has one pattern, and there may be no clause.
    LambdaCase(Vec<Clause>),
    Let(Bindings, Box<Expr>),
    If(Box<Expr>, Box<Expr>, Box<Expr>),
    MultiWayIf(Vec<Guarded>),
    /// Each clause has one pattern, and there may be no clause.
    Case(Box<Expr>, Vec<Clause>),
    /// The statements, and the expression that ends the block.
    Do(Vec<Statement>, Box<Expr>),
    /// Two or more components.
    Tuple(Vec<Expr>),
    /// `(, x)`, with at least one component missing.
    TupleSection(Vec<Option<Expr>>),
    /// `[]` or `[a, b]`
    List(Vec<Expr>),
    /// `[from, then .. to]`
    Sequence {
        from: Box<Expr>,
        then: Option<Box<Expr>>,
        to: Option<Box<Expr>>,
    },
    /// `[e | statements]`. With ParallelListComp there are several branches, which are zipped.
    Comprehension(Box<Expr>, Vec<Vec<Statement>>),
    /// `C { f = e }`. The type checker reports missing fields.
    Construct(Box<Record<Expr>>),
    /// `e { f = e }`. The fields are distinct record fields, and there is at least one. The type
    /// checker checks that one constructor has them all.
    Update(Box<Expr>, Vec<FieldValue<Expr>>),
    /// `e.label`
    GetField(Box<Expr>, Label),
    /// `(.a.b)`
    Projection(Vec<Label>),
    /// `e :: t`
    Signature(Box<Expr>, Box<Type>),
    /// Gone after renaming.
    Unresolved(Box<UnresolvedExpr>),
}

/// What only the parser and the renamer see. Patterns are first parsed as expressions.
#[derive(Clone, Debug)]
pub enum UnresolvedExpr {
    Infix(Vec<Infix<Expr>>),
    Parenthesised(Expr),
    As(Ident, Expr),
    Lazy(Expr),
    Bang(Expr),
    View(Expr, Expr),
}

#[derive(Clone, Debug)]
pub enum Argument {
    Value(Expr),
    /// `@t`
    Type(Type),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Literal {
    Integer(BigInt),
    /// `mantissa * 10 ^ exponent`. The exponent may be far outside the range of a `Double`.
    Fractional {
        mantissa: BigInt,
        exponent: i32,
    },
    /// A code point, which may be a surrogate.
    Char(u32),
    String(Vec<u32>),
}

/// A field's name after a dot, which is resolved by type.
#[derive(Clone, Copy, Debug)]
pub struct Label {
    pub text: Symbol,
    pub span: Span,
}

/// A record construction or pattern.
#[derive(Clone, Debug)]
pub struct Record<T> {
    pub constructor: Ident,
    /// After renaming: distinct fields of the constructor, in the order written.
    pub fields: Vec<FieldValue<T>>,
    /// The place of `..`. The renamer expands it into `fields` and leaves `None`.
    pub wildcard: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct FieldValue<T> {
    pub field: Ident,
    pub value: T,
}

/// An equation of a function, or an alternative of a `case`.
#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Vec<Pattern>,
    pub rhs: Rhs,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Rhs {
    /// At least one. A plain `= e` is a single alternative with no guards.
    pub alternatives: Vec<Guarded>,
    /// The `where` bindings, which scope over all alternatives.
    pub bindings: Bindings,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub body: Expr,
}

/// A statement of a `do` block, a qualifier of a comprehension, or a guard.
#[derive(Clone, Debug)]
pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum StatementKind {
    Bind(Pattern, Expr),
    Let(Bindings),
    Expr(Expr),
}
