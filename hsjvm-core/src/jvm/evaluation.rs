//! The tests for a thunk.
//!
//! Note [Profiles]
//!
//! HotSpot keeps one profile for each instruction, however many callers its method has. In a shared
//! `eval` every branch is taken, so C2 would compile all of it into each place that evaluates. Hot
//! code therefore has its own tests, and where no thunk has come, C2 leaves the rest out. If a
//! thunk comes after all, each waiting frame is deoptimised in turn, which makes a deep recursion
//! many times slower. Unoptimised code serves many callers in different ways, so it does without.

use super::assembler::{Invoke, Label, Type};
use super::class_file::Member;
use super::data::has_tag_field;
use super::method::Method;
use super::opcode::*;
use super::{Threading, runtime};
use crate::ila::value::Constructor;
use crate::ilb::term::Var;
use std::rc::Rc;

/// What a variable is likely to hold. See Note [Expectations].
#[derive(Clone)]
pub enum Expected {
    Function,
    Data(Rc<[Constructor]>),
}

impl Method<'_, '_, '_> {
    /// Evaluates the only thing on the stack, which is used as the variable `role` is.
    pub fn evaluate(&mut self, role: Option<Var>) {
        let is_tested = self.context.tests_for_thunks[self.id.index()];
        if is_tested && self.context.threading == Threading::Single {
            self.if_thunk(role, runtime::force());
        } else {
            self.asm.call(self.context.threading.eval());
        }
    }

    /// Replaces the only thing on the stack by its value, or by null if it has none yet.
    pub fn peek(&mut self, role: Option<Var>) {
        if self.context.tests_for_thunks[self.id.index()] {
            self.if_thunk(role, runtime::peek());
        } else {
            self.asm.call(runtime::peek_any());
        }
    }

    fn if_thunk(&mut self, role: Option<Var>, method: Member) {
        let done = self.asm.label();
        if let Some(expected) = role.and_then(|var| self.context.expected.get(&(self.id, var))) {
            self.accept(expected, done);
        }
        self.asm.op(DUP);
        self.asm.class_op(INSTANCEOF, runtime::thunk());
        self.asm.branch(IFEQ, done);
        self.asm.class_op(CHECKCAST, runtime::thunk());
        self.asm.invoke(Invoke::Virtual, method);
        self.asm.bind(done, self.locals.frame(), Some(Type::Object));
    }

    /// Jumps to `done` if the top of the stack is as expected.
    fn accept(&mut self, expected: &Expected, done: Label) {
        let class = match expected {
            Expected::Function => runtime::function(),
            Expected::Data(family) if has_tag_field(family[0]) => runtime::tagged(),
            Expected::Data(family) => {
                for &constructor in family.iter() {
                    self.asm.op(DUP);
                    let matches = self.compare_constructor(constructor);
                    self.asm.branch(matches, done);
                }
                return;
            }
        };
        self.asm.op(DUP);
        self.asm.class_op(INSTANCEOF, class);
        self.asm.branch(IFNE, done);
    }
}
