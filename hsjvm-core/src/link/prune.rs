//! Drops what nothing reaches, and puts the rest in the order that code generation wants.

use super::graph::Graph;
use super::load::Linked;
use crate::analysis::dependency::components;
use crate::ila::value::Rep;
use crate::ilb::term::{Atom, Block, Code, CodeId, Exit, Op, Program, StaticId, Value};

/// Afterwards code is near its first user, and a static refers only to earlier statics.
pub fn prune(linked: &mut Linked) {
    break_static_cycles(&mut linked.program);
    let graph = Graph::new(&linked.program);
    let starts = linked.entries_mut().filter_map(|entry| graph.node(*entry)).collect();
    let mut order = Order { graph: &graph, numbers: vec![None; graph.edges.len()], counts: [0; 2] };
    for node in graph.reach(starts, |_| true) {
        order.number(node);
    }
    let (codes, statics) = order.numbers.split_at(graph.codes);
    let program = &mut linked.program;
    program.codes = reorder(std::mem::take(&mut program.codes), codes);
    program.statics = reorder(std::mem::take(&mut program.statics), statics);
    let mut renumber = |atom: &mut Atom| {
        if let Atom::Static(id) = atom {
            *id = StaticId(statics[id.index()].unwrap_or_default());
        }
    };
    program.visit(&mut renumber, &mut |id| *id = CodeId(codes[id.index()].unwrap_or_default()));
    linked.entries_mut().for_each(renumber);
}

struct Order<'a> {
    graph: &'a Graph,
    /// Each node's new position among the codes, or among the statics.
    numbers: Vec<Option<u32>>,
    counts: [u32; 2],
}

impl Order<'_> {
    fn number(&mut self, node: usize) {
        if self.numbers[node].is_some() {
            return;
        }
        let is_static = node >= self.graph.codes;
        if is_static {
            // Strict fields can still form a cycle, in a value that is undefined anyway.
            self.numbers[node] = Some(0);
            let graph = self.graph;
            graph.edges[node]
                .iter()
                .filter(|&&it| it >= graph.codes)
                .for_each(|&it| self.number(it));
        }
        let count = &mut self.counts[usize::from(is_static)];
        self.numbers[node] = Some(*count);
        *count += 1;
    }
}

fn reorder<T>(items: Vec<T>, positions: &[Option<u32>]) -> Vec<T> {
    let mut placed: Vec<Option<T>> = Vec::new();
    placed.resize_with(positions.iter().flatten().count(), || None);
    for (item, position) in items.into_iter().zip(positions) {
        if let Some(position) = position {
            placed[*position as usize] = Some(item);
        }
    }
    placed.into_iter().flatten().collect()
}

/// In `ones = 1 : ones`, the tail becomes a thunk that returns `ones`.
fn break_static_cycles(program: &mut Program) {
    let Some(first) = program.codes.first() else { return };
    let template = Code::new(first.owner, first.line, first.hint, Vec::new(), Rep::Value);
    let statics = &program.statics;
    let fields = |index: usize| {
        statics[index].operands.iter().filter_map(|atom| match atom {
            Atom::Static(id) => Some(id.index()),
            _ => None,
        })
    };
    for cycle in components(statics.len(), fields).into_iter().filter(|it| it.recursive) {
        for &member in &cycle.members {
            let Op::Construct(constructor) = program.statics[member].op else { continue };
            for (index, &rep) in constructor.fields.iter().enumerate() {
                let field @ Atom::Static(id) = program.statics[member].operands[index] else {
                    continue;
                };
                if rep == Rep::Lazy && cycle.members.binary_search(&id.index()).is_ok() {
                    let body = Block::new(Vec::new(), Exit::Return, vec![field]);
                    let op = Op::Closure(program.add_code(Code { body, ..template.clone() }));
                    let thunk = program.add_static(Value { op, operands: Vec::new() });
                    program.statics[member].operands[index] = Atom::Static(thunk);
                }
            }
        }
    }
}
