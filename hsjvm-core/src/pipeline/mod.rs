//! The pipeline: one module's source and its imports' interfaces in, its interface and code out.

mod input;
mod stages;
mod trace;

pub use input::{Language, Optimisation, Role, Unit};
pub use trace::Trace;

use crate::codec::Lazy;
use crate::diagnostic::Diagnostic;
use crate::interface::{Imports, Interface, Usage};
use crate::interop::{Bridge, ClassPath};
use crate::optimise::{self, Pass};
use crate::{codec_struct, ilb, link};
use stages::Stages;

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
    let source = unit.source_file();
    let mut stages = Stages::new(unit, &source, imports, trace);

    let mut module = stages.parse()?;
    let renamed = stages.rename(&mut module)?;
    let in_scope = |name| renamed.scope.contains(name, imports);
    let checked = stages.check_types(module, renamed.next_local, &in_scope)?;
    let (ila, bridge) = stages.desugar(&checked, &renamed.summary, class_path)?;
    let types = stages.summarise_types(checked);
    let anf = stages.normalise(ila);
    let (anf, facts) = stages.optimise(anf)?;
    let code = Lazy::new(stages.lower(anf));

    let warnings = stages.finish();
    let interface = Interface::new(unit.identity, renamed.summary, types, facts);
    Ok(Compiled { interface, code, bridge, usage: imports.usage(), warnings })
}

/// Makes a jar of every module of a program or library.
pub fn link(
    modules: &[Compiled],
    optimisation: &Optimisation,
    mut options: link::Options,
) -> Result<Vec<u8>, link::Error> {
    options.is_optimised = optimisation.level > 0;
    options.is_optimistic = optimisation.options().runs(Pass::Optimism);
    let code: Vec<_> = modules.iter().map(|module| module.code.get()).collect();
    let bridges = modules.iter().map(|module| module.bridge.clone()).collect();
    link::link(&code, &options.with_bridges(bridges))
}
