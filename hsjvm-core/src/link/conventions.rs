//! Finds the code that never bounces or returns a thunk, so that calls to it cost nothing extra.
//!
//! Note [Tail calls]
//!
//! The JVM has none. A call to oneself is a jump. Any other tail call is an ordinary call that
//! passes on a count of the tail calls made in a row. When that is high, the callee returns a
//! `Bounce` instead of running, and the nearest caller that is not a tail caller runs that. Only a
//! closure's entry and code in a cycle of known tail calls need to check, since any other chain is
//! finite.

use super::graph::tail_callees;
use crate::analysis::dependency::components;
use crate::ilb::term::{Exit, Op, Program, Value};
use crate::jvm::Convention;

pub fn infer(program: &Program) -> Vec<Convention> {
    let count = program.codes.len();
    let mut conventions = vec![Convention::default(); count];
    let tail_callees = tail_callees(program);
    // Whether each code can be the target of a tail call, known or not.
    let mut tail_called = vec![false; count];
    tail_callees.iter().flatten().for_each(|&callee| tail_called[callee] = true);
    let note_closure = |value: &Value, tail_called: &mut [bool]| {
        if let Op::Closure(code) = value.op {
            tail_called[code.index()] |= !program.is_thunk(value);
        }
    };
    program.statics.iter().for_each(|value| note_closure(value, &mut tail_called));
    for (index, code) in program.codes.iter().enumerate() {
        let convention = &mut conventions[index];
        code.body.walk(&mut |block| {
            block.statements.iter().for_each(|it| note_closure(&it.value, &mut tail_called));
            match block.exit {
                Exit::Return => {
                    convention.may_suspend |= program.is_lazy(&code.variables, block.operands[0])
                }
                Exit::Apply => convention.may_bounce = true,
                _ => {}
            }
        });
    }
    for component in components(count, |code| tail_callees[code].iter().copied()) {
        let members = &component.members;
        let checks_depth = component.recursive && !program.codes[members[0]].result.is_number();
        let involved = members.iter().flat_map(|code| tail_callees[*code].iter().chain([code]));
        let (mut may_suspend, mut may_bounce) = (checks_depth, checks_depth);
        for &code in involved {
            may_bounce |= conventions[code].may_bounce;
            may_suspend |= conventions[code].may_suspend || may_bounce;
        }
        for &code in members {
            let takes_depth = may_bounce && tail_called[code];
            conventions[code] = Convention { may_suspend, may_bounce, takes_depth, checks_depth };
        }
    }
    conventions
}
