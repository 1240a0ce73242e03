//! Follows a module through the pipeline.

use crate::anf::{self, term::Module};
use crate::optimise::Progress;

/// Knows which pass is running, so that a crash can name it, and prints intermediate forms.
pub struct Trace {
    wanted: Vec<String>,
    pub(super) lint: bool,
    pass: &'static str,
    dumps: Vec<(&'static str, String)>,
    code: Option<Vec<(&'static str, Module)>>,
    /// A top-level function about which the user asks.
    pub subject: Option<String>,
    /// What the optimiser made of the subject, if the module has it.
    pub explanation: Option<String>,
}

impl Trace {
    /// A trace that prints the module after each of the `wanted` stages or passes.
    pub fn new(wanted: &[String]) -> Trace {
        Trace {
            wanted: wanted.to_vec(),
            lint: false,
            pass: "cache reader",
            dumps: Vec::new(),
            code: None,
            subject: None,
            explanation: None,
        }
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

    pub(super) fn begin(&mut self, pass: &'static str) {
        self.pass = pass;
    }

    /// Follows the optimiser, whose passes report one binding at a time.
    pub(super) fn follow(&mut self, progress: Progress) {
        let (Progress::Starting(pass) | Progress::Changed(pass, _)) = progress;
        self.begin(pass);
        if let Progress::Changed(_, binding) = progress {
            self.dump(pass, || binding.to_string());
            if self.lint
                && let Err(fault) = anf::lint_binding(binding)
            {
                panic!("the lint refuses its result: {fault}\n{binding}");
            }
        }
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
