//! Optimistic evaluation: does the work of a thunk at once, where a run shows that this pays.
//!
//! Note [Optimism]
//!
//! Most thunks are forced in the end, and many do less work than it costs to make, enter and update
//! them. On the JVM they also stay in the heap for good, between each field and its value. So code
//! that a hot thunk runs gets a twin, its *attempt*, which gives up rather than force a thunk, call
//! an unknown function, raise, have an effect or take more than a few dozen steps. An attempt can
//! therefore change nothing but time and space. A *wager* stands where the thunk was made:
//!
//! ```text
//! t = closure c(x)    becomes    t = if c's wager is on and attempt_c(x) has a result
//!                                    then that result, else closure c(x)
//! ```
//!
//! Attempts hold wagers too, which share their fuel, so a list or a tree is made in bounded pieces.
//! `Wager.java` decides when a wager is on.

mod attempt;
mod steps;

use super::conventions;
use super::graph::Graph;
use crate::ilb::term::{Atom, Block, CodeId, Op, Program, Var};

/// The attempts that have been asked for. They follow the other codes, in that order.
struct Twins {
    /// Whether each code has a path that an attempt can take to its end.
    viable: Vec<bool>,
    ids: Vec<Option<CodeId>>,
    originals: Vec<CodeId>,
}

impl Twins {
    fn of(&mut self, code: CodeId) -> CodeId {
        let next = CodeId((self.ids.len() + self.originals.len()) as u32);
        *self.ids[code.index()].get_or_insert_with(|| {
            self.originals.push(code);
            next
        })
    }
}

pub fn place_wagers(program: &mut Program) {
    let graph = Graph::new(program);
    let hot = graph.hot_code(program);
    let viable = steps::viable_code(program, &graph);
    let mut twins = Twins { ids: vec![None; viable.len()], viable, originals: Vec::new() };
    let arities: Vec<usize> = program.codes.iter().map(|code| code.arity as usize).collect();
    for (code, _) in program.codes.iter_mut().zip(hot).filter(|&(_, is_hot)| is_hot) {
        code.body.walk_mut(&mut |block| replace_thunks(block, &arities, &mut twins));
    }
    let conventions = conventions::infer(program);
    let mut attempts = Vec::new();
    while let Some(&original) = twins.originals.get(attempts.len()) {
        attempts.push(attempt::of_code(original, program, &conventions, &mut twins));
    }
    program.codes.append(&mut attempts);
}

fn replace_thunks(block: &mut Block, arities: &[usize], twins: &mut Twins) {
    // Until a knot is tied, its objects have empty fields that no attempt may see.
    let mut untied: Vec<Var> = Vec::new();
    for statement in block.statements.iter_mut().rev() {
        let value = &mut statement.value;
        match (&value.op, &value.operands[..]) {
            (Op::Tie(..), [Atom::Var(object), ..]) => untied.push(*object),
            (&Op::Closure(thunk), captures)
                if untied.is_empty()
                    && captures.len() == arities[thunk.index()]
                    && twins.viable[thunk.index()] =>
            {
                value.op = Op::Wager { thunk, attempt: twins.of(thunk) };
            }
            _ => untied.retain(|&object| object != statement.target),
        }
    }
}
