//! Finds the exports that are sure to need little stack, so that they can run on the caller's.
//!
//! Stack grows without bound in two ways: by recursion, and by evaluating a chain of thunks, which
//! only a loop can build or a mutable reference can keep. So code is shallow if it makes only known
//! calls, is not recursive, reads no reference, and does not both loop and make thunks.

use crate::ila::primitive::{ArrayOperation, Element, Operation, Primitive, Special};
use crate::ila::value::Rep;
use crate::ilb::term::{Atom, Block, CodeId, Exit, Op, Program, StaticId, Value};
use crate::names::{HashMap, HashSet};

/// The most functions that a shallow export may reach.
const MOST_CODES: usize = 64;

pub fn is_shallow(program: &Program, root: Atom) -> bool {
    let (finished, statics) = Default::default();
    let mut search = Search { program, finished, statics, loops: false, suspends: false };
    search.atom(root) && !(search.loops && search.suspends)
}

/// Each method tells whether all that it has looked at may yet be shallow.
struct Search<'a> {
    program: &'a Program,
    /// False for a code that is being searched.
    finished: HashMap<CodeId, bool>,
    statics: HashSet<StaticId>,
    loops: bool,
    suspends: bool,
}

impl Search<'_> {
    fn atom(&mut self, atom: Atom) -> bool {
        match atom {
            Atom::Static(id) if self.statics.insert(id) => {
                self.value(&self.program.statics[id.index()])
            }
            _ => true,
        }
    }

    fn code(&mut self, id: CodeId) -> bool {
        if let Some(&finished) = self.finished.get(&id) {
            return finished;
        }
        self.finished.insert(id, false);
        let shallow = self.finished.len() <= MOST_CODES
            && self.block(&self.program.codes[id.index()].body, id);
        self.finished.insert(id, shallow);
        shallow
    }

    fn value(&mut self, value: &Value) -> bool {
        let shallow = match &value.op {
            Op::Apply(_) => false,
            Op::Closure(code) | Op::Call(code, _) => self.code(*code),
            Op::Operate(operation) => is_self_contained(operation),
            _ => true,
        };
        shallow && value.operands.iter().all(|&operand| self.atom(operand))
    }

    fn block(&mut self, block: &Block, owner: CodeId) -> bool {
        if self.throws_at_once(block, MOST_CODES) {
            return true;
        }
        let values = || block.statements.iter().map(|statement| &statement.value);
        self.suspends |=
            values().any(|it| matches!(it.op, Op::Select(..)) || self.program.is_thunk(it));
        self.loops |= match &block.exit {
            Exit::Call(callee) => *callee == owner,
            Exit::Join(join) => join.recursive,
            _ => false,
        };
        let mut shallow = values().all(|value| self.value(value))
            && block.operands.iter().all(|&operand| self.atom(operand))
            && match block.exit {
                Exit::Apply => false,
                Exit::Call(callee) => callee == owner || self.code(callee),
                _ => true,
            };
        block.children(&mut |child| shallow = shallow && self.block(child, owner));
        shallow
    }

    /// Such a block evaluates nothing, so the thunks of its message are no concern.
    fn throws_at_once(&self, block: &Block, calls_left: usize) -> bool {
        let throws = |code: CodeId| {
            calls_left > 0
                && self.throws_at_once(&self.program.codes[code.index()].body, calls_left - 1)
        };
        for statement in &block.statements {
            match statement.value.op {
                Op::Call(code, _) => return throws(code),
                Op::Eval | Op::Apply(_) | Op::Operate(_) => return false,
                _ => {}
            }
        }
        match block.exit {
            Exit::Call(code) => throws(code),
            _ => matches!(block.exit, Exit::Raise),
        }
    }
}

/// Whether an operation neither yields old thunks, nor uses the runtime's threads or buffers.
fn is_self_contained(operation: &Operation) -> bool {
    match operation {
        Operation::Primitive(Primitive::Special(special)) => *special != Special::ReadRef,
        Operation::Primitive(Primitive::Array(Element::Object, operation)) => {
            !matches!(operation, ArrayOperation::Read | ArrayOperation::Index)
        }
        Operation::Primitive(_) => true,
        Operation::Foreign(call) => {
            match call.class.as_str().strip_prefix(hsjvm_runtime::PACKAGE) {
                None | Some("Marshal") => true,
                Some(_) => call.result != Some(Rep::Lazy) && !call.parameters.contains(&Rep::Token),
            }
        }
    }
}
