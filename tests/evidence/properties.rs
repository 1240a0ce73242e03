//! What must hold of every generated program.

use crate::choices::Choices;
use crate::compiler::{Library, Program, module_text};
use crate::generator::{self, RESULTS};
use crate::interpreter::{Outcome, Stop, Work};
use hsjvm_core::anf::term::Module;
use hsjvm_core::names::Symbol;
use hsjvm_core::optimise::{Level, Pass};
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A result that takes more steps than this without optimisation is left out of the comparison.
const FUEL: u64 = 200_000;

/// A way to optimise a program.
#[derive(Clone, Copy, Debug)]
pub enum Treatment {
    Level(Level),
    Only(Pass),
    Without(Pass),
    /// A deliberately wrong pass.
    Sabotage(fn(&mut Module)),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    /// The compiler accepts the program, and the lint every pass's output.
    Compiles,
    KeepsResult,
    DuplicatesNoWork,
    JarAgrees,
    NoDuplicateCode,
}

pub struct Violation {
    pub property: Property,
    pub detail: String,
}

pub type Verdict<T = ()> = Result<T, Violation>;

impl Property {
    pub fn violated<T>(self, detail: String) -> Verdict<T> {
        Err(Violation { property: self, detail })
    }
}

/// A program, and what each of its results is without optimisation.
pub struct Subject {
    pub program: Program,
    pub expected: [Outcome<(i64, Work)>; RESULTS.len()],
}

/// A panic of the compiler, which is how the lint fails, becomes a violation.
fn guarded<T>(work: impl FnOnce() -> Result<T, String>) -> Verdict<T> {
    let result = catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        Err(panic.downcast::<String>().map_or("the compiler panicked".into(), |message| *message))
    });
    result.or_else(|detail| Property::Compiles.violated(detail))
}

pub fn compile(level: Level, name: &str, text: &str) -> Verdict<Program> {
    let library = Library::at(level);
    guarded(|| library.compile(Symbol::new(name), &module_text(name, text)))
}

impl Subject {
    pub fn new(text: &str) -> Verdict<Subject> {
        let program = compile(Level::O2, "Program", text)?;
        let run = |result| Library::at(Level::O2).run_plain(&program.plain, result, FUEL);
        let expected = RESULTS.map(run);
        if let Some(Err(Stop::Stuck(why))) =
            expected.iter().find(|it| matches!(it, Err(Stop::Stuck(_))))
        {
            return Property::Compiles.violated(format!("before optimisation, {why}"));
        }
        Ok(Subject { program, expected })
    }

    pub fn check(&self, treatment: Treatment) -> Verdict {
        let plain = &self.program.plain;
        let library =
            Library::at(if let Treatment::Level(level) = treatment { level } else { Level::O2 });
        let treated = guarded(|| {
            Ok(match treatment {
                Treatment::Level(Level::O2) => self.program.optimised.clone(),
                Treatment::Level(_) => library.optimise(plain, Vec::new()),
                Treatment::Without(pass) => library.optimise(plain, vec![pass]),
                Treatment::Only(pass) => library
                    .optimise(plain, Pass::ALL.iter().copied().filter(|&it| it != pass).collect()),
                Treatment::Sabotage(pass) => {
                    let mut module = self.program.optimised.clone();
                    pass(&mut module);
                    module
                }
            })
        })?;
        for (result, expected) in RESULTS.into_iter().zip(&self.expected) {
            if *expected != Err(Stop::OutOfFuel) {
                compare(result, expected, &library.run_optimised(&treated, result, 20 * FUEL))?;
            }
        }
        Ok(())
    }
}

fn compare(result: &str, expected: &Outcome<(i64, Work)>, found: &Outcome<(i64, Work)>) -> Verdict {
    let value = |outcome: &Outcome<(i64, Work)>| outcome.clone().map(|(value, _)| value);
    if value(expected) != value(found) {
        let detail = format!("`{result}` is {:?}, not {:?}", value(found), value(expected));
        return Property::KeepsResult.violated(detail);
    }
    if let (Ok((_, before)), Ok((_, after))) = (expected, found) {
        for (site, &count) in after {
            let allowed = before.get(site).copied().unwrap_or(0);
            if count > allowed {
                let detail = format!("`{result}` runs `work {site}` {count} times, not {allowed}");
                return Property::DuplicatesNoWork.violated(detail);
            }
        }
    }
    Ok(())
}

pub fn generate(seed: u64) -> String {
    generator::program(&mut Choices::seeded(seed))
}

/// The smallest program found that violates the same property as that of `seed`, and how it does.
pub fn shrink(
    seed: u64,
    violation: Violation,
    check: impl Fn(&str) -> Verdict,
) -> (String, Violation) {
    let mut choices = Choices::seeded(seed);
    let text = generator::program(&mut choices);
    let mut latest = violation;
    let smallest = choices.shrink(text, generator::program, |candidate| {
        let same = check(candidate).err().filter(|found| found.property == latest.property);
        same.map(|found| latest = found).is_some()
    });
    (smallest, latest)
}

/// Fails the test with a small program.
pub fn report(
    seed: u64,
    setting: &str,
    violation: Violation,
    check: impl Fn(&str) -> Verdict,
) -> ! {
    let (text, Violation { property, detail }) = shrink(seed, violation, check);
    let program = module_text("Program", &text);
    panic!("seed {seed}, {setting}: {property:?} fails: {detail}\n\n{program}");
}
