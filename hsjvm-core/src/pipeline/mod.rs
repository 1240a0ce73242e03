//! The pipeline: one module's source and its imports' interfaces in, its interface and code out.

mod input;
mod trace;

pub use input::{Language, Optimisation, Role, Unit};
pub use trace::Trace;

use crate::codec::Lazy;
use crate::diagnostic::Diagnostic;
use crate::extension::Warnings;
use crate::interface::{Imports, Interface, Usage};
use crate::interop::{Bridge, ClassPath};
use crate::link::{self, Error as LinkError};
use crate::optimise::{self, Pass};
use crate::syntax::ast;
use crate::{anf, codec_struct, ila, ilb, rename, typecheck, types};

/// The forms of a module that a [`Trace`] can print, in order. It can also print the result of
/// each of the [`passes`].
pub const STAGES: &[&str] =
    &["parsed", "renamed", "types", "ila", "anf", optimise::SIMPLIFIER, "optimised", "ilb"];

/// The names of the optimiser's passes.
pub fn passes() -> Vec<&'static str> {
    Pass::ALL.iter().map(|pass| pass.name()).collect()
}

/// All that compiling a module yields, and all that a cache must keep of it.
pub struct Compiled {
    pub interface: Interface,
    pub code: Lazy<ilb::Module>,
    pub bridge: Bridge,
    pub usage: Usage,
    pub warnings: Vec<Diagnostic>,
}

codec_struct!(Compiled { interface, code, bridge, usage, warnings });

/// Errors, and the warnings that came with them.
pub type Rejection = Vec<Diagnostic>;

pub fn compile(
    unit: &Unit,
    imports: &Imports,
    class_path: &dyn ClassPath,
    trace: &mut Trace,
) -> Result<Compiled, Rejection> {
    trace.lint = unit.optimisation.lint;
    let source = &unit.source_file();
    let mut module = trace.run("parser", || unit.parse())?;
    let options = module.header.options;
    let mut log = Log { warnings: options.warnings, diagnostics: Vec::new() };
    trace.dump("parsed", || format!("{module:#?}"));

    let renamed = trace.run("renamer", || rename::rename(&mut module, unit.identity, imports));
    log.add(renamed.diagnostics)?;
    log.add(assume_role(&mut module, unit))?;
    trace.dump("renamed", || format!("{module:#?}"));

    let input = typecheck::Input {
        source,
        next_local: renamed.next_local,
        is_library: unit.role == Role::Library,
        imports,
        constructor_in_scope: &|name| renamed.scope.contains(name, imports),
    };
    let checked = trace.run("type checker", || typecheck::check_module(&module, input));
    log.add(checked.diagnostics)?;

    let exports = &renamed.summary.exports.iter().map(|(_, entity)| entity.name).collect();
    let context = ila::Context { environment: &checked.environment, source, options, exports };
    let ila::Desugared { module: ila, bridge, diagnostics } =
        trace.run("desugarer", || ila::desugar(&checked.module, &context, class_path));
    let types = checked.environment.into_summary();
    trace.dump("types", || signatures(&types));
    log.add(diagnostics)?;
    trace.dump("ila", || ila.to_string());

    let anf = trace.run("normaliser", || anf::normalise(ila));
    trace.inspect("anf", &anf);

    let tuning = unit.optimiser_options();
    let (anf, facts) =
        trace.optimiser(|observer| optimise::optimise(anf, imports, &tuning, observer));
    trace.inspect("optimised", &anf);

    let ilb = trace.run("closure converter", || ilb::lower(anf));
    trace.dump("ilb", || ilb.to_string());

    let interface = trace.run("interface writer", || Interface::new(renamed.summary, types, facts));
    Ok(Compiled {
        interface,
        code: Lazy::new(ilb),
        bridge,
        usage: imports.usage(),
        warnings: log.diagnostics,
    })
}

/// Makes a jar of every module of a program or library.
pub fn link(modules: &[Compiled], options: &link::Options) -> Result<Vec<u8>, LinkError> {
    link::link(&modules.iter().map(|module| module.code.get()).collect::<Vec<_>>(), options)
}

fn signatures(summary: &types::Summary) -> String {
    let typed = summary.values.iter().filter_map(|(name, value)| Some((name, value.ty?)));
    let show = |ty| types::Printer::default().show_signature(ty);
    typed.map(|(name, ty)| format!("{name} :: {}\n", show(ty))).collect()
}

/// Gives a renamed module its identity, and a `main` only if the program starts there.
fn assume_role(module: &mut ast::Module, unit: &Unit) -> Vec<Diagnostic> {
    let written = module.header.name;
    module.header.name.text = unit.identity;
    if unit.role != Role::Entry {
        module.main = None;
    } else if module.main.is_none() {
        let message = format!("the module `{}` does not export `main`", written.text);
        let hint = "a program starts at `main :: IO ()`; define it, and list it in any export list";
        return vec![Diagnostic::error(written.span, message).hint(hint)];
    }
    Vec::new()
}

/// The diagnostics of the stages so far.
struct Log {
    warnings: Warnings,
    diagnostics: Vec<Diagnostic>,
}

impl Log {
    /// Fails if there is an error, so that no stage sees a faulty module.
    fn add(&mut self, mut diagnostics: Vec<Diagnostic>) -> Result<(), Rejection> {
        self.warnings.filter(&mut diagnostics);
        let is_faulty = diagnostics.iter().any(Diagnostic::is_error);
        self.diagnostics.append(&mut diagnostics);
        if is_faulty { Err(std::mem::take(&mut self.diagnostics)) } else { Ok(()) }
    }
}
