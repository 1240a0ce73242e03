//! The optimiser, from ILA-ANF to ILA-ANF. `schedule.rs` lists the passes in their order.

mod call_patterns;
mod common_subexpressions;
mod constant_fold;
mod cost;
mod demand;
mod eagerness;
mod equivalence;
mod eta_expansion;
mod facts;
mod float_in;
mod full_laziness;
mod join_points;
mod let_lifting;
mod occurrence;
mod options;
mod program;
mod promises;
mod schedule;
mod simplify;
mod specialise;
mod static_arguments;

pub use facts::{Facts, Imports, Summary};
pub use options::{Level, Options, Pass};
pub use promises::{Places, check_promises, explain};

use crate::anf::term::{Binding, Module};

/// What the optimiser reports as it goes. Passes run on one binding or group at a time.
pub enum Progress<'a> {
    Starting(&'static str),
    /// The named pass has changed this binding.
    Changed(&'static str, &'a Binding),
}

/// The name under which the simplifier reports.
pub const SIMPLIFIER: &str = "simplifier";

/// Returns the bindings that are still reachable, and what importers may know of them.
pub fn optimise(
    module: Module,
    imports: &dyn Imports,
    options: &Options,
    observer: &mut dyn FnMut(Progress<'_>),
) -> (Module, Summary) {
    program::Program::new(module, imports, options, observer).optimise()
}
