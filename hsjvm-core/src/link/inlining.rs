//! Decides which methods HotSpot may inline.
//!
//! Note [Ballast]
//!
//! Left to itself, C2 inlines Haskell's many small methods into each other until it reaches its
//! limit on nodes. Each such compilation takes a good part of a second, during which all other code
//! waits in a slower tier. A class file cannot forbid inlining, but C2 never inlines a method of
//! more than 325 bytes. So a hot method that would bring much code with it gets dead code at its
//! end, to put it over that size.

use crate::analysis::dependency::components;
use crate::ilb::split;
use crate::ilb::term::{Exit, Op, Program};

/// The most estimated bytes that inlining one call may bring in.
const HEAVIEST_INLINED: usize = 1200;

/// What an unknown call counts for. It inlines a closure's entry, and perhaps its code.
const UNKNOWN_CALL: usize = 60;

/// Which codes need ballast.
pub fn heavy_code(program: &Program, hot: &[bool]) -> Vec<bool> {
    let count = program.codes.len();
    let mut callees = vec![Vec::new(); count];
    let mut weights = Vec::with_capacity(count);
    for (index, code) in program.codes.iter().enumerate() {
        let mut weight = split::size(&code.body);
        code.body.walk(&mut |block| {
            for statement in &block.statements {
                match statement.value.op {
                    Op::Call(callee, _) => callees[index].push(callee.index()),
                    Op::Apply(_) => weight += UNKNOWN_CALL,
                    _ => {}
                }
            }
            match block.exit {
                Exit::Call(callee) if callee.index() != index => {
                    callees[index].push(callee.index())
                }
                Exit::Apply => weight += UNKNOWN_CALL,
                _ => {}
            }
        });
        weights.push(weight);
    }
    let mut heavy = vec![false; count];
    for component in components(count, |code| callees[code].iter().copied()) {
        for code in component.members {
            let inlined = callees[code].iter().filter(|&&callee| !heavy[callee]);
            weights[code] += inlined.map(|&callee| weights[callee]).sum::<usize>();
            heavy[code] = weights[code] > HEAVIEST_INLINED;
        }
    }
    heavy.iter().zip(hot).map(|(&heavy, &hot)| heavy && hot).collect()
}
