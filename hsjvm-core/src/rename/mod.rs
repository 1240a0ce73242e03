//! Resolves every name, and every operator by its fixity. See Note [After renaming].

mod bindings;
mod builtins;
mod catalogue;
mod classes;
mod declarations;
mod declare;
mod error;
mod exports;
mod expressions;
mod fixity;
mod hints;
mod imports;
mod locals;
mod lookup;
mod patterns;
mod scope;
mod summary;
mod synonyms;
mod types;
mod unused;

pub use crate::spelling::near_misses;
pub use scope::Scope;
pub use summary::{Entity, Imports, Sort, Summary};

use crate::diagnostic::Diagnostic;
use crate::extension::Options;
use crate::names::{HashMap, HashSet, Name, Symbol};
use crate::span::Span;
use crate::syntax::ast::Module;
use builtins::WithBuiltins;
use error::Problem;
use locals::Locals;

pub struct Renamed {
    pub summary: Summary,
    /// Errors and warnings.
    pub diagnostics: Vec<Diagnostic>,
    /// Whether the types can be checked: the only errors, if any, are unbound names in expressions.
    pub is_typeable: bool,
    /// The number of the first `Local` name that is still free.
    pub next_local: u32,
    pub scope: Scope,
}

/// Renames `module` in place. Its global names belong to `identity`, which differs from the name
/// in its header if it hides a library module. Every module that it imports exists; the renamer
/// itself knows the exports of `Hsjvm.Builtin`, and does not ask for them.
pub fn rename(module: &mut Module, identity: Symbol, imports: &dyn Imports) -> Renamed {
    let imports = &WithBuiltins(imports);
    let mut problems = Vec::new();
    let mut scope = Scope::new(module.header.name.text, identity);
    for import in &module.header.imports {
        scope.imports.push(imports::resolve(import, imports, &mut problems));
    }
    declare::declare(module, &mut scope, imports, &mut problems);

    let mut renamer = Renamer {
        scope: &scope,
        imports,
        options: module.header.options,
        locals: Locals::default(),
        resolved: HashMap::default(),
        used_imports: HashSet::default(),
        type_mentions: Vec::new(),
        wildcards_allowed: false,
        catalogue: None,
        unbound: 0,
        problems,
    };
    let mut summary = Summary::default();
    if !module.values.iter().any(|binding| renamer.is_intended_synonym(binding)) {
        summary = renamer.exports(module);
        renamer.module(module);
        renamer.warn_of_unused_globals(module);
    }
    let next_local = renamer.locals.next_number();
    let diagnostics = error::diagnostics(renamer.problems);
    let is_typeable = diagnostics.iter().filter(|it| it.is_error()).count() == renamer.unbound;
    Renamed { summary, diagnostics, is_typeable, next_local, scope }
}

struct Renamer<'a> {
    scope: &'a Scope,
    imports: &'a dyn Imports,
    options: Options,
    locals: Locals,
    /// What each name of the source has been found to mean at the top level.
    resolved: HashMap<Name, &'a Entity>,
    /// The index of an import, and a name that it supplied.
    used_imports: HashSet<(usize, Name)>,
    /// This module's types that the current declaration has mentioned.
    type_mentions: Vec<Name>,
    /// Whether `_` may stand in the current type.
    wildcards_allowed: bool,
    /// Read when the first hint needs it.
    catalogue: Option<catalogue::Catalogue>,
    /// How many expressions have become `Unbound`.
    unbound: usize,
    problems: Vec<(Span, Problem)>,
}

impl Renamer<'_> {
    fn report(&mut self, span: Span, problem: Problem) {
        self.problems.push((span, problem));
    }
}

/// The unqualified name by which source text refers to `name`.
fn key(name: Name) -> Name {
    use crate::names::Origin::Source;
    match name.origin() {
        Source { qualifier: None } => name,
        _ => Name::source(name.namespace(), None, name.text()),
    }
}
