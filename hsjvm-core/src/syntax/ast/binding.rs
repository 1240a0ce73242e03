//! Value bindings, and the signatures and pragmas that go with them.

use super::{Clause, Ident, Pattern, Rhs, Type};
use crate::names::Name;
use crate::span::Span;

/// The bindings of a `let`, a `where` or a module.
#[derive(Clone, Debug, Default)]
pub struct Bindings {
    /// After renaming: the strongly connected components, each after those that it mentions.
    /// Before, one group holds every binding.
    pub groups: Vec<BindingGroup>,
    /// Empty after renaming.
    pub annotations: Vec<Annotation>,
}

/// See `analysis::dependency::inference_order` for the finer order that signatures allow.
#[derive(Clone, Debug)]
pub struct BindingGroup {
    pub bindings: Vec<Binding>,
    pub recursive: bool,
}

#[derive(Clone, Debug)]
pub struct Binding {
    pub kind: BindingKind,
    /// What it binds: one name for a function or pattern synonym, and after renaming the
    /// variables of a pattern, from left to right.
    pub binders: Vec<Binder>,
    /// After renaming: the distinct variables and pattern synonyms of this module, local or
    /// top-level, that the binding mentions and that are bound outside its right-hand side. Its
    /// own binders are here if it is recursive. The fields of a record pattern synonym count as
    /// the synonym.
    pub free: Vec<Name>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum BindingKind {
    /// One or more clauses with equally many patterns. `x = e` is one clause with no pattern.
    Function(Vec<Clause>),
    /// Any other pattern, `!x` and `(x :: t)` included.
    Pattern(Box<Pattern>, Rhs),
    /// Only at the top level, and always alone in a group that is not recursive.
    PatternSynonym(Box<PatternSynonym>),
}

#[derive(Clone, Debug)]
pub struct Binder {
    pub name: Ident,
    /// In `pattern P :: required => forall b. provided => t`, implicit variables are all bound by
    /// the outermost `Forall`; the checker decides which of them are existential.
    pub signature: Option<Type>,
    pub pragmas: Vec<Pragma>,
}

#[derive(Clone, Debug)]
pub struct Pragma {
    pub kind: PragmaKind,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub enum PragmaKind {
    Inline,
    NoInline,
    Inlinable,
    NoAlloc,
    /// A signature, quantified like any other.
    Specialise(Type),
}

#[derive(Clone, Debug)]
pub struct PatternSynonym {
    /// Local variables, each bound by `pattern`.
    pub parameters: Vec<Ident>,
    /// For a record synonym, the global selector of each parameter. Otherwise empty.
    pub fields: Vec<Ident>,
    pub infix: bool,
    pub pattern: Pattern,
    /// The function that the synonym is in an expression; `None` if it is unidirectional. The
    /// renamer derives one clause from `pattern P x = ...`. A builder may mention anything, and
    /// does not count towards [`Binding::free`], so it is checked after all top-level bindings.
    pub builder: Option<Vec<Clause>>,
    /// Whether it was declared with `=`.
    pub invertible: bool,
}

/// A declaration about names that are bound nearby. The renamer moves each to its subject.
#[derive(Clone, Debug)]
pub enum Annotation {
    Signature(Vec<Ident>, Type),
    DefaultSignature(Vec<Ident>, Type),
    KindSignature(Ident, Type),
    Fixity(Vec<Ident>, Fixity),
    Pragma(Ident, Pragma),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

impl Fixity {
    /// The fixity of an operator without a declaration.
    pub const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };
}
