//! Evidence that no pass changes a result: generated programs, run by a reference interpreter
//! before and after optimisation, and as jars.
//!
//! `HSJVM_SEEDS=FROM..TO` makes each test try those programs instead of its usual few.

mod choices;
mod compiler;
mod duplicates;
mod generator;
mod interpreter;
mod jars;
mod mutation;
mod primitives;
mod properties;
mod sabotage;
#[path = "../suites/support/mod.rs"]
#[expect(dead_code, unused_imports, reason = "the other suites use the rest")]
mod support;

use compiler::Library;
use hsjvm_core::anf::term::Module;
use hsjvm_core::names::Symbol;
use hsjvm_core::optimise::{Level, Pass};
use interpreter::Stop;
use jars::{Batch, Compiler};
use properties::{Property, Subject, Treatment, generate, report};
use std::ops::Range;

const LEVELS: [Level; 3] = [Level::O0, Level::O1, Level::O2];
const PROGRAMS_IN_A_JAR: usize = 100;

fn seeds(usual: u64) -> Range<u64> {
    let Ok(range) = std::env::var("HSJVM_SEEDS") else { return 0..usual };
    let (from, to) = range.split_once("..").expect("HSJVM_SEEDS is FROM..TO");
    from.parse().unwrap()..to.parse().unwrap()
}

/// The compiler and the interpreter both recurse.
fn on_a_deep_stack(test: impl FnOnce() + Send + 'static) {
    let thread = std::thread::Builder::new().stack_size(1 << 30).spawn(test).unwrap();
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
}

/// Each program meets every level, one pass on its own, and all passes but that one.
#[test]
fn passes_keep_results_and_duplicate_no_work() {
    on_a_deep_stack(|| {
        let (mut values, mut exceptions, mut too_slow) = (0, 0, 0);
        for seed in seeds(300) {
            let subject = Subject::new(&generate(seed)).unwrap_or_else(|violation| {
                report(seed, "compiling", violation, |text| Subject::new(text).map(drop))
            });
            let pass = Pass::ALL[seed as usize % Pass::ALL.len()];
            let levels = LEVELS.map(Treatment::Level).into_iter();
            for treatment in levels.chain([Treatment::Only(pass), Treatment::Without(pass)]) {
                if let Err(violation) = subject.check(treatment) {
                    let check = |text: &str| Subject::new(text)?.check(treatment);
                    report(seed, &format!("{treatment:?}"), violation, check);
                }
            }
            for outcome in subject.expected {
                match outcome {
                    Ok(_) => values += 1,
                    Err(Stop::Raised) => exceptions += 1,
                    Err(_) => too_slow += 1,
                }
            }
        }
        println!("{values} values, {exceptions} exceptions, {too_slow} left out as too slow");
        assert!(values >= exceptions + too_slow, "too few results are values to prove much");
    });
}

#[test]
fn no_duplicate_function_is_left() {
    on_a_deep_stack(|| {
        for seed in seeds(60) {
            let level = LEVELS[seed as usize % LEVELS.len()];
            if let Err(violation) = duplicates::check(level, &generate(seed)) {
                report(seed, &format!("{level:?}"), violation, |text| {
                    duplicates::check(level, text)
                });
            }
        }
    });
}

fn agree_with_the_interpreter(compilers: &[Compiler]) {
    let alone = |compiler, text: &str| Batch::new(&[text.into()])?.check(compiler).0;
    for seeds in seeds(100).collect::<Vec<_>>().chunks(PROGRAMS_IN_A_JAR) {
        let texts: Vec<_> = seeds.iter().copied().map(generate).collect();
        let batch = Batch::new(&texts).unwrap_or_else(|violation| panic!("{}", violation.detail));
        for &compiler in compilers {
            let (Err(together), suspect) = batch.check(compiler) else { continue };
            for index in suspect.into_iter().chain(0..seeds.len()) {
                if let Err(violation) = alone(compiler, &texts[index]) {
                    report(seeds[index], &format!("{compiler:?}"), violation, |it| {
                        alone(compiler, it)
                    });
                }
            }
            panic!("seeds {seeds:?} fail only together, with {compiler:?}: {}", together.detail);
        }
    }
}

#[test]
fn jars_agree_with_the_interpreter() {
    on_a_deep_stack(|| {
        agree_with_the_interpreter(&[0, 1, 2].map(|level| Compiler::Hsjvm { level }))
    });
}

#[test]
#[ignore = "needs GHC"]
fn ghc_agrees_with_the_interpreter() {
    on_a_deep_stack(|| agree_with_the_interpreter(&[Compiler::Ghc]));
}

#[test]
fn damaged_sources_never_crash_the_compiler() {
    on_a_deep_stack(|| {
        let (corpus, mut accepted) = (mutation::corpus(), 0);
        for seed in seeds(1000) {
            let random = &mut support::Random(seed);
            let (path, source) = &corpus[random.below(corpus.len())];
            let text = hsjvm_core::syntax::decode(&mutation::mutate(source, random)).unwrap();
            let compile = || Library::at(Level::O0).compile(Symbol::new("Main"), &text).is_ok();
            match std::panic::catch_unwind(compile) {
                Ok(is_valid) => accepted += usize::from(is_valid),
                Err(_) => panic!("seed {seed} crashes the compiler with this {path:?}:\n{text}"),
            }
        }
        println!("{accepted} of the programs are still valid");
        assert!(accepted > 0, "no program reaches the later stages");
    });
}

fn is_caught(pass: fn(&mut Module), property: Property) {
    on_a_deep_stack(move || {
        let check = |text: &str| Subject::new(text)?.check(Treatment::Sabotage(pass));
        let mut programs: Vec<_> = (0..300).map(|seed| (seed, generate(seed))).collect();
        programs.sort_by_key(|(_, text)| text.len());
        let caught = programs.iter().find_map(|(seed, text)| {
            Some((*seed, text, check(text).err().filter(|it| it.property == property)?))
        });
        let (seed, text, violation) = caught.expect("no program shows the mistake");
        let (smallest, _) = properties::shrink(seed, violation, check);
        assert!(smallest.len() < text.len() && check(&smallest).is_err(), "{smallest}");
        println!("seed {seed} shrinks to:\n{smallest}");
    });
}

#[test]
fn wrong_arithmetic_is_caught() {
    is_caught(sabotage::confuse_operations, Property::KeepsResult);
}

#[test]
fn lost_laziness_is_caught() {
    is_caught(sabotage::evaluate_eagerly, Property::KeepsResult);
}

#[test]
fn lost_sharing_is_caught() {
    is_caught(sabotage::inline_thunks, Property::DuplicatesNoWork);
}
