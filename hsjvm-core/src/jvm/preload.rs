//! Loads the classes that a method needs after a call before it makes that call.
//!
//! Note [Preloading]
//!
//! In `mapM`, the recursion may be millions deep before the first frame returns and allocates. By
//! then C2 has compiled the method, with a trap in place of each use of a class that is not loaded,
//! and on the way back every single frame falls into it, at ten microseconds each. So a method
//! begins by touching such classes. Compiled code drops the touch.

use super::class_file::{ClassFile, Member, PUBLIC, STATIC};
use super::method::Method;
use super::opcode::{NEW, POP};
use super::runtime::{self, CODE_PACKAGE};
use super::statement::is_call;
use crate::ila::primitive::{Effect, Operation};
use crate::ila::value::Rep;
use crate::ilb::term::{Atom, Block, Exit, Key, Op, Value};
use crate::names::Symbol;
use crate::symbol;

/// The most classes that one method touches.
const MOST_TOUCHED: usize = 24;

fn marker(class: Symbol) -> Member {
    Member { class, name: symbol!("LOADED"), descriptor: symbol!("Z") }
}

/// Gives a generated class a field whose only purpose is to be read.
pub fn add_marker(class: &mut ClassFile) {
    class.field(PUBLIC | STATIC, marker(class.name));
}

/// The runtime's classes that `HaskellThread` loads.
fn is_always_loaded(class: Symbol) -> bool {
    [runtime::cons(), runtime::int(), runtime::char(), runtime::tagged()].contains(&class)
}

impl Method<'_, '_, '_> {
    /// `own` is the class of the method.
    pub fn preload(&mut self, own: Symbol) {
        // Code without arguments cannot recurse to any purpose.
        if self.code.parameters().iter().all(|&rep| rep == Rep::Token) {
            return;
        }
        let mut classes = Vec::new();
        self.gather(&self.code.body, false, &mut classes);
        for class in classes.into_iter().filter(|&class| class != own && !is_always_loaded(class)) {
            if class.as_str().starts_with(CODE_PACKAGE) {
                self.asm.get_static(marker(class));
            } else {
                self.asm.class_op(NEW, class);
            }
            self.asm.op(POP);
        }
    }

    fn gather(&mut self, block: &Block, mut after_call: bool, classes: &mut Vec<Symbol>) {
        if matches!(block.exit, Exit::Raise | Exit::Unreachable) {
            return;
        }
        for statement in &block.statements {
            if after_call {
                let class = self.class_for(&statement.value);
                self.note(class, &statement.value.operands, classes);
            }
            after_call |= is_call(&statement.value.op) || matches!(statement.value.op, Op::Eval);
        }
        if after_call {
            self.note(None, &block.operands, classes);
            match &block.exit {
                Exit::Call(callee) => {
                    let class = self.context.signatures[callee.index()].method.class;
                    self.note(Some(class), &[], classes);
                }
                Exit::Switch(arms, _) => {
                    for (key, _) in arms {
                        if let Key::Con(constructor) = *key {
                            let class = self.classes.layouts.class(constructor);
                            self.note(Some(class), &[], classes);
                        }
                    }
                }
                _ => {}
            }
        }
        match &block.exit {
            Exit::Join(join) => {
                self.gather(&join.body, after_call, classes);
                join.points.iter().for_each(|point| self.gather(&point.code, true, classes));
            }
            _ => block.children(&mut |child| self.gather(child, after_call, classes)),
        }
    }

    fn class_for(&mut self, value: &Value) -> Option<Symbol> {
        Some(match &value.op {
            Op::Construct(it) | Op::Field(it, _) => self.classes.layouts.class(*it),
            Op::Closure(code) | Op::Wager { thunk: code, .. } => {
                self.classes.closures.record(*code, value.operands.len()).class()
            }
            Op::Call(code, _) => self.context.signatures[code.index()].method.class,
            Op::Select(..) => self.context.threading.selector(),
            Op::Constant(_) => runtime::literal(),
            Op::Operate(operation @ Operation::Foreign(call))
                if operation.effect() == Effect::Pure
                    && call.class.as_str().starts_with(hsjvm_runtime::PACKAGE) =>
            {
                call.class
            }
            _ => return None,
        })
    }

    fn note(&self, class: Option<Symbol>, operands: &[Atom], classes: &mut Vec<Symbol>) {
        let holders = operands.iter().filter_map(|atom| match atom {
            Atom::Static(id) => Some(self.context.statics[id.index()].field.class),
            _ => None,
        });
        for class in class.into_iter().chain(holders) {
            if classes.len() < MOST_TOUCHED && !classes.contains(&class) {
                classes.push(class);
            }
        }
    }
}
