//! Follows a module through the pipeline.

use crate::anf::{self, term::Module};
use crate::optimise::Progress;

/// Knows which pass is running, so that a crash can name it, and prints intermediate forms.
pub struct Trace<'a> {
    wanted: &'a [String],
    pub(super) lint: bool,
    pass: &'static str,
    dumps: Vec<(&'static str, String)>,
    code: Option<Vec<(&'static str, Module)>>,
}

impl Trace<'_> {
    /// A trace that prints the module after each of the `wanted` stages or passes.
    pub fn new(wanted: &[String]) -> Trace<'_> {
        Trace { wanted, lint: false, pass: "cache reader", dumps: Vec::new(), code: None }
    }

    /// Also keeps the module's ILA-ANF, from before and after the optimiser.
    pub fn keeping_code(self) -> Self {
        Trace { code: Some(Vec::new()), ..self }
    }

    /// The pass that began last.
    pub fn pass(&self) -> &'static str {
        self.pass
    }

    /// Each printed form, with the name of its stage.
    pub fn into_dumps(self) -> Vec<(&'static str, String)> {
        self.dumps
    }

    /// What [`Trace::keeping_code`] kept, with the names of its stages.
    pub fn into_code(self) -> Vec<(&'static str, Module)> {
        self.code.unwrap_or_default()
    }

    pub(super) fn run<T>(&mut self, pass: &'static str, work: impl FnOnce() -> T) -> T {
        self.pass = pass;
        work()
    }

    /// Runs the optimiser, whose passes report one binding at a time.
    pub(super) fn optimiser<T>(&mut self, work: impl FnOnce(&mut dyn FnMut(Progress)) -> T) -> T {
        self.pass = "optimiser";
        let result = work(&mut |progress| match progress {
            Progress::Starting(pass) => self.pass = pass,
            Progress::Changed(pass, binding) => {
                self.pass = pass;
                self.dump(pass, || binding.to_string());
                if self.lint
                    && let Err(fault) = anf::lint_binding(binding)
                {
                    panic!("the lint refuses its result: {fault}\n{binding}");
                }
            }
        });
        self.pass = "optimiser";
        result
    }

    /// Prints, keeps and lints a module, as far as each is wanted.
    ///
    /// # Panics
    /// If the lint fails, since that is a fault of the pass that has just run.
    pub(super) fn inspect(&mut self, stage: &'static str, module: &Module) {
        self.dump(stage, || module.to_string());
        if let Some(code) = &mut self.code {
            code.push((stage, module.clone()));
        }
        if self.lint
            && let Err(fault) = anf::lint(module)
        {
            panic!("the lint refuses its result: {fault}");
        }
    }

    pub(super) fn dump(&mut self, stage: &'static str, print: impl FnOnce() -> String) {
        if self.wanted.iter().any(|wanted| wanted == stage) {
            self.dumps.push((stage, print()));
        }
    }
}
