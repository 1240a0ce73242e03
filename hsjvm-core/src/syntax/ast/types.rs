//! Types and kinds, which share one syntax.
//!
//! Note [Implicit type variables]
//! The renamer gives every type variable a binder. A signature without an outermost `forall` gets
//! one, whose binders are [`Origin::Implicit`] and ordered as type application expects:
//!
//! ```text
//! const :: a -> b -> a        becomes        const :: forall a b. a -> b -> a
//! ```
//!
//! Where a `forall` cannot stand (declaration heads, instances, equations, pattern signatures),
//! the node lists the binders. Scoping is already decided: a variable that does not scope over a
//! body is never mentioned there, so a checker may bring any binder into scope.

use num_bigint::BigInt;

use super::{Ident, Infix};
use crate::names::Name;
use crate::span::Span;

#[derive(Clone, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum TypeKind {
    Variable(Name),
    /// A type constructor, synonym, family or class; also `[]`, `(,)`, `(->)`, `~` and `*`.
    Constructor(Name),
    /// A data constructor used as a type, with or without its tick.
    Promoted(Name),
    Apply(Box<Type>, Box<Type>),
    /// `T @k`
    ApplyKind(Box<Type>, Box<Type>),
    Function(Box<Type>, Box<Type>),
    /// `[a]`
    List(Box<Type>),
    /// `()` or `(a, b)`: a tuple type or a conjunction of constraints.
    Tuple(Vec<Type>),
    /// `'[]`, `'[a]` or `[a, b]`
    PromotedList(Vec<Type>),
    /// `'(a, b)`
    PromotedTuple(Vec<Type>),
    Forall(Vec<TypeBinder>, Box<Type>),
    /// `(C a, D b) => t`, with the context split at its commas.
    Qualified(Vec<Type>, Box<Type>),
    /// `(t :: k)`
    Kinded(Box<Type>, Box<Type>),
    Natural(BigInt),
    /// A string literal, as code points.
    Symbol(Vec<u32>),
    /// `_`. The renamer allows it only in type arguments, pattern signatures and the left-hand
    /// sides of family instances.
    Wildcard,
    /// Gone after renaming.
    Unresolved(Box<UnresolvedType>),
}

#[derive(Clone, Debug)]
pub enum UnresolvedType {
    Infix(Vec<Infix<Type>>),
    Parenthesised(Type),
    /// `!t`, which only a constructor's field may be.
    Strict(Type),
    /// `~t`, which only a constructor's field may be.
    Lazy(Type),
    /// `{ x, y :: t }`, which only follows a constructor.
    Record(Vec<(Vec<Ident>, Type)>),
}

#[derive(Clone, Debug)]
pub struct TypeBinder {
    pub name: Ident,
    pub kind: Option<Type>,
    pub origin: Origin,
}

/// How a type variable came to be bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Written,
    /// `forall {a}.`, which type application skips.
    Inferred,
    /// Added by the renamer.
    Implicit,
}
