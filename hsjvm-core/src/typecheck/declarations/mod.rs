//! The terms inside classes, instances and foreign declarations.

mod class;
mod error;
mod foreign;
mod instance;

pub(super) use error::Problem;
pub(super) use instance::Body;

use super::checker::Checker;
use crate::analysis::{self, Declarations};
use crate::syntax::ast::{self, PragmaKind};
use crate::typed::{self, Pragma, Target};
use crate::types::Substitution;

/// What [`declare`] leaves for [`check_bodies`].
pub(super) struct Declared<'m> {
    module: &'m ast::Module,
    declarations: Declarations<'m>,
    foreign_imports: Vec<typed::ForeignImport>,
}

/// Declares everything but the value bindings. After an error here, no term can be judged.
pub(super) fn declare<'m>(checker: &mut Checker, module: &'m ast::Module) -> Option<Declared<'m>> {
    let mut declarations = match analysis::declare(&mut checker.env, &mut checker.kinds, module) {
        Ok(declarations) => declarations,
        Err(errors) => {
            errors.into_iter().for_each(|error| checker.report(error.into()));
            return None;
        }
    };
    checker.infer_derived_contexts(&mut declarations.derivations);
    for &(signature, span) in &declarations.signatures {
        checker.check_ambiguity(signature, span);
    }
    let foreign_imports = checker.declare_foreign_imports(&module.foreign);
    Some(Declared { module, declarations, foreign_imports })
}

/// Checks methods and exports, which may mention any value of the module.
pub(super) fn check_bodies(checker: &mut Checker, declared: Declared, output: &mut typed::Module) {
    let Declared { module, declarations, foreign_imports } = declared;
    for (head, class) in declarations.classes {
        output.classes.push(head.name.name);
        output.bindings.extend(checker.check_default_methods(head, class));
    }
    for (source, instance) in &declarations.instances {
        output
            .instances
            .push(checker.in_declaration(|it| it.check_written_instance(source, instance)));
    }
    for derivation in &declarations.derivations {
        output.instances.extend(checker.in_declaration(|it| it.derive(derivation)));
    }
    output.data_types = declarations.data_types;
    output.foreign_imports = foreign_imports;
    output.foreign_exports = checker.check_foreign_exports(&module.foreign);
}

impl Checker<'_> {
    /// Passes on the pragmas of a method or a foreign import that concern inlining.
    fn record_inlining(&mut self, pragmas: &[ast::Pragma], target: Target) {
        self.pragmas.extend(pragmas.iter().filter_map(|pragma| match pragma.kind {
            PragmaKind::Inline => Some(Pragma::Inline(target)),
            PragmaKind::Inlinable => Some(Pragma::Inlinable(target)),
            PragmaKind::NoInline => Some(Pragma::NoInline(target)),
            PragmaKind::NoAlloc | PragmaKind::Specialise(_) => None,
        }));
        for pragma in pragmas.iter().filter(|it| matches!(it.kind, PragmaKind::NoAlloc)) {
            self.report(Problem::MisplacedNoAlloc.at(pragma.span));
        }
    }

    /// Brings source variables into scope as the skolems of the same spelling.
    fn scope_variables(&mut self, variables: &[ast::TypeBinder], skolems: &Substitution) {
        for name in variables.iter().map(|variable| variable.name.name) {
            self.scope.extend(skolems.get(name.text()).map(|skolem| (name, skolem)));
        }
    }
}
