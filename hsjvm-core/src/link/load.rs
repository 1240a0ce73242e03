//! Gathers the bindings that a jar's roots mention into one program, and resolves their names.

use super::{Error, Options};
use crate::codec::{self, Lazy};
use crate::ila::value::Rep;
use crate::ilb::Module;
use crate::ilb::term::{Atom, Binding, Block, Code, CodeId, Exit, Op, Program, Value};
use crate::known::desugar::run_main;
use crate::names::{HashMap, Name};

/// A program without `Global` atoms, and the ways into it.
pub struct Linked {
    pub program: Program,
    /// The action that `java -jar` runs.
    pub main: Option<Atom>,
    pub roots: Vec<Atom>,
}

impl Linked {
    pub fn entries_mut(&mut self) -> impl Iterator<Item = &mut Atom> {
        self.main.iter_mut().chain(&mut self.roots)
    }
}

pub fn load(modules: &[&Module], options: &Options) -> Result<Linked, Error> {
    let bindings = modules.iter().flat_map(|module| &module.bindings);
    let mut loader = Loader {
        available: bindings.map(|(name, binding)| (*name, binding)).collect(),
        values: HashMap::default(),
        program: Program::default(),
        missing: None,
    };
    let main = options.main.map(|main| loader.append(entry_point(main)));
    let roots = options.roots.iter().map(|&root| loader.value(root)).collect();
    loader.resolve_names();
    match loader.missing {
        None => Ok(Linked { program: loader.program, main, roots }),
        Some(name) => Err(Error(format!("internal error: no module has the code of `{name:?}`"))),
    }
}

/// The action `runMain main`.
fn entry_point(main: Name) -> Binding {
    let mut code = Code::new(run_main(), 0, main.text(), vec![Rep::Token], Rep::Value);
    let operands = vec![Atom::Global(run_main()), Atom::Global(main), Atom::Void];
    code.body = Block::new(Vec::new(), Exit::Apply, operands);
    let mut program = Program::default();
    let op = Op::Closure(program.add_code(code));
    let value = Atom::Static(program.add_static(Value { op, operands: Vec::new() }));
    Binding { program, value, alias: None }
}

struct Loader<'a> {
    available: HashMap<Name, &'a Lazy<Binding>>,
    /// `None` while a binding's alias is being followed.
    values: HashMap<Name, Option<Atom>>,
    program: Program,
    missing: Option<Name>,
}

impl Loader<'_> {
    fn value(&mut self, name: Name) -> Atom {
        if let Some(&Some(value)) = self.values.get(&name) {
            return value;
        }
        // Decoding afresh is quicker than copying, and the linker needs its own copy to change.
        let decoded = self.available.get(&name).map(|it| codec::from_bytes::<Binding>(it.bytes()));
        let Some(Ok(binding)) = decoded else {
            self.missing.get_or_insert(name);
            return Atom::Void;
        };
        self.values.insert(name, None);
        let value = match binding.alias {
            Some(other) if self.values.get(&other) != Some(&None) => self.value(other),
            _ => self.append(binding),
        };
        self.values.insert(name, Some(value));
        value
    }

    /// Adds a binding's code and statics, and returns its value.
    fn append(&mut self, Binding { mut program, mut value, .. }: Binding) -> Atom {
        let (codes, statics) = (self.program.codes.len() as u32, self.program.statics.len() as u32);
        let mut shift_atom = |atom: &mut Atom| {
            if let Atom::Static(id) = atom {
                id.0 += statics;
            }
        };
        program.visit(&mut shift_atom, &mut |code: &mut CodeId| code.0 += codes);
        shift_atom(&mut value);
        self.program.codes.append(&mut program.codes);
        self.program.statics.append(&mut program.statics);
        value
    }

    /// Resolving a name may append more to the program, and then that is resolved in its turn.
    fn resolve_names(&mut self) {
        let (mut codes, mut statics) = (0, 0);
        while codes < self.program.codes.len() || statics < self.program.statics.len() {
            if statics < self.program.statics.len() {
                let mut operands = std::mem::take(&mut self.program.statics[statics].operands);
                operands.iter_mut().for_each(|atom| self.resolve(atom));
                self.program.statics[statics].operands = operands;
                statics += 1;
            } else {
                let mut body = self.program.codes[codes].take_body();
                body.walk_mut(&mut |block| block.atoms_mut(&mut |atom| self.resolve(atom)));
                self.program.codes[codes].body = body;
                codes += 1;
            }
        }
    }

    fn resolve(&mut self, atom: &mut Atom) {
        if let Atom::Global(name) = *atom {
            *atom = self.value(name);
        }
    }
}
