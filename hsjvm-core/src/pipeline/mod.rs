//! The pipeline: one module's source and its imports' interfaces in, its interface and code out.

mod input;
mod trace;

pub use input::{Language, Optimisation, Role, Unit};
pub use trace::Trace;

use crate::codec_struct;
use crate::diagnostic::Diagnostic;
use crate::interface::{Imports, Interface, Usage};
use crate::rename;
use crate::syntax::ast;

/// The forms of a module that a [`Trace`] can print, in order. It can also print the result of
/// each of the [`passes`].
pub const STAGES: &[&str] = &["parsed", "renamed"];

/// The names of the optimiser's passes.
pub fn passes() -> Vec<&'static str> {
    Vec::new()
}

/// All that compiling a module yields, and all that a cache must keep of it.
pub struct Compiled {
    pub interface: Interface,
    pub usage: Usage,
    pub warnings: Vec<Diagnostic>,
}

codec_struct!(Compiled { interface, usage, warnings });

/// Errors, and the warnings that came with them.
pub type Rejection = Vec<Diagnostic>;

pub fn compile(unit: &Unit, imports: &Imports, trace: &mut Trace) -> Result<Compiled, Rejection> {
    let file = unit.source_file();
    let mut module = trace.run("parser", || unit.parse())?;
    let mut log = Log { warnings: module.header.options.warnings, diagnostics: Vec::new() };
    trace.dump("parsed", || format!("{module:#?}"));

    let renamed = trace.run("renamer", || rename::rename(&mut module, imports));
    log.add(renamed.diagnostics)?;
    log.add(assume_role(&mut module, unit))?;
    trace.dump("renamed", || format!("{module:#?}"));

    let _ = file;
    let interface = trace.run("interface", || Interface::new(renamed.summary, Default::default()));
    Ok(Compiled { interface, usage: imports.usage(), warnings: log.diagnostics })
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
    warnings: crate::extension::Warnings,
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
