//! Calls each stage, traces it, and collects its diagnostics.

use super::{Rejection, Role, Trace, Unit};
use crate::diagnostic::Diagnostic;
use crate::interface::Imports;
use crate::interop::{Bridge, ClassPath};
use crate::names::Name;
use crate::optimise::{self, Level};
use crate::rename::{self, Renamed};
use crate::span::SourceFile;
use crate::syntax::ast;
use crate::typecheck::{self, Checked};
use crate::{anf, extension, ila, ilb, types};

pub(super) struct Stages<'a, 't> {
    unit: &'a Unit<'a>,
    source: &'a SourceFile,
    imports: &'a Imports<'t>,
    trace: &'a mut Trace,
    /// The package's options, and after parsing the module's own.
    options: extension::Options,
    places: optimise::Places,
    diagnostics: Vec<Diagnostic>,
}

impl<'a, 't> Stages<'a, 't> {
    pub fn new(
        unit: &'a Unit<'a>,
        source: &'a SourceFile,
        imports: &'a Imports<'t>,
        trace: &'a mut Trace,
    ) -> Self {
        trace.lint = unit.optimisation.lint;
        let options = unit.language.options;
        Stages {
            unit,
            source,
            imports,
            trace,
            options,
            places: Default::default(),
            diagnostics: Vec::new(),
        }
    }

    pub fn parse(&mut self) -> Result<ast::Module, Rejection> {
        self.trace.begin("parser");
        let module = self.unit.parse()?;
        self.options = module.header.options;
        self.trace.dump("parsed", || format!("{module:#?}"));
        Ok(module)
    }

    pub fn rename(&mut self, module: &mut ast::Module) -> Result<Renamed, Rejection> {
        self.trace.begin("renamer");
        let mut renamed = rename::rename(module, self.unit.identity, self.imports);
        self.note(&mut renamed.diagnostics);
        if !renamed.is_typeable {
            self.stop_if_faulty()?;
        }
        if let Some(fault) = assume_role(module, self.unit) {
            self.report(&mut vec![fault])?;
        }
        self.trace.dump("renamed", || format!("{module:#?}"));
        Ok(renamed)
    }

    pub fn check_types<'c>(
        &mut self,
        module: ast::Module,
        next_local: u32,
        constructor_in_scope: &'c dyn Fn(Name) -> bool,
    ) -> Result<Checked<'c>, Rejection>
    where
        'a: 'c,
    {
        self.trace.begin("type checker");
        let (source, imports, is_library) =
            (self.source, self.imports, self.unit.role == Role::Library);
        let input =
            typecheck::Input { source, next_local, is_library, imports, constructor_in_scope };
        let mut checked = typecheck::check_module(&module, input);
        self.report(&mut checked.diagnostics)?;
        Ok(checked)
    }

    pub fn desugar(
        &mut self,
        checked: &Checked,
        names: &rename::Summary,
        class_path: &dyn ClassPath,
    ) -> Result<(ila::Module, Bridge), Rejection> {
        self.trace.begin("desugarer");
        let context = ila::Context {
            environment: &checked.environment,
            source: self.source,
            options: self.options,
            exports: &names.exports.iter().map(|(_, entity)| entity.name).collect(),
        };
        let mut desugared = ila::desugar(&checked.module, &context, class_path);
        self.report(&mut desugared.diagnostics)?;
        self.trace.dump("ila", || desugared.module.to_string());
        Ok((desugared.module, desugared.bridge))
    }

    pub fn summarise_types(&mut self, checked: Checked) -> types::Summary {
        let summary = checked.environment.into_summary();
        self.trace.dump("types", || signatures(&summary));
        summary
    }

    pub fn normalise(&mut self, mut module: ila::Module) -> anf::term::Module {
        self.trace.begin("normaliser");
        self.places = optimise::Places::prepare(&mut module, self.trace.subject.as_deref());
        let module = anf::normalise(module);
        self.trace.inspect("anf", &module);
        module
    }

    pub fn optimise(
        &mut self,
        module: anf::term::Module,
    ) -> Result<(anf::term::Module, optimise::Summary), Rejection> {
        let (imports, source, options) = (self.imports, self.source, self.unit.optimiser_options());
        self.trace.begin("optimiser");
        let (module, mut facts) =
            optimise::optimise(module, imports, &options, &mut |step| self.trace.follow(step));
        self.trace.begin("optimiser");
        self.trace.inspect("optimised", &module);

        self.trace.begin("allocation checker");
        if options.level == Level::O2 {
            let broken =
                &mut optimise::check_promises(&module, &mut facts, imports, &self.places, source);
            self.report(broken)?;
        }
        if let Some(subject) = &self.trace.subject {
            self.trace.explanation =
                optimise::explain(subject, &module, &facts, imports, &self.places, source);
        }
        Ok((module, facts))
    }

    pub fn lower(&mut self, module: anf::term::Module) -> ilb::Module {
        self.trace.begin("closure converter");
        let module = ilb::lower(module);
        self.trace.dump("ilb", || module.to_string());
        module
    }

    /// The warnings of all stages.
    pub fn finish(self) -> Vec<Diagnostic> {
        self.trace.begin("interface writer");
        self.diagnostics
    }

    /// Fails if there is an error, so that no stage sees a faulty module.
    fn report(&mut self, diagnostics: &mut Vec<Diagnostic>) -> Result<(), Rejection> {
        self.note(diagnostics);
        self.stop_if_faulty()
    }

    fn note(&mut self, diagnostics: &mut Vec<Diagnostic>) {
        self.options.warnings.filter(diagnostics);
        self.diagnostics.append(diagnostics);
    }

    fn stop_if_faulty(&mut self) -> Result<(), Rejection> {
        let is_faulty = self.diagnostics.iter().any(Diagnostic::is_error);
        if is_faulty { Err(std::mem::take(&mut self.diagnostics)) } else { Ok(()) }
    }
}

fn signatures(summary: &types::Summary) -> String {
    let typed = summary.values.iter().filter_map(|(name, value)| Some((name, value.ty?)));
    let show = |ty| types::Printer::default().show_signature(ty);
    typed.map(|(name, ty)| format!("{name} :: {}\n", show(ty))).collect()
}

/// Gives a renamed module its identity, and a `main` only if the program starts there.
fn assume_role(module: &mut ast::Module, unit: &Unit) -> Option<Diagnostic> {
    let written = module.header.name;
    module.header.name.text = unit.identity;
    if unit.role != Role::Entry {
        module.main = None;
    } else if module.main.is_none() {
        let message = format!("the module `{}` does not export `main`", written.text);
        let hint = "a program starts at `main :: IO ()`; define it, and list it in any export list";
        return Some(Diagnostic::error(written.span, message).hint(hint));
    }
    None
}
