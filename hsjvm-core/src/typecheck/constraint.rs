//! What the generator asks the solver to prove, and why.
//!
//! Note [Constraints are flat]
//! OutsideIn nests wanted constraints inside implications. Here the nesting runs the other way:
//! wanteds are one list, and each points to the implication that it arose in, which points to its
//! parent. Evidence needs no binding place (Note [Evidence has no bindings]), so nothing is lost,
//! and a pattern can open an implication that lasts for the rest of a `do` block without recursion.

use super::implication::ImplicationId;
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::typed::EvidenceId;
use crate::types::Type;

#[derive(Clone, Copy, Debug)]
pub struct Wanted {
    pub goal: Goal,
    pub implication: ImplicationId,
    pub span: Span,
    /// Numbers the top-level declaration that it comes from.
    pub declaration: u32,
}

#[derive(Clone, Copy, Debug)]
pub enum Goal {
    /// Two corresponding parts of `found` and `expected` that could not be unified yet.
    Equal {
        parts: (Type, Type),
        found: Type,
        expected: Expected,
    },
    Holds(Predicate),
}

/// A constraint that needs evidence.
#[derive(Clone, Copy, Debug)]
pub struct Predicate {
    pub constraint: Type,
    pub evidence: EvidenceId,
    pub reason: Reason,
    /// The constraint that the program asked for, from which instances led to this one.
    pub root: Type,
    /// The number of steps from `root`.
    pub depth: u32,
}

/// Why a constraint is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    Use(Name),
    Literal,
    Negation,
    Sequence,
    DoBlock,
    FailablePattern,
    Field(Symbol),
    /// An instance of this class needs its superclasses.
    Superclass(Name),
    Derived(Name),
    /// An overloaded value that has no name is used.
    Instantiation,
    /// A pattern synonym's signature promises it.
    Provided(Name),
}

/// A place that binds rigid type variables or gives constraints.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Site {
    pub sort: SiteSort,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SiteSort {
    Signature(Name),
    /// `e :: t`
    Annotation,
    Instance,
    Derived,
    Class,
    /// A match on this constructor.
    Pattern(Name),
    /// A binding without a signature.
    Inferred(Name),
    /// An expression of which a polymorphic type is expected.
    Expectation,
}

/// The type that a context requires of an expression or a pattern.
#[derive(Clone, Copy, Debug)]
pub struct Expected {
    pub ty: Type,
    pub cause: Cause,
}

/// Where an expectation comes from.
#[derive(Clone, Copy, Debug)]
pub enum Cause {
    Unknown,
    Site(Site),
    Argument {
        function: Option<Name>,
        span: Span,
        position: u32,
    },
    /// A function is expected, because there is an argument at `position`.
    Application {
        function: Option<Name>,
        position: u32,
    },
    /// A function is expected, because an equation or a lambda of type `whole` has `count`
    /// parameters.
    Parameters {
        count: u32,
        whole: Type,
        site: Site,
    },
    Condition,
    /// An earlier branch, equation or element fixed the type.
    Sibling {
        noun: &'static str,
        span: Span,
    },
    Scrutinee(Span),
    Statement,
    Generator,
    Field(Name),
    /// The record in an update of this field.
    Update(Name),
    /// The two sides of an equality constraint.
    Constraint(Reason),
    /// Two parts that a role forbids this `Coercible` constraint to change.
    Role(Type),
    /// Two constraints of this class agree on the arguments that determine these.
    Dependency(Name),
    Main,
}

impl Expected {
    pub fn new(ty: Type, cause: Cause) -> Expected {
        Expected { ty, cause }
    }

    pub fn plain(ty: Type) -> Expected {
        Expected { ty, cause: Cause::Unknown }
    }

    /// A part of this expectation, which has the same cause.
    pub fn part(self, ty: Type) -> Expected {
        Expected { ty, cause: self.cause }
    }
}
