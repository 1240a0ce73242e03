//! Keeps the variables of enormous code in an array.
//!
//! Note [Spilling]
//!
//! Splitting passes all that is live from piece to piece, which is quadratic when thousands of
//! variables are live at once. So in such code a variable that is used far from its definition is
//! stored in a frame, an `Object[]`, and read from there. Only the frame is passed on.

use super::term::{Atom, Block, Code, Exit, Op, Statement, Var, fresh};
use crate::ila::value::Rep;

/// Code with no more variables than this live at once is left alone.
const MOST_LIVE: usize = 100;

/// A use more statements than this after the definition is far from it.
const NEAR: u32 = 24;

/// Where a variable is defined and last used, counting statements in the order of the text.
#[derive(Clone, Copy, Default)]
struct Extent {
    definition: u32,
    last_use: u32,
}

/// Spills if that is needed, and returns about how many variables are then live at once.
pub fn limit_live_variables(code: &mut Code) -> usize {
    let extents = measure(code);
    let width = widest(&extents);
    if width <= MOST_LIVE {
        return width;
    }
    let mut size = 0;
    let mut slots = vec![None; extents.len()];
    for (slot, extent) in slots.iter_mut().zip(&extents) {
        if extent.last_use > extent.definition + NEAR {
            *slot = Some(size);
            size += 1;
        }
    }
    let frame = fresh(&mut code.variables, Rep::Value);
    let mut spiller = Spiller { frame, slots, variables: &mut code.variables };
    let parameters: Vec<Var> = (0..code.arity).map(Var).collect();
    spiller.block(&mut code.body, &parameters);
    code.body.statements.insert(0, Statement::new(frame, Op::NewFrame(size), Vec::new()));
    widest(&measure(code)).min(MOST_LIVE)
}

fn measure(code: &Code) -> Vec<Extent> {
    let mut extents = vec![Extent::default(); code.variables.len()];
    let mut position = 0;
    measure_block(&code.body, &mut position, &mut extents);
    extents
}

fn measure_block(block: &Block, position: &mut u32, extents: &mut [Extent]) {
    let mut step = |operands: &[Atom], extents: &mut [Extent]| {
        *position += 1;
        for var in operands.iter().filter_map(Atom::var) {
            extents[var.index()].last_use = *position;
        }
        *position
    };
    for statement in &block.statements {
        extents[statement.target.index()].definition = step(&statement.value.operands, extents);
    }
    step(&block.operands, extents);
    let Exit::Join(join) = &block.exit else {
        return block.children(&mut |child| measure_block(child, position, extents));
    };
    measure_block(&join.body, position, extents);
    for point in &join.points {
        point.parameters.iter().for_each(|var| extents[var.index()].definition = *position);
        measure_block(&point.code, position, extents);
    }
}

/// The most extents that overlap.
fn widest(extents: &[Extent]) -> usize {
    let used = extents.iter().filter(|it| it.last_use > it.definition);
    let mut changes: Vec<_> = used.flat_map(|it| [(it.definition, 1), (it.last_use, -1)]).collect();
    changes.sort_unstable();
    let (mut live, mut most) = (0, 0);
    for (_, change) in changes {
        live += change;
        most = most.max(live);
    }
    most as usize
}

struct Spiller<'a> {
    frame: Var,
    slots: Vec<Option<u32>>,
    variables: &'a mut Vec<Rep>,
}

impl Spiller<'_> {
    fn block(&mut self, block: &mut Block, parameters: &[Var]) {
        block.atoms_mut(&mut |atom| {
            if let Atom::Var(var) = *atom
                && let Some(slot) = self.slots[var.index()]
            {
                *atom = Atom::Spilled(self.frame, slot, self.variables[var.index()]);
            }
        });
        let mut statements: Vec<_> = parameters.iter().filter_map(|&it| self.store(it)).collect();
        for statement in block.statements.drain(..) {
            let store = self.store(statement.target);
            statements.push(statement);
            statements.extend(store);
        }
        block.statements = statements;
        let Exit::Join(join) = &mut block.exit else {
            return block.children_mut(&mut |child| self.block(child, &[]));
        };
        self.block(&mut join.body, &[]);
        for point in &mut join.points {
            self.block(&mut point.code, &point.parameters);
        }
    }

    fn store(&mut self, var: Var) -> Option<Statement> {
        let op = Op::Spill(self.slots[var.index()]?);
        let operands = vec![Atom::Var(self.frame), Atom::Var(var)];
        Some(Statement::new(fresh(self.variables, Rep::Token), op, operands))
    }
}
