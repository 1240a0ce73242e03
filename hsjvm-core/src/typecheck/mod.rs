//! Type checking: from a renamed module to a [`typed::Module`] with explicit evidence.
//!
//! The algorithm is OutsideIn(X). [`generate`] walks the syntax, unifies what it can on the spot,
//! and leaves the rest to [`solve`]. Whatever is unsolved at the end of the module, after
//! defaulting, is explained by [`error`].

mod checker;
mod constraint;
mod declarations;
mod deriving;
mod error;
mod generate;
mod implication;
mod kind_check;
mod metas;
mod polymorphism;
mod solve;

use crate::diagnostic::Diagnostic;
use crate::known::types as known;
use crate::names::Name;
use crate::span::SourceFile;
use crate::syntax::ast::{self, BindingKind};
use crate::typed;
use crate::types::{Environment, ImportedTypes, Type, Value};
use checker::Checker;

/// What the checker needs besides the syntax.
pub struct Input<'a> {
    pub source: &'a SourceFile,
    /// The number of the first `Local` name that is still free.
    pub next_local: u32,
    pub is_library: bool,
    pub imports: &'a dyn ImportedTypes,
    /// Whether the module can name an imported constructor or field, under any qualifier.
    pub constructor_in_scope: &'a dyn Fn(Name) -> bool,
}

pub struct Checked<'a> {
    pub module: typed::Module,
    pub environment: Environment<'a>,
    pub next_local: u32,
    /// Errors and warnings. After an error, the module is not fit for later stages.
    pub diagnostics: Vec<Diagnostic>,
}

pub fn check_module<'a>(module: &ast::Module, input: Input<'a>) -> Checked<'a> {
    let mut checker = Checker::new(&module.header, input);
    let mut checked = typed::Module::default();
    if let Some(declared) = declarations::declare(&mut checker, module) {
        let defaults = checker.default_types(module.defaults.first());
        checked.bindings = checker.check_top_level_bindings(&module.values);
        checker.check_builders(&module.values);
        declarations::check_bodies(&mut checker, declared, &mut checked);
        checked.main = module.main.map(|main| checker.in_declaration(|it| it.check_main(main)));
        checker.solve_with_defaults(&defaults);
        checker.report_unsolved();
        checker.check_watched_kinds();
        declare_bindings(&mut checker, &module.values);
    }
    let Checker { env, evidence, pragmas, pattern_synonyms, next_local, mut diagnostics, .. } =
        checker;
    checked.pragmas.extend(pragmas.into_iter().chain(module_pragmas(module)));
    diagnostics.sort_by_key(|it| (it.severity, it.primary.span.start));
    diagnostics.dedup_by(|a, b| a.primary.span == b.primary.span && a.message == b.message);
    let module = typed::Module { evidence, pattern_synonyms, ..checked };
    Checked { module, environment: env, next_local, diagnostics }
}

/// Publishes the types of the top-level bindings. The monomorphism restriction keeps some of them
/// open until the whole module has been seen.
fn declare_bindings(checker: &mut Checker<'_>, bindings: &ast::Bindings) {
    let values = bindings.iter().filter(|it| !matches!(it.kind, BindingKind::PatternSynonym(_)));
    for name in values.flat_map(|binding| &binding.binders).map(|binder| binder.name.name) {
        let ty = checker.variables[&name];
        for meta in checker.metas.zonk(ty).metas() {
            checker.metas.solve(meta, Type::constant(known::undetermined()));
        }
        checker.env.declare_value(name, Value::ordinary(checker.metas.zonk(ty)));
    }
}

fn module_pragmas(module: &ast::Module) -> impl Iterator<Item = typed::Pragma> {
    let complete = module.complete.iter().map(|complete| {
        typed::Pragma::Complete(complete.constructors.iter().map(|it| it.name).collect())
    });
    let fused =
        |it: &ast::Fused| typed::Pragma::Fused { name: it.function.name, form: it.form.name };
    complete.chain(module.fused.iter().map(fused))
}
