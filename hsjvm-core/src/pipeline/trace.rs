//! Follows a module through the pipeline.

use crate::anf;

/// Knows which pass is running, so that a crash can name it, and prints intermediate forms.
pub struct Trace<'a> {
    wanted: &'a [String],
    pass: &'static str,
    dumps: Vec<(&'static str, String)>,
}

impl Trace<'_> {
    /// A trace that prints the module after each of the `wanted` stages or passes.
    pub fn new(wanted: &[String]) -> Trace<'_> {
        Trace { wanted, pass: "cache reader", dumps: Vec::new() }
    }

    /// The pass that began last.
    pub fn pass(&self) -> &'static str {
        self.pass
    }

    /// Each printed form, with the name of its stage.
    pub fn into_dumps(self) -> Vec<(&'static str, String)> {
        self.dumps
    }

    pub(super) fn run<T>(&mut self, pass: &'static str, work: impl FnOnce() -> T) -> T {
        self.pass = pass;
        work()
    }

    /// Prints a module if it is wanted at this stage, and then lints it if asked to.
    ///
    /// # Panics
    /// If the lint fails, since that is a fault of the pass that has just run.
    pub(super) fn inspect(&mut self, stage: &'static str, module: &anf::term::Module, lint: bool) {
        self.dump(stage, || module.to_string());
        if lint && let Err(fault) = anf::lint(module) {
            panic!("the lint refuses its result: {fault}");
        }
    }

    pub(super) fn dump(&mut self, stage: &'static str, print: impl FnOnce() -> String) {
        if self.wanted.iter().any(|wanted| wanted == stage) {
            self.dumps.push((stage, print()));
        }
    }
}
