//! Which steps an attempt may take, and which code it can finish by such steps.

use crate::ila::foreign_call::ForeignCall;
use crate::ila::primitive::{Effect, Operation};
use crate::ila::value::{Constant, Rep};
use crate::ilb::split;
use crate::ilb::term::{Atom, Block, Code, Exit, Op, Program, Value, Var};
use crate::link::graph::Graph;
use crate::names::HashSet;
use crate::symbol;

/// The most estimated bytes of code that gets an attempt.
const LARGEST_ATTEMPTED: usize = 2500;
const MOST_PARAMETERS: u32 = 24;

/// Whether it is arithmetic on `Integer`, which is quick if the operands are small.
pub fn is_integer_arithmetic(call: &ForeignCall) -> bool {
    call.is_on_integers() && !["shift", "toDecimal"].contains(&call.method.as_str())
}

/// Whether an operation has no effect and takes a bounded time. It may still throw in the JVM.
fn is_bounded(operation: &Operation) -> bool {
    match operation {
        Operation::Primitive(primitive) => {
            matches!(primitive.effect(), Effect::Cheap | Effect::Pure)
        }
        Operation::Foreign(call) => {
            let reps = || call.parameters.iter().chain(&call.result);
            let is_arithmetic = call.class.as_str().starts_with(hsjvm_runtime::PACKAGE)
                && reps().all(|rep| rep.is_number());
            is_arithmetic
                || call.class == symbol!("hsjvm/runtime/Chunks")
                || is_integer_arithmetic(call) && reps().all(|&rep| rep != Rep::Token)
        }
    }
}

/// A frame may be filled after it has been captured.
pub fn reads_frame(operands: &[Atom]) -> bool {
    operands.iter().any(|atom| matches!(atom, Atom::Spilled(..)))
}

pub fn may_take(value: &Value, viable: &[bool]) -> bool {
    !reads_frame(&value.operands)
        && match &value.op {
            Op::Call(callee, _) => viable[callee.index()],
            Op::Operate(operation) => is_bounded(operation),
            Op::Constant(constant) => matches!(**constant, Constant::String(_)),
            Op::Apply(_) | Op::NewFrame(_) | Op::Spill(_) => false,
            Op::Eval | Op::Peek | Op::Field(..) | Op::Tie(..) => true,
            Op::Construct(_) | Op::Closure(_) | Op::Wager { .. } | Op::Select(..) => true,
        }
}

pub fn viable_code(program: &Program, graph: &Graph) -> Vec<bool> {
    let mut viable = vec![false; graph.codes];
    for component in graph.components() {
        let mut waiting = component.members;
        waiting.retain(|&node| program.codes.get(node).is_some_and(is_small));
        loop {
            let count = waiting.len();
            waiting.retain(|&index| {
                let body = &program.codes[index].body;
                viable[index] = Paths::new(body, &viable).can_finish(body, &viable);
                !viable[index]
            });
            if waiting.len() == count || !component.recursive {
                break;
            }
        }
    }
    viable
}

fn is_small(code: &Code) -> bool {
    code.arity <= MOST_PARAMETERS && split::size(&code.body) <= LARGEST_ATTEMPTED
}

/// The labels of one code from which an attempt can finish.
pub struct Paths(HashSet<Var>);

impl Paths {
    pub fn new(body: &Block, viable: &[bool]) -> Paths {
        let (mut paths, mut points) = (Paths(HashSet::default()), Vec::new());
        body.walk(&mut |block| {
            if let Exit::Join(join) = &block.exit {
                points.extend(&join.points);
            }
        });
        loop {
            let count = points.len();
            points.retain(|it| !(paths.can_finish(&it.code, viable) && paths.0.insert(it.label)));
            if points.len() == count {
                return paths;
            }
        }
    }

    pub fn can_finish(&self, block: &Block, viable: &[bool]) -> bool {
        block.statements.iter().all(|statement| may_take(&statement.value, viable))
            && !reads_frame(&block.operands)
            && match &block.exit {
                Exit::Return => true,
                Exit::Call(callee) => viable[callee.index()],
                Exit::Jump(label) => self.0.contains(label),
                Exit::Switch(arms, default) => {
                    self.can_finish(default, viable)
                        || arms.iter().any(|(_, arm)| self.can_finish(arm, viable))
                }
                Exit::Join(join) => self.can_finish(&join.body, viable),
                Exit::Apply | Exit::Raise | Exit::Unreachable => false,
            }
    }
}
