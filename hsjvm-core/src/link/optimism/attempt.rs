//! Copies code into its attempt. One that gives up returns null, or if its result is a number,
//! says so in a flag.

use super::Twins;
use super::steps::{Paths, is_integer_arithmetic};
use crate::ila::foreign_call::ForeignCall;
use crate::ila::primitive::{Comparison, Number, Operation, Primitive, Special};
use crate::ila::value::{Literal, Rep};
use crate::ilb::split;
use crate::ilb::term::{
    Atom, Block, Code, CodeId, Demand, Exit, Join, Key, Op, Point, Program, Statement, Value, Var,
    fresh,
};
use crate::jvm::class_file::Member;
use crate::jvm::{Convention, runtime};
use std::sync::Arc;

pub fn of_code(
    original: CodeId,
    program: &Program,
    conventions: &[Convention],
    twins: &mut Twins,
) -> Code {
    let source = &program.codes[original.index()];
    let mut copier = Copier {
        program,
        conventions,
        original,
        paths: Paths::new(&source.body, &twins.viable),
        twins,
        variables: source.variables.clone(),
        result: source.result,
    };
    let mut calls = false;
    source.body.walk(&mut |block| {
        let is_call = |it: &Statement| matches!(it.value.op, Op::Call(..) | Op::Wager { .. });
        calls |= matches!(block.exit, Exit::Call(_)) || block.statements.iter().any(is_call);
    });
    let mut body = copier.block(&source.body, calls);
    // The pieces of split code may bounce.
    if split::is_too_large(&body) {
        body = copier.give_up();
    }
    Code { variables: copier.variables, body, ..*source }
}

struct Copier<'a> {
    program: &'a Program,
    conventions: &'a [Convention],
    original: CodeId,
    paths: Paths,
    twins: &'a mut Twins,
    variables: Vec<Rep>,
    result: Rep,
}

/// A block in the making: runs of statements, each ending in a test that may mean giving up.
#[derive(Default)]
struct Guarded {
    runs: Vec<(Vec<Statement>, Var, i64)>,
    statements: Vec<Statement>,
}

fn call_runtime(method: Member, result: Option<Rep>) -> Op {
    let Member { class, name: method, descriptor } = method;
    let call = ForeignCall { class, method, descriptor, parameters: Vec::new(), result };
    Op::Operate(Operation::Foreign(Arc::new(call)))
}

impl Copier<'_> {
    /// A block that `costs` starts by paying for a step.
    fn block(&mut self, block: &Block, costs: bool) -> Block {
        if !self.paths.can_finish(block, &self.twins.viable) {
            return self.give_up();
        }
        let mut out = Guarded::default();
        if costs {
            let left = self.emit(
                &mut out,
                Rep::Long,
                call_runtime(runtime::step(), Some(Rep::Long)),
                Vec::new(),
            );
            let less = Operation::Primitive(Primitive::Compare(Number::Long, Comparison::Lt));
            self.give_up_if(
                &mut out,
                Op::Operate(less),
                vec![left, Atom::Literal(Literal::Long(0))],
                1,
            );
        }
        block.statements.iter().for_each(|statement| self.statement(statement, &mut out));
        let (exit, operands) = self.exit(block, &mut out);
        let last = Block::new(out.statements, exit, operands);
        out.runs.into_iter().rev().fold(last, |rest, (statements, test, outcome)| {
            let exit = Exit::Switch(vec![(Key::Long(outcome), self.give_up())], Box::new(rest));
            Block::new(statements, exit, vec![Atom::Var(test)])
        })
    }

    fn exit(&mut self, block: &Block, out: &mut Guarded) -> (Exit, Vec<Atom>) {
        let operands = block.operands.clone();
        let exit = match &block.exit {
            Exit::Call(callee) if *callee == self.original => Exit::Call(self.twins.of(*callee)),
            // The fuel bounds the stack, so a tail call need not be one.
            Exit::Call(callee) => {
                let call = Op::Call(self.twins.of(*callee), Demand::Run);
                return (Exit::Return, vec![self.emit(out, self.result, call, operands)]);
            }
            Exit::Switch(arms, default) => {
                let arms = arms.iter().map(|(key, arm)| (*key, self.block(arm, false))).collect();
                Exit::Switch(arms, Box::new(self.block(default, false)))
            }
            Exit::Join(join) => {
                let copy = |point: &Point| Point {
                    label: point.label,
                    parameters: point.parameters.clone(),
                    code: self.block(&point.code, join.recursive),
                };
                let points = join.points.iter().map(copy).collect();
                let body = self.block(&join.body, false);
                Exit::Join(Box::new(Join { recursive: join.recursive, points, body }))
            }
            other => other.clone(),
        };
        (exit, operands)
    }

    fn statement(&mut self, statement: &Statement, out: &mut Guarded) {
        let Statement { target, value: Value { op, operands } } = statement;
        match op {
            Op::Eval if self.program.is_lazy(&self.variables, operands[0]) => {
                self.peek(*target, operands[0], out);
            }
            Op::Call(callee, demand) => self.call(*target, *callee, *demand, operands, out),
            Op::Operate(Operation::Foreign(call)) if is_integer_arithmetic(call) => {
                let is_small = Op::Operate(Operation::special(Special::IsSmallInteger));
                for (&operand, _) in
                    operands.iter().zip(&call.parameters).filter(|it| it.1.is_reference())
                {
                    self.give_up_if(out, is_small.clone(), vec![operand], 0);
                }
                out.statements.push(statement.clone());
            }
            _ => out.statements.push(statement.clone()),
        }
    }

    fn call(
        &mut self,
        target: Var,
        callee: CodeId,
        demand: Demand,
        operands: &[Atom],
        out: &mut Guarded,
    ) {
        let (op, operands) = (Op::Call(self.twins.of(callee), Demand::Run), operands.to_vec());
        let result = self.program.codes[callee.index()].result;
        if result.is_number() {
            out.statements.push(Statement::new(target, op, operands));
            self.give_up_if(
                out,
                call_runtime(runtime::has_given_up(), Some(Rep::Long)),
                Vec::new(),
                1,
            );
        } else if demand == Demand::Evaluate && self.conventions[callee.index()].may_suspend {
            let returned = self.emit(out, Rep::Lazy, op, operands);
            self.peek(target, returned, out);
        } else {
            self.bind_or_give_up(target, op, operands, out);
        }
    }

    fn peek(&mut self, target: Var, atom: Atom, out: &mut Guarded) {
        self.bind_or_give_up(target, Op::Peek, vec![atom], out);
    }

    /// Binds what may be null.
    fn bind_or_give_up(&mut self, mut target: Var, op: Op, operands: Vec<Atom>, out: &mut Guarded) {
        if self.variables[target.index()] == Rep::Token {
            target = fresh(&mut self.variables, Rep::Lazy);
        }
        out.statements.push(Statement::new(target, op, operands));
        let is_same = Op::Operate(Operation::special(Special::SameReference));
        self.give_up_if(out, is_same, vec![Atom::Var(target), Atom::Void], 1);
    }

    fn emit(&mut self, out: &mut Guarded, rep: Rep, op: Op, operands: Vec<Atom>) -> Atom {
        let target = fresh(&mut self.variables, rep);
        out.statements.push(Statement::new(target, op, operands));
        Atom::Var(target)
    }

    fn give_up_if(&mut self, out: &mut Guarded, test: Op, operands: Vec<Atom>, outcome: i64) {
        let target = fresh(&mut self.variables, Rep::Long);
        out.statements.push(Statement::new(target, test, operands));
        out.runs.push((std::mem::take(&mut out.statements), target, outcome));
    }

    fn give_up(&mut self) -> Block {
        let zero = match self.result {
            Rep::Long => Literal::Long(0),
            Rep::Double => Literal::double(0.0),
            Rep::Float => Literal::float(0.0),
            _ => return Block::new(Vec::new(), Exit::Return, vec![Atom::Void]),
        };
        let mut out = Guarded::default();
        self.emit(&mut out, Rep::Token, call_runtime(runtime::give_up(), None), Vec::new());
        Block::new(out.statements, Exit::Return, vec![Atom::Literal(zero)])
    }
}
