//! Follows a module through the pipeline.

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

    pub(super) fn dump(&mut self, stage: &'static str, print: impl FnOnce() -> String) {
        if self.wanted.iter().any(|wanted| wanted == stage) {
            self.dumps.push((stage, print()));
        }
    }
}
