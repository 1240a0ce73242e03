//! Checked expressions and patterns.

use super::{Binding, EvidenceId};
use crate::names::Name;
use crate::span::Span;
use crate::types::Type;
use num_bigint::BigInt;

/// Operators, left sections and arithmetic sequences are plain applications.
#[derive(Clone, Debug)]
pub enum Expr {
    /// A variable, method, selector, constructor or pattern synonym.
    Var(Name),
    Literal(Literal),
    /// `fromInteger` or `fromRational` of a number. The evidence is for `Num` or `Fractional`.
    Number(Number, EvidenceId),
    /// `fromString` of a string, with evidence for `IsString`.
    OverloadedString(Vec<u32>, EvidenceId),
    /// Prefix minus, with evidence for `Num`.
    Negate(Box<Expr>, EvidenceId),
    Apply(Box<Expr>, Vec<Expr>),
    /// Evidence is an argument like any other.
    Evidence(EvidenceId),
    /// A function of evidence.
    Abstract {
        givens: Vec<EvidenceId>,
        body: Box<Expr>,
    },
    /// A dictionary with these superclasses and methods.
    Dictionary {
        class: Name,
        fields: Vec<Expr>,
    },
    /// A lambda, a `\case`, or the equations of a binding, which may have no parameters.
    Function(Box<Matches>),
    Case(Box<Expr>, Box<Matches>),
    If(Box<[Expr; 3]>),
    MultiIf(Vec<Guarded>, Span),
    Let(Vec<Binding>, Box<Expr>),
    Do(Vec<Statement>, Box<Expr>),
    Comprehension(Box<Expr>, Vec<Qualifier>),
    List(Vec<Expr>),
    Tuple(Vec<Expr>),
    TupleSection(Vec<Option<Expr>>),
    RightSection {
        operator: Box<Expr>,
        operand: Box<Expr>,
    },
    /// An update of a record that is built with one of `constructors`, which have all the fields.
    Update {
        record: Box<Expr>,
        constructors: Vec<Name>,
        fields: Vec<(Name, Expr)>,
        span: Span,
    },
    /// What a record construction passes for a field that it omits.
    MissingField {
        label: Option<Name>,
        span: Span,
    },
    MissingMethod {
        method: Name,
        span: Span,
    },
    /// Gives line numbers to the code of an expression. Applications should have one.
    At(Span, Box<Expr>),
}

/// A literal whose type is known.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// Of `Int`, or of a newtype of it.
    Int(i64),
    Integer(BigInt),
    Char(u32),
    String(Vec<u32>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Integer(BigInt),
    /// `mantissa * 10 ^ exponent`.
    Fractional {
        mantissa: BigInt,
        exponent: i32,
    },
}

#[derive(Clone, Debug)]
pub struct Matches {
    pub kind: MatchKind,
    /// Each has the same number of patterns. If there is none, one value is matched.
    pub clauses: Vec<Clause>,
    pub span: Span,
}

/// What failure messages and warnings call a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MatchKind {
    Function(Name),
    Lambda,
    Case,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub patterns: Vec<Pattern>,
    pub rhs: Rhs,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Rhs {
    /// The `where` bindings.
    pub bindings: Vec<Binding>,
    /// An unguarded right-hand side is one alternative without guards.
    pub alternatives: Vec<Guarded>,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Qualifier>,
    pub body: Expr,
}

/// A guard, or a qualifier of a list comprehension.
#[derive(Clone, Debug)]
pub enum Qualifier {
    Test(Expr),
    Bind(Pattern, Expr),
    Let(Vec<Binding>),
    /// The branches of a parallel comprehension.
    Parallel(Vec<Vec<Qualifier>>),
}

#[derive(Clone, Debug)]
pub enum Statement {
    /// `fail` is evidence for `MonadFail`. It is absent if the pattern cannot fail.
    Bind {
        pattern: Pattern,
        action: Expr,
        monad: EvidenceId,
        fail: Option<EvidenceId>,
        span: Span,
    },
    Then {
        action: Expr,
        monad: EvidenceId,
    },
    Let(Vec<Binding>),
}

#[derive(Clone, Debug)]
pub enum Pattern {
    Wildcard,
    Var(Name),
    As(Name, Box<Pattern>),
    Bang(Box<Pattern>),
    Lazy(Box<Pattern>, Span),
    Literal(Literal),
    /// An overloaded literal, perhaps negated, with evidence for `Eq`.
    Equal(Box<Expr>, EvidenceId),
    Constructor(Box<ConstructorPattern>),
    Tuple(Vec<Pattern>),
    List(Vec<Pattern>),
    View(Box<Expr>, Box<Pattern>),
    /// Applies an overloaded value to evidence, and matches the result.
    Instantiate(Vec<EvidenceId>, Box<Pattern>),
}

/// A data constructor or a pattern synonym, applied to patterns.
#[derive(Clone, Debug)]
pub struct ConstructorPattern {
    pub name: Name,
    /// Evidence for a synonym's required context.
    pub required: Vec<EvidenceId>,
    /// A constructor's context, or a synonym's provided context.
    pub givens: Vec<EvidenceId>,
    /// One for each field, in the order of the declaration.
    pub arguments: Vec<Pattern>,
    /// For a GADT, the matched type as far as it is known. It rules out cases in coverage checks.
    pub scrutinee: Option<Type>,
}

impl Expr {
    pub fn apply(self, arguments: Vec<Expr>) -> Expr {
        if arguments.is_empty() { self } else { Expr::Apply(Box::new(self), arguments) }
    }

    pub fn with_evidence(self, evidence: &[EvidenceId]) -> Expr {
        self.apply(evidence.iter().map(|&id| Expr::Evidence(id)).collect())
    }

    pub fn abstracted(self, givens: Vec<EvidenceId>) -> Expr {
        if givens.is_empty() { self } else { Expr::Abstract { givens, body: Box::new(self) } }
    }

    pub fn at(self, span: Span) -> Expr {
        Expr::At(span, Box::new(self))
    }

    pub fn string(text: &str) -> Expr {
        Expr::Literal(Literal::String(text.chars().map(u32::from).collect()))
    }
}

impl Rhs {
    pub fn plain(body: Expr) -> Rhs {
        Rhs { bindings: Vec::new(), alternatives: vec![Guarded { guards: Vec::new(), body }] }
    }
}

impl Pattern {
    pub fn variables(&self) -> Vec<Name> {
        let mut variables = Vec::new();
        self.collect_variables(&mut variables);
        variables
    }

    /// Appends the variables that the pattern binds, from left to right.
    pub fn collect_variables(&self, variables: &mut Vec<Name>) {
        match self {
            Pattern::Wildcard | Pattern::Literal(_) | Pattern::Equal(..) => {}
            Pattern::Var(variable) => variables.push(*variable),
            Pattern::As(variable, inner) => {
                variables.push(*variable);
                inner.collect_variables(variables);
            }
            Pattern::Bang(inner)
            | Pattern::Lazy(inner, _)
            | Pattern::View(_, inner)
            | Pattern::Instantiate(_, inner) => inner.collect_variables(variables),
            Pattern::Constructor(constructor) => {
                constructor.arguments.iter().for_each(|part| part.collect_variables(variables));
            }
            Pattern::Tuple(parts) | Pattern::List(parts) => {
                parts.iter().for_each(|part| part.collect_variables(variables));
            }
        }
    }
}
