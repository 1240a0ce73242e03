//! A module as the type checker leaves it: resolved names, explicit evidence, and almost no types.
//!
//! Data types, classes and instance heads are not repeated here. They are in the module's type
//! environment.

mod evidence;
mod expression;

pub use evidence::{Evidence, EvidenceId, EvidenceTable};
pub use expression::{
    Clause, ConstructorPattern, Expr, Guarded, Literal, MatchKind, Matches, Number, Pattern,
    Qualifier, Rhs, Statement,
};

use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::types::Type;

#[derive(Debug, Default)]
pub struct Module {
    /// The data types that the module declares, the invented names of data instances included.
    pub data_types: Vec<Name>,
    pub classes: Vec<Name>,
    pub instances: Vec<Instance>,
    /// A default method is an ordinary binding that takes its class's dictionary first.
    pub bindings: Vec<Binding>,
    pub pattern_synonyms: Vec<PatternSynonym>,
    pub foreign_imports: Vec<ForeignImport>,
    pub foreign_exports: Vec<ForeignExport>,
    pub pragmas: Vec<Pragma>,
    /// In the main module, `main` at the type `IO t`.
    pub main: Option<Expr>,
    pub evidence: EvidenceTable,
}

/// The bindings of one list may all refer to each other, in any order. Dependency order gives the
/// best code.
#[derive(Clone, Debug)]
pub enum Binding {
    Value(ValueBinding),
    Pattern(Box<PatternBinding>),
    Generalised(Box<Generalised>),
}

impl Binding {
    /// Appends the names that it binds, in order.
    pub fn collect_variables(&self, variables: &mut Vec<Name>) {
        match self {
            Binding::Value(binding) => variables.push(binding.name),
            Binding::Pattern(binding) => binding.pattern.collect_variables(variables),
            Binding::Generalised(group) => {
                group.bindings.iter().for_each(|binding| binding.collect_variables(variables));
            }
        }
    }

    pub fn variables(&self) -> Vec<Name> {
        let mut variables = Vec::new();
        self.collect_variables(&mut variables);
        variables
    }

    pub fn span(&self) -> Span {
        match self {
            Binding::Value(binding) => binding.span,
            Binding::Pattern(binding) => binding.span,
            Binding::Generalised(group) => {
                group.bindings.first().map_or(Span::default(), Self::span)
            }
        }
    }
}

/// A function or a variable. If its signature has a context, `value` is an [`Expr::Abstract`].
#[derive(Clone, Debug)]
pub struct ValueBinding {
    pub name: Name,
    pub value: Expr,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct PatternBinding {
    pub pattern: Pattern,
    pub rhs: Rhs,
    pub span: Span,
}

/// A group whose inferred types have a context.
///
/// Within `bindings`, the names that they bind are monomorphic and take no evidence. Everywhere
/// else each takes evidence for all of `givens`, unless it is listed in `narrowed`.
#[derive(Clone, Debug)]
pub struct Generalised {
    pub givens: Vec<EvidenceId>,
    pub bindings: Vec<Binding>,
    pub narrowed: Vec<Narrowed>,
}

/// A member of a generalised group whose own context differs from the group's.
#[derive(Clone, Debug)]
pub struct Narrowed {
    pub name: Name,
    pub givens: Vec<EvidenceId>,
    /// Evidence for each of the group's givens, in terms of the member's own.
    pub arguments: Vec<EvidenceId>,
}

#[derive(Clone, Debug)]
pub struct Instance {
    pub dictionary: Name,
    pub class: Name,
    /// The instance's context, in scope in `superclasses` and `methods`.
    pub givens: Vec<EvidenceId>,
    pub superclasses: Vec<EvidenceId>,
    /// One for each method of the class, in the class's order and under the method's name. An
    /// omitted one is the default method applied to evidence, or an [`Expr::MissingMethod`].
    pub methods: Vec<ValueBinding>,
    /// Derived code gets no warnings.
    pub derived: bool,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub name: Name,
    /// The required context, in scope in `pattern`.
    pub givens: Vec<EvidenceId>,
    pub pattern: Pattern,
    /// Evidence for the provided context, in the scope of `pattern`.
    pub provided: Vec<EvidenceId>,
    /// Variables of `pattern`.
    pub parameters: Vec<Name>,
    /// The synonym as an expression, abstracted over the required and the provided context.
    pub builder: Option<Expr>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ForeignImport {
    pub name: Name,
    /// `prim`, `runtime` or `java`.
    pub convention: Symbol,
    pub entity: String,
    pub ty: Type,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct ForeignExport {
    pub entity: String,
    /// The exported variable at the type `ty`.
    pub value: Expr,
    pub ty: Type,
    pub span: Span,
}

/// Pragmas about local bindings are listed with the module's, since local names are unique.
#[derive(Clone, Debug)]
pub enum Pragma {
    Inline(Target),
    Inlinable(Target),
    NoInline(Target),
    NoAlloc {
        name: Name,
        span: Span,
    },
    Fused {
        name: Name,
        form: Name,
    },
    Complete(Vec<Name>),
    /// `value` is the function applied to the evidence that the pragma's type calls for.
    Specialise {
        name: Name,
        value: Expr,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    Binding(Name),
    Method { dictionary: Name, method: Name },
}
