//! Looks for equal functions in a linked program, in a way that owes nothing to the linker's.

use crate::compiler::Library;
use crate::generator::RESULTS;
use crate::properties::{Property, Verdict, compile};
use hsjvm_core::ilb::term::Code;
use hsjvm_core::link;
use hsjvm_core::names::{HashMap, Name, Namespace, Symbol};
use hsjvm_core::optimise::Level;

const TWINS: [&str; 2] = ["Left", "Right"];

/// Links the program with a copy of itself, so that there is much to merge.
pub fn check(level: Level, text: &str) -> Verdict {
    let twins =
        [compile(level, TWINS[0], text)?.compiled, compile(level, TWINS[1], text)?.compiled];
    let modules: Vec<_> =
        Library::at(level).modules().chain(&twins).map(|it| it.code.get()).collect();
    let root =
        |module, result| Name::global(Namespace::Value, Symbol::new(module), Symbol::new(result));
    let roots =
        TWINS.iter().flat_map(|module| RESULTS.map(|result| root(module, result))).collect();
    let program =
        link::linked_code(&modules, &link::Options { roots, ..Default::default() }).unwrap();
    let mut seen = HashMap::default();
    for (index, code) in program.codes.iter().enumerate() {
        if let Some(other) = seen.insert(spelling(index, code), code) {
            let [first, second] =
                [other, code].map(|it| format!("`{}` of `{:?}`", it.hint, it.owner));
            return Property::NoDuplicateCode.violated(format!("{first} equals {second}"));
        }
    }
    Ok(())
}

/// The code's debug form, with its variables numbered as they are met and no trace of its own name.
fn spelling(index: usize, code: &Code) -> String {
    let body = format!("{:?}", code.body).replace(&format!("CodeId({index})"), "itself");
    let mut met: Vec<usize> = (0..code.arity as usize).collect();
    let mut text = format!("{:?} {:?}", code.parameters(), code.result);
    for piece in body.split("Var(") {
        let numbered =
            piece.split_once(')').and_then(|(digits, rest)| Some((digits.parse().ok()?, rest)));
        let Some((variable, rest)) = numbered else {
            text += piece;
            continue;
        };
        if !met.contains(&variable) {
            met.push(variable);
        }
        let number = met.iter().position(|&other| other == variable);
        text += &format!("{number:?}{:?}{rest}", code.variables[variable]);
    }
    text
}
