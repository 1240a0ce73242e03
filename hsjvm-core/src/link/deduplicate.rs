//! Emits equal code once, and builds equal static values once.
//!
//! Groups of code and statics that refer to each other are visited after those to which they refer.
//! Each is spelt out in a form without names, in which what lies outside the group is already
//! replaced by the first of its equals. Groups with one spelling are then the same. Equal members
//! of one group are found first, as the equal states of an automaton are.

use super::graph::Graph;
use super::load::Linked;
use crate::ila::primitive::Operation;
use crate::ila::value::{Constant, Constructor, Literal, Rep};
use crate::ilb::term::{Atom, Block, Code, CodeId, Exit, Key, Op, Program, StaticId, Value, Var};
use crate::names::HashMap;
use std::collections::BTreeMap;
use std::sync::Arc;
use xxhash_rust::xxh3::xxh3_128;

/// Members of a group that still look alike through this many references are taken to differ. That
/// keeps the time linear.
const MOST_ROUNDS: usize = 32;

pub fn merge_equal_code(linked: &mut Linked) {
    let program = &linked.program;
    let graph = Graph::new(program);
    let mut speller = Speller {
        program,
        references: (0..graph.edges.len()).map(Reference::Outside).collect(),
        leaves: HashMap::default(),
        layouts: HashMap::default(),
        numbers: Vec::new(),
        seen: 0,
        text: Vec::new(),
    };
    let mut groups = HashMap::<u128, Vec<usize>>::default();
    for component in graph.components() {
        let classes = speller.classes(component.members);
        let distinct: Vec<usize> = classes.iter().map(|class| class[0]).collect();
        let first = groups.entry(speller.fingerprint(&distinct)).or_insert(distinct).clone();
        for (class, &equal) in classes.iter().zip(&first) {
            class.iter().for_each(|&it| speller.references[it] = Reference::Outside(equal));
        }
        if component.recursive {
            // Code outside a cycle may equal a member of it.
            for member in first {
                groups.entry(speller.fingerprint(&[member])).or_insert(vec![member]);
            }
        }
    }
    let references = speller.references;
    let equal = |node: usize| match references[node] {
        Reference::Outside(node) | Reference::Inside(node) => node,
    };
    let mut redirect = |atom: &mut Atom| {
        if let Some(node) = graph.node(*atom) {
            *atom = Atom::Static(StaticId((equal(node) - graph.codes) as u32));
        }
    };
    linked.program.visit(&mut redirect, &mut |id| *id = CodeId(equal(id.index()) as u32));
    linked.entries_mut().for_each(redirect);
}

#[derive(Clone, Copy)]
enum Reference {
    /// The first node that is equal.
    Outside(usize),
    /// A position in the group being spelt.
    Inside(usize),
}

/// Something that is spelt as a number of its own.
#[derive(PartialEq, Eq, Hash)]
enum Leaf {
    Operation(Operation),
    Constant(Arc<Constant>),
    /// A tag, a family's size and fields: all that matters of a constructor that is not a box.
    Layout(u32, u32, Vec<Rep>),
    Box(Constructor),
}

struct Speller<'a> {
    program: &'a Program,
    references: Vec<Reference>,
    leaves: HashMap<Leaf, u64>,
    layouts: HashMap<Constructor, u64>,
    /// Variables are numbered from 1 as they are met.
    numbers: Vec<u64>,
    seen: u64,
    text: Vec<u8>,
}

impl Speller<'_> {
    /// Sorts a group into classes of equal members, in an order that owes nothing to how they were
    /// written. It starts from one class, and splits those whose members are spelt differently.
    fn classes(&mut self, members: Vec<usize>) -> Vec<Vec<usize>> {
        let mut classes = vec![members];
        for _ in 0..MOST_ROUNDS {
            self.refer_by_position(&classes);
            let count = classes.len();
            classes = classes.into_iter().flat_map(|class| self.split(class)).collect();
            if classes.len() == count {
                return classes;
            }
        }
        classes = classes.into_iter().flatten().map(|member| vec![member]).collect();
        self.refer_by_position(&classes);
        classes
    }

    fn refer_by_position(&mut self, classes: &[Vec<usize>]) {
        for (position, class) in classes.iter().enumerate() {
            class.iter().for_each(|&member| self.references[member] = Reference::Inside(position));
        }
    }

    fn split(&mut self, class: Vec<usize>) -> Vec<Vec<usize>> {
        if class.len() == 1 {
            return vec![class];
        }
        let mut by_spelling = BTreeMap::<u128, Vec<usize>>::new();
        for member in class {
            by_spelling.entry(self.fingerprint(&[member])).or_default().push(member);
        }
        by_spelling.into_values().collect()
    }

    fn fingerprint(&mut self, nodes: &[usize]) -> u128 {
        let program = self.program;
        self.text.clear();
        for &node in nodes {
            let Some(index) = node.checked_sub(program.codes.len()) else {
                self.code(&program.codes[node]);
                continue;
            };
            let value = &program.statics[index];
            // A merged thunk would keep its value for as long as either of its users lives.
            let is_unique = matches!(value.op, Op::Closure(_)) && program.is_thunk(value);
            self.put(b's', if is_unique { node as u64 + 1 } else { 0 });
            self.value(value);
        }
        xxh3_128(&self.text)
    }

    #[inline(always)]
    fn put(&mut self, kind: u8, mut number: u64) {
        self.text.push(kind);
        while number >= 0x80 {
            self.text.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.text.push(number as u8);
    }

    fn code(&mut self, code: &Code) {
        self.numbers.clear();
        self.numbers.resize(code.variables.len(), 0);
        self.seen = 0;
        self.put(b'c', code.result as u64);
        (0..code.arity).for_each(|parameter| self.binder(code, Var(parameter)));
        self.block(code, &code.body);
    }

    fn binder(&mut self, code: &Code, var: Var) {
        self.seen += 1;
        self.numbers[var.index()] = self.seen;
        self.put(b'=', code.variables[var.index()] as u64);
    }

    fn block(&mut self, code: &Code, block: &Block) {
        self.put(b'{', block.statements.len() as u64);
        for statement in &block.statements {
            self.value(&statement.value);
            self.binder(code, statement.target);
        }
        self.atoms(&block.operands);
        match &block.exit {
            Exit::Return => self.put(b'X', 0),
            Exit::Apply => self.put(b'X', 1),
            Exit::Raise => self.put(b'X', 2),
            Exit::Unreachable => self.put(b'X', 3),
            Exit::Call(callee) => self.reference(b'T', callee.index()),
            Exit::Jump(label) => self.put(b'J', self.numbers[label.index()]),
            Exit::Switch(arms, _) => {
                for (key, _) in arms {
                    match *key {
                        Key::Long(value) => self.put(b'K', value as u64),
                        Key::Con(constructor) => self.constructor(b'C', constructor),
                    }
                }
            }
            Exit::Join(join) => {
                for point in &join.points {
                    self.put(b'P', join.recursive.into());
                    self.binder(code, point.label);
                    point.parameters.iter().for_each(|&var| self.binder(code, var));
                }
            }
        }
        block.children(&mut |child| self.block(code, child));
    }

    fn value(&mut self, value: &Value) {
        match &value.op {
            Op::Eval => self.put(b'o', 0),
            Op::Field(constructor, index) => self.field(b'f', *constructor, *index),
            Op::Construct(constructor) => self.constructor(b'n', *constructor),
            Op::Closure(code) => self.reference(b'l', code.index()),
            Op::Select(constructor, index) => self.field(b'e', *constructor, *index),
            // The object's own statement has said what it is.
            Op::Tie(_, index) => {
                self.put(b't', (*index).into());
            }
            Op::Constant(constant) => self.leaf(Leaf::Constant(constant.clone())),
            Op::Call(code, demand) => {
                self.reference(b'k', code.index());
                self.put(b'd', *demand as u64);
            }
            Op::Apply(demand) => self.put(b'a', *demand as u64),
            Op::Operate(operation) => self.leaf(Leaf::Operation(operation.clone())),
            Op::NewFrame(size) => self.put(b'm', (*size).into()),
            Op::Wager { .. } | Op::Peek => unreachable!("wagers are placed afterwards"),
            Op::Spill(index) => self.put(b'p', (*index).into()),
        }
        self.atoms(&value.operands);
    }

    fn atoms(&mut self, atoms: &[Atom]) {
        self.put(b'(', atoms.len() as u64);
        for atom in atoms {
            match *atom {
                Atom::Var(var) => self.put(b'v', self.numbers[var.index()]),
                Atom::Literal(Literal::Long(value)) => self.put(b'L', value as u64),
                Atom::Literal(Literal::Double(bits)) => self.put(b'D', bits),
                Atom::Literal(Literal::Float(bits)) => self.put(b'F', bits.into()),
                Atom::Nullary(tag) => self.put(b'#', tag.into()),
                Atom::Static(id) => self.reference(b'S', self.program.codes.len() + id.index()),
                Atom::Void => self.put(b'_', 0),
                Atom::Spilled(frame, index, rep) => {
                    self.put(b'[', self.numbers[frame.index()]);
                    self.put(rep as u8, index.into());
                }
                Atom::Global(name) => unreachable!("{name:?} should have been resolved"),
            }
        }
    }

    fn reference(&mut self, kind: u8, node: usize) {
        match self.references[node] {
            Reference::Outside(node) => self.put(kind, 2 * node as u64),
            Reference::Inside(position) => self.put(kind, 2 * position as u64 + 1),
        }
    }

    fn number_of(&mut self, leaf: Leaf) -> u64 {
        let next = self.leaves.len() as u64;
        *self.leaves.entry(leaf).or_insert(next)
    }

    fn leaf(&mut self, leaf: Leaf) {
        let number = self.number_of(leaf);
        self.put(b'!', number);
    }

    fn constructor(&mut self, kind: u8, it: Constructor) {
        if let Some(&number) = self.layouts.get(&it) {
            return self.put(kind, number);
        }
        let layout = || Leaf::Layout(it.tag, it.family_size, it.fields.clone());
        let number = self.number_of(if it.is_box() { Leaf::Box(it) } else { layout() });
        self.layouts.insert(it, number);
        self.put(kind, number);
    }

    fn field(&mut self, kind: u8, constructor: Constructor, index: u32) {
        self.constructor(kind, constructor);
        self.put(b'i', index.into());
    }
}
