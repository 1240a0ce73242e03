//! Turns small cycles of known tail calls into jumps.
//!
//! Each function of a cycle gets the others as join points. Those that only the cycle calls are
//! then unreachable, so the usual state machine with one way in is still emitted once.

use super::graph::tail_callees;
use crate::analysis::dependency::components;
use crate::ila::value::Rep;
use crate::ilb::split;
use crate::ilb::term::{Atom, Block, Code, Exit, Join, Point, Program, Var, fresh};

/// The most estimated bytes in a merged function, and in all the copies of a cycle.
const LARGEST_LOOP: usize = 3000;
const MOST_COPIED: usize = 12_000;

pub fn merge_tail_cycles(program: &mut Program) {
    let callees = tail_callees(program);
    for cycle in components(callees.len(), |code| callees[code].iter().copied()) {
        let members = &cycle.members;
        if !cycle.recursive {
            continue;
        }
        let size: usize = members.iter().map(|&it| split::size(&program.codes[it].body)).sum();
        if size <= LARGEST_LOOP && size * members.len() <= MOST_COPIED {
            let merged: Vec<Code> = members.iter().map(|&it| merge(program, members, it)).collect();
            members.iter().zip(merged).for_each(|(&member, code)| program.codes[member] = code);
        }
    }
}

fn merge(program: &Program, members: &[usize], entry: usize) -> Code {
    let original = &program.codes[entry];
    let parameters = original.parameters().to_vec();
    let mut code =
        Code::new(original.owner, original.line, original.hint, parameters, original.result);
    let labels: Vec<Var> = members.iter().map(|_| fresh(&mut code.variables, Rep::Token)).collect();
    let jump = |callee: usize| members.binary_search(&callee).ok().map(|it| Exit::Jump(labels[it]));
    let mut points = Vec::new();
    for (&member, &label) in members.iter().zip(&labels) {
        let (member, first) = (&program.codes[member], code.variables.len() as u32);
        code.variables.extend(&member.variables);
        let mut body = member.body.clone();
        body.rename(&mut |var| Var(var.0 + first));
        body.walk_mut(&mut |block| {
            if let Exit::Call(callee) = block.exit
                && let Some(jump) = jump(callee.index())
            {
                block.exit = jump;
            }
        });
        let parameters = (first..first + member.arity).map(Var).collect();
        points.push(Point { label, parameters, code: body });
    }
    let arguments = (0..code.arity).map(|index| Atom::Var(Var(index))).collect();
    let body = Block::new(Vec::new(), jump(entry).unwrap_or(Exit::Unreachable), arguments);
    code.body.exit = Exit::Join(Box::new(Join { recursive: true, points, body }));
    code
}
