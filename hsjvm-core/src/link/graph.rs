//! What refers to what. The nodes are a program's codes and then its statics.

use crate::analysis::dependency::{Component, components};
use crate::ila::value::Rep;
use crate::ilb::term::{Atom, Block, Code, Exit, Op, Program, StaticId, Value};
use crate::library;

/// Whether code comes from the user's modules and not from the library.
pub fn is_users(code: &Code) -> bool {
    library::is_users(code.owner)
}

/// In a program with more function closures than this, being one is no sign of being hot.
const MOST_PASSED_AROUND: usize = 1500;

pub struct Graph {
    /// The number of codes, which is the node of the first static.
    pub codes: usize,
    pub edges: Vec<Vec<usize>>,
}

/// The other codes that each code calls in tail position.
pub fn tail_callees(program: &Program) -> Vec<Vec<usize>> {
    let mut callees = vec![Vec::new(); program.codes.len()];
    for (index, code) in program.codes.iter().enumerate() {
        code.body.walk(&mut |block| match block.exit {
            Exit::Call(callee) if callee.index() != index => callees[index].push(callee.index()),
            _ => {}
        });
    }
    callees
}

impl Graph {
    pub fn new(program: &Program) -> Graph {
        let size = program.codes.len() + program.statics.len();
        let mut graph = Graph { codes: program.codes.len(), edges: Vec::with_capacity(size) };
        for code in &program.codes {
            let mut edges = Vec::new();
            graph.references(&code.body, &mut edges);
            graph.edges.push(edges);
        }
        for value in &program.statics {
            let mut edges = Vec::new();
            graph.value_references(value, &mut edges);
            graph.edges.push(edges);
        }
        graph
    }

    pub fn node(&self, atom: Atom) -> Option<usize> {
        match atom {
            Atom::Static(id) => Some(self.codes + id.index()),
            _ => None,
        }
    }

    pub fn as_static(&self, node: usize) -> Option<StaticId> {
        node.checked_sub(self.codes).map(|index| StaticId(index as u32))
    }

    fn references(&self, block: &Block, out: &mut Vec<usize>) {
        block.walk(&mut |block| {
            for statement in &block.statements {
                self.value_references(&statement.value, out);
            }
            self.atom_references(&block.operands, out);
            if let Exit::Call(code) = block.exit {
                out.push(code.index());
            }
        });
    }

    fn value_references(&self, value: &Value, out: &mut Vec<usize>) {
        match value.op {
            Op::Closure(code) | Op::Call(code, _) => out.push(code.index()),
            Op::Wager { thunk, attempt } => out.extend([thunk.index(), attempt.index()]),
            _ => {}
        }
        self.atom_references(&value.operands, out);
    }

    fn atom_references(&self, atoms: &[Atom], out: &mut Vec<usize>) {
        for atom in atoms {
            if let Atom::Static(id) = atom {
                out.push(self.codes + id.index());
            }
        }
    }

    /// Each comes after those to which it refers.
    pub fn components(&self) -> Vec<Component> {
        components(self.edges.len(), |node| self.edges[node].iter().copied())
    }

    /// The nodes that `starts` reach through nodes that are `open`, depth first.
    pub fn reach(&self, mut starts: Vec<usize>, open: impl Fn(usize) -> bool) -> Vec<usize> {
        let mut seen = vec![false; self.edges.len()];
        let mut reached = Vec::new();
        starts.reverse();
        while let Some(node) = starts.pop() {
            if !std::mem::replace(&mut seen[node], true) && open(node) {
                reached.push(node);
                starts.extend(self.edges[node].iter().rev());
            }
        }
        reached
    }

    /// Which codes a loop or a recursion may run again and again.
    pub fn hot_code(&self, program: &Program) -> Vec<bool> {
        let runs_once = |node| {
            self.as_static(node).is_some_and(|id| program.is_thunk(&program.statics[id.index()]))
        };
        // A function that the user passes to `map` is hot, but an action may well run just once.
        let mut passed_around = vec![false; self.codes];
        let mut note = |value: &Value| {
            if let Op::Closure(code) = value.op {
                let remaining = &program.codes[code.index()].parameters()[value.operands.len()..];
                passed_around[code.index()] |= remaining.last().is_some_and(|&it| it != Rep::Token);
            }
        };
        program.statics.iter().for_each(&mut note);
        for code in &program.codes {
            code.body.walk(&mut |block| block.statements.iter().for_each(|it| note(&it.value)));
        }
        if passed_around.iter().filter(|&&it| it).count() > MOST_PASSED_AROUND {
            passed_around.fill(false);
        }
        let cycles = self.components().into_iter().filter(|component| component.recursive);
        let mut starts: Vec<usize> = cycles.flat_map(|component| component.members).collect();
        for (index, code) in program.codes.iter().enumerate() {
            self.references_in_loops(&code.body, &mut starts);
            if is_users(code) && passed_around[index] {
                starts.push(index);
            }
        }
        let mut hot = vec![false; self.codes];
        for node in self.reach(starts, |node| !runs_once(node)) {
            if node < self.codes {
                hot[node] = true;
            }
        }
        hot
    }

    fn references_in_loops(&self, block: &Block, out: &mut Vec<usize>) {
        match &block.exit {
            Exit::Join(join) if join.recursive => {
                join.points.iter().for_each(|point| self.references(&point.code, out));
                self.references_in_loops(&join.body, out);
            }
            _ => block.children(&mut |child| self.references_in_loops(child, out)),
        }
    }
}
