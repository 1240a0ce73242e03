//! Statements: evaluation, allocation, field access and calls.

use super::assembler::{Invoke, Type};
use super::class_file::Member;
use super::method::Method;
use super::opcode::*;
use super::{runtime, statics, wager};
use crate::ila::value::{Constructor, Rep};
use crate::ilb::liveness::VarSet;
use crate::ilb::term::{Atom, CodeId, Demand, Knot, Op, Statement, Value, Var};

pub fn is_call(op: &Op) -> bool {
    matches!(op, Op::Call(..) | Op::Apply(_))
}

impl Method<'_, '_, '_> {
    /// `live` is what is live after them.
    pub fn statements(&mut self, statements: &[Statement], mut live: VarSet) {
        let mut deaths = Vec::new();
        let mut wanted = vec![false; statements.len()];
        for (index, statement) in statements.iter().enumerate().rev() {
            wanted[index] = live.remove(statement.target);
            for atom in &statement.value.operands {
                match atom.var() {
                    Some(var) if live.insert(var) => deaths.push((index, var)),
                    _ => {}
                }
            }
        }
        for (index, Statement { target, value }) in statements.iter().enumerate() {
            self.dying.clear();
            while let Some((_, var)) = deaths.pop_if(|death| death.0 == index) {
                self.dying.push(var);
            }
            self.expire(&value.operands);
            let result = match value.op {
                Op::Field(constructor, field) => {
                    let same = |other: Option<&Statement>| {
                        other.is_some_and(|it| reads_same_object(&it.value, value))
                    };
                    let previous = index.checked_sub(1).map(|it| &statements[it]);
                    let run = (same(previous), same(statements.get(index + 1)));
                    Some(self.field(value.operands[0], constructor, field, run))
                }
                _ => self.value(*target, value),
            };
            self.release_dying();
            match result {
                Some(_) if wanted[index] && self.code.variables[target.index()] != Rep::Token => {
                    self.locals.define(self.asm, *target);
                }
                Some(ty) => self.asm.pop(ty),
                None => {}
            }
        }
    }

    /// Tells the locals which of the dying variables occur just once.
    pub fn expire(&mut self, operands: &[Atom]) {
        self.locals.expiring.clear();
        // Only the first variable to be pushed can still be on the stack.
        let mut variables = operands.iter().filter_map(Atom::var);
        if let Some(first) = variables.next()
            && self.dying.contains(&first)
            && !variables.any(|var| var == first)
        {
            self.locals.expiring.push(first);
        }
    }

    #[inline(always)]
    pub fn push(&mut self, atom: Atom) {
        self.locals.push(self.asm, atom);
    }

    fn release_dying(&mut self) {
        while let Some(var) = self.dying.pop() {
            self.locals.release(var);
        }
    }

    /// Lets go of all that is dead. The operands must be on the stack.
    pub fn before_call(&mut self) {
        self.release_dying();
        self.locals.clear_stale(self.asm);
    }

    fn rep(&self, atom: Atom) -> Rep {
        match atom {
            Atom::Var(var) => self.code.variables[var.index()],
            Atom::Spilled(_, _, rep) => rep,
            Atom::Literal(literal) => literal.rep(),
            Atom::Static(id) if self.context.statics[id.index()].is_thunk => Rep::Lazy,
            _ => Rep::Value,
        }
    }

    /// The atom's own slot may stay as it is: a running thunk holds nothing.
    fn push_evaluated(&mut self, atom: Atom, role: Option<Var>) {
        self.push(atom);
        if self.rep(atom) == Rep::Lazy {
            self.locals.clear_stale(self.asm);
            self.evaluate(role);
        }
    }

    /// Reads a field. In a run of reads from one object, the object is cast once and stays on the
    /// stack: `run` says whether a read comes before this one, and whether one comes after.
    fn field(&mut self, of: Atom, constructor: Constructor, index: u32, run: (bool, bool)) -> Type {
        if !run.0 {
            self.push(of);
            self.asm.class_op(CHECKCAST, self.classes.layouts.class(constructor));
        }
        if run.1 {
            self.asm.op(DUP);
        }
        if let (true, Atom::Var(var)) = (constructor.is_box(), of) {
            self.locals.small.insert(var);
        }
        self.classes.layouts.get_field(self.asm, constructor, index);
        Type::of(constructor.fields[index as usize])
    }

    /// Computes a value, and returns the type of what that leaves on the stack.
    fn value(&mut self, target: Var, value: &Value) -> Option<Type> {
        let operands = &value.operands[..];
        match &value.op {
            Op::Eval => self.push_evaluated(operands[0], Some(target)),
            Op::Field(constructor, index) => {
                return Some(self.field(operands[0], *constructor, *index, (false, false)));
            }
            Op::Construct(constructor) => {
                let construction = self.classes.layouts.construction(*constructor);
                construction.build(self.asm, &mut |asm, at| self.locals.push(asm, operands[at]));
            }
            Op::Closure(code) => {
                let record = self.classes.closures.record(*code, operands.len());
                record.build(self.asm, &mut |asm, at| self.locals.push(asm, operands[at]));
            }
            Op::Wager { thunk, attempt } => {
                let record = self.classes.closures.wagered(*thunk, *attempt, operands.len());
                let attempt = &self.context.signatures[attempt.index()];
                attempt
                    .push_arguments(self.asm, &mut |asm, at| self.locals.push(asm, operands[at]));
                self.asm.call(wager::maker(&record, attempt));
            }
            Op::Peek => {
                self.push(operands[0]);
                self.peek(Some(target));
            }
            Op::Select(constructor, index) => self.selector(*constructor, *index, operands),
            Op::Tie(knot, index) => {
                self.tie(*knot, *index as usize, operands);
                return None;
            }
            Op::Constant(constant) => {
                statics::constant(self.asm, constant, runtime::unpack_string());
            }
            Op::Call(callee, demand) => {
                let signature = &self.context.signatures[callee.index()];
                self.call(*callee, operands, false);
                self.finish(
                    target,
                    *demand,
                    signature.convention.may_suspend,
                    signature.convention.may_bounce,
                );
                return Some(Type::of(signature.result));
            }
            Op::Apply(demand) => {
                self.apply(operands, false);
                self.finish(target, *demand, true, true);
            }
            Op::Operate(operation) => return self.operate(operation, value),
            Op::NewFrame(size) => {
                self.asm.int(*size as i32);
                self.asm.class_op(ANEWARRAY, runtime::object());
            }
            Op::Spill(index) => {
                self.spill(*index, operands);
                return None;
            }
        }
        Some(Type::Object)
    }

    fn selector(&mut self, constructor: Constructor, index: u32, operands: &[Atom]) {
        self.classes.layouts.select_from(constructor);
        let class = self.context.threading.selector();
        self.asm.class_op(NEW, class);
        self.asm.op(DUP);
        self.push(operands[0]);
        self.asm.int(index as i32);
        self.asm.invoke(Invoke::Special, Member { class, ..runtime::new_selector() });
        if let Some(&sibling) = operands.get(1) {
            self.push(sibling);
            self.asm.invoke(Invoke::Virtual, runtime::selector_beside());
        }
    }

    fn tie(&mut self, knot: Knot, index: usize, operands: &[Atom]) {
        let field = match knot {
            Knot::Data(constructor) => self.classes.layouts.record(constructor).field(index),
            Knot::Closure(code, captures) => {
                self.classes.closures.record(code, captures as usize).field(index)
            }
            Knot::Selector => runtime::selector_source(),
        };
        self.push(operands[0]);
        self.asm.class_op(CHECKCAST, field.class);
        self.push(operands[1]);
        self.asm.put_field(field);
    }

    fn spill(&mut self, index: u32, operands: &[Atom]) {
        self.push(operands[0]);
        self.asm.class_op(CHECKCAST, runtime::object_array());
        self.asm.int(index as i32);
        self.push(operands[1]);
        runtime::to_reference(self.asm, self.rep(operands[1]));
        self.asm.op(AASTORE);
    }

    pub fn call(&mut self, callee: CodeId, arguments: &[Atom], tail: bool) {
        let signature = &self.context.signatures[callee.index()];
        signature.push_arguments(self.asm, &mut |asm, at| self.locals.push(asm, arguments[at]));
        if signature.convention.takes_depth {
            self.push_depth(tail);
        }
        self.before_call();
        self.asm.call(signature.method);
    }

    /// Each unknown call has its own `invokevirtual`, and so its own inline cache.
    pub fn apply(&mut self, operands: &[Atom], tail: bool) {
        self.push_evaluated(operands[0], operands[0].var());
        self.asm.class_op(CHECKCAST, runtime::function());
        self.push_depth(tail);
        operands[1..].iter().for_each(|&argument| self.push(argument));
        self.before_call();
        self.asm.invoke(Invoke::Virtual, runtime::apply(operands.len() - 1));
    }

    /// Turns what a call has returned into what its caller wants.
    fn finish(&mut self, target: Var, demand: Demand, may_suspend: bool, may_bounce: bool) {
        match demand {
            Demand::Evaluate if may_suspend => self.evaluate(Some(target)),
            Demand::Run if may_bounce => self.asm.call(runtime::land()),
            _ => {}
        }
    }
}

fn reads_same_object(one: &Value, other: &Value) -> bool {
    matches!((&one.op, &other.op), (Op::Field(a, _), Op::Field(b, _)) if a == b)
        && one.operands[0] == other.operands[0]
}
