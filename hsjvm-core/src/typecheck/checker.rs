//! The state that all parts of the type checker share.

use super::Input;
use super::constraint::{Goal, Predicate, Reason, Wanted};
use super::error::TypeError;
use super::implication::{Implication, ImplicationId, SkolemInfo};
use super::kind_check::KindChecks;
use super::metas::Metas;
use crate::analysis::{self, Kinds, TypeScope};
use crate::diagnostic::Diagnostic;
use crate::extension::{Extension, Extensions};
use crate::known::types as known;
use crate::names::{HashMap, HashSet, Name, Namespace, Symbol};
use crate::span::{SourceFile, Span};
use crate::syntax::ast;
use crate::typed::{self, Evidence, EvidenceId, EvidenceTable};
use crate::types::{Environment, Type};

pub struct Checker<'a> {
    pub env: Environment<'a>,
    pub kinds: Kinds,
    pub extensions: Extensions,
    pub is_library: bool,
    pub source: &'a SourceFile,
    /// Whether the module can name this constructor or field.
    pub is_in_scope: &'a dyn Fn(Name) -> bool,

    /// What each scoped type variable stands for.
    pub scope: TypeScope,
    /// The types of the variables bound so far, and of the imported ones that have been used.
    pub variables: HashMap<Name, Type>,
    /// The local variables that count as top-level ones under `MonoLocalBinds`.
    pub closed: HashSet<Name>,
    /// The bindings whose types a rule kept from being generalised, for explaining errors.
    pub monomorphic: Vec<(ast::Ident, Extension)>,
    /// The types that the variables of the pattern bindings being checked must get.
    pub pattern_bound: HashMap<Name, Type>,

    pub metas: Metas,
    pub skolems: Vec<SkolemInfo>,
    pub implications: Vec<Implication>,
    pub implication: ImplicationId,
    pub wanted: Vec<Wanted>,
    /// Equalities that are known to be errors, and only wait to be reported.
    pub hopeless: Vec<Wanted>,
    /// Numbers the top-level declaration being checked.
    pub declaration: u32,
    /// The family application or constraint at which the solver just passed its depth limit.
    pub overflow: Option<Type>,
    pub holes: Vec<Hole>,
    pub has_unbound_names: bool,
    pub kind_checks: KindChecks,
    /// The instances being derived, by the span of their sites.
    pub derived: HashMap<Span, DerivedInstance>,

    pub evidence: EvidenceTable,
    pub pragmas: Vec<typed::Pragma>,
    pub pattern_synonyms: Vec<typed::PatternSynonym>,
    pub next_local: u32,
    pub diagnostics: Vec<Diagnostic>,
    pub reported_explosion: bool,
}

/// A `_` in an expression. It is reported last, when most is known about its type.
pub struct Hole {
    pub name: Symbol,
    pub ty: Type,
    pub span: Span,
}

/// What an error inside generated methods should say of their instance.
#[derive(Clone, Copy)]
pub struct DerivedInstance {
    pub head: Type,
    /// Whether it comes from a `deriving` clause, which has no place for a context.
    pub is_clause: bool,
}

impl<'a> Checker<'a> {
    pub fn new(header: &ast::Header, input: Input<'a>) -> Checker<'a> {
        let extensions = header.options.extensions;
        Checker {
            env: Environment::new(header.name.text, input.imports),
            kinds: Kinds::new(extensions),
            extensions,
            is_library: input.is_library,
            source: input.source,
            is_in_scope: input.constructor_in_scope,
            scope: TypeScope::default(),
            variables: HashMap::default(),
            closed: HashSet::default(),
            monomorphic: Vec::new(),
            pattern_bound: HashMap::default(),
            metas: Metas::default(),
            skolems: Vec::new(),
            implications: vec![Implication::outermost()],
            implication: ImplicationId::OUTERMOST,
            wanted: Vec::new(),
            hopeless: Vec::new(),
            declaration: 0,
            overflow: None,
            holes: Vec::new(),
            has_unbound_names: false,
            kind_checks: KindChecks::default(),
            derived: HashMap::default(),
            evidence: EvidenceTable::default(),
            pragmas: Vec::new(),
            pattern_synonyms: Vec::new(),
            next_local: input.next_local,
            diagnostics: Vec::new(),
            reported_explosion: false,
        }
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn fail(&mut self, span: Span, error: TypeError) {
        self.report(error.into_diagnostic(span));
    }

    /// The converted type, or the error type once the fault is reported.
    pub fn or_error(&mut self, converted: Result<Type, analysis::Error>) -> Type {
        converted.unwrap_or_else(|error| {
            self.report(error.into());
            Type::error()
        })
    }

    /// Blames `span` if the last operation ran into a limit.
    pub fn check_limits(&mut self, span: Span) {
        if let Some(ty) = self.overflow.take() {
            let ty = self.metas.zonk(ty);
            self.fail(span, TypeError::ReductionLimit(ty));
        }
        if self.metas.exploded && !self.reported_explosion {
            self.reported_explosion = true;
            self.fail(span, TypeError::SizeLimit);
        }
    }

    pub fn fresh_name(&mut self, text: &str) -> Name {
        self.next_local += 1;
        Name::local(Namespace::Value, self.next_local - 1, Symbol::new(text))
    }

    /// `[Char]`, under its usual name.
    pub fn string_type(&self) -> Type {
        Type::aliased(known::string_type(), &[], Type::list(Type::constant(known::char_type())))
    }

    pub fn fresh_meta(&mut self) -> Type {
        self.metas.fresh(self.level(), false)
    }

    /// See Note [Holes].
    pub fn fresh_hole(&mut self) -> Type {
        self.metas.fresh(self.level(), true)
    }

    /// Asks for evidence of a constraint, which the solver supplies later.
    pub fn want(&mut self, constraint: Type, span: Span, reason: Reason) -> EvidenceId {
        let evidence = self.evidence.add(Evidence::Unsolved);
        let predicate = Predicate { constraint, evidence, reason, root: constraint, depth: 0 };
        self.defer(Goal::Holds(predicate), span);
        evidence
    }

    pub fn want_class(&mut self, class: Name, ty: Type, span: Span, reason: Reason) -> EvidenceId {
        self.want(Type::con(class, &[ty]), span, reason)
    }

    pub fn defer(&mut self, goal: Goal, span: Span) {
        let (implication, declaration) = (self.implication, self.declaration);
        self.wanted.push(Wanted { goal, implication, span, declaration });
    }

    /// Whether the module may look inside a constructor or at a field.
    pub fn can_name(&self, name: Name) -> bool {
        name.module() == Some(self.env.module()) || (self.is_in_scope)(name)
    }
}
