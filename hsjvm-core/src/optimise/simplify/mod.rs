//! The simplifier: one traversal that makes all the local transformations.
//!
//! Note [The simplifier's state]
//!
//! It consumes an expression whose binders say how they are used, and walks down its spine with
//!
//! - a *continuation*: the arguments and case branches that await the expression's value;
//! - a *slot* for each variable: what it stands for, or what is known of its value;
//! - a stack of *floats*: bindings already made, which will enclose the result.
//!
//! Ids are unique and kept, so one flat table serves both the input and the output. A binding
//! that is used once waits in its slot, unsimplified, and moves to its use. So each part of the
//! input is simplified once, and in the place where most is known.

mod bind;
mod call;
mod case;
mod continuation;
mod dictionary;
mod fusion;
mod scope;
mod tidy_case;

pub(super) use fusion::note_fusion;

use super::cost::Budget;
use super::options::Pass;
use super::program::Program;
use super::{constant_fold, cost, occurrence};
use crate::anf::term::{Atom, Binding, Expr};
use crate::anf::{Renamer, Supply};
use crate::ila::primitive::{Operation, Primitive, Special};
use crate::ila::term::Role;
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::Symbol;
use continuation::{Continuation, Frame};
use scope::{Float, Slot};

/// See Note [Two stages].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    /// Lists fuse, so `foldr`, `build` and functions with fused forms are left in place.
    Early,
    /// They are inlined like any other, and so are wrappers.
    Late,
}

const MOST_ROUNDS: u32 = 8;

/// Simplifies until nothing changes. Returns whether anything did.
pub(super) fn simplify(
    program: &mut Program<'_>,
    binding: &mut Binding,
    phase: Phase,
    budget: &mut Budget,
) -> bool {
    let inlines = program.options.runs(Pass::Inline) && binding.attributes.role == Role::Ordinary;
    for round in 0..MOST_ROUNDS {
        occurrence::analyse(&mut binding.body, binding.variables);
        let mut simplifier = Simplifier {
            may_speculate: program.options.runs(Pass::Speculation),
            program,
            phase,
            inlines,
            budget,
            changed: false,
            supply: Supply { next: binding.variables },
            renamer: Renamer::default(),
            variables: Vec::new(),
            floats: Vec::new(),
            undo: Vec::new(),
        };
        simplifier.make_room();
        binding.body = simplifier.closed(binding.body.take());
        binding.variables = simplifier.supply.next;
        if !simplifier.changed {
            return round > 0;
        }
    }
    occurrence::analyse(&mut binding.body, binding.variables);
    true
}

struct Simplifier<'a, 'p> {
    program: &'a mut Program<'p>,
    phase: Phase,
    inlines: bool,
    /// Off directly inside a `LetRec`, which no case can leave.
    may_speculate: bool,
    budget: &'a mut Budget,
    /// Whether another round might find more to do.
    changed: bool,
    supply: Supply,
    renamer: Renamer,
    variables: Vec<scope::Variable>,
    floats: Vec<Float>,
    /// Slots to restore when the branch that changed them ends.
    undo: Vec<(u32, Slot)>,
}

/// The outcome of one step down the spine.
enum Next {
    /// Input that is still to be simplified, under the continuation as it now stands.
    Continue(Expr),
    /// The output, which has absorbed the whole continuation.
    Done(Expr),
}

impl Simplifier<'_, '_> {
    fn runs(&self, pass: Pass) -> bool {
        self.program.options.runs(pass)
    }

    /// Simplifies an expression, and leaves the bindings that must enclose the result as floats.
    fn spine(&mut self, mut expr: Expr, mut continuation: Continuation) -> Expr {
        loop {
            match self.step(expr, &mut continuation) {
                Next::Continue(next) => expr = next,
                Next::Done(result) => return result,
            }
        }
    }

    /// Simplifies an expression that nothing awaits.
    fn closed(&mut self, expr: Expr) -> Expr {
        self.scoped(|this| this.spine(expr, Continuation::new()))
    }

    fn step(&mut self, expr: Expr, continuation: &mut Continuation) -> Next {
        match expr {
            Expr::Atom(atom) => self.atom(atom, continuation),
            Expr::Constant(_) => self.rebuild(expr, continuation),
            Expr::App(callee, arguments) => {
                continuation.push_arguments(arguments);
                self.atom(callee, continuation)
            }
            Expr::Con(constructor, fields) => self.construct(constructor, fields, continuation),
            Expr::Prim(operation, arguments) => self.primitive(operation, arguments, continuation),
            Expr::Lambda(lambda) => self.lambda(lambda, continuation),
            Expr::Let(binding) => {
                self.bind_lazily(binding.binder, binding.value);
                Next::Continue(binding.body)
            }
            Expr::LetRec(group) => {
                self.bind_group(group.bindings);
                Next::Continue(group.body)
            }
            Expr::Case(case) => self.enter_case(case, continuation),
            Expr::Join(join) => self.join(*join, continuation),
            Expr::Jump(label, arguments) => self.jump(label, arguments, continuation),
        }
    }

    fn atom(&mut self, atom: Atom, continuation: &mut Continuation) -> Next {
        let atom = self.resolve(atom);
        if let Some(value) = self.take_pending(atom) {
            return Next::Continue(value);
        }
        self.mention(atom);
        match continuation.top() {
            Some(Frame::Apply(_)) => self.call(atom, continuation),
            _ if self.is_bottom(atom) => self.diverge(Expr::Atom(atom), Rep::Value, continuation),
            _ => self.rebuild(Expr::Atom(atom), continuation),
        }
    }

    fn construct(
        &mut self,
        constructor: Constructor,
        mut fields: Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        match (continuation.top(), &fields[..]) {
            (Some(Frame::Select(_)), _) => {
                return self.select_constructor(constructor, fields, None, continuation);
            }
            (Some(Frame::Fold { .. }), &[head, tail]) => {
                return self.fold_cell(head, tail, continuation);
            }
            _ => {}
        }
        self.operands(&mut fields);
        match self.existing_value(constructor, &fields) {
            Some(existing) => self.rebuild(Expr::Atom(existing), continuation),
            None => self.rebuild(Expr::Con(constructor, fields), continuation),
        }
    }

    fn primitive(
        &mut self,
        operation: Operation,
        mut arguments: Vec<Atom>,
        continuation: &mut Continuation,
    ) -> Next {
        self.operands(&mut arguments);
        let Operation::Primitive(primitive) = operation else {
            return self.rebuild(Expr::Prim(operation, arguments), continuation);
        };
        let folded = match primitive {
            Primitive::Special(Special::Raise) => {
                return self.diverge(Expr::Prim(operation, arguments), Rep::Value, continuation);
            }
            Primitive::Special(Special::RaiseIo) => {
                return self.diverge(Expr::Prim(operation, arguments), Rep::Step, continuation);
            }
            _ if !self.runs(Pass::ConstantFolding) => None,
            Primitive::Special(Special::Tag | Special::IsSmallInteger) => {
                let known = self.known_constructor(arguments[0]);
                known.map(|(constructor, _)| constant_fold::inspect(primitive, constructor))
            }
            _ => constant_fold::fold(primitive, &arguments),
        };
        self.changed |= folded.is_some();
        match folded {
            Some(simpler) => Next::Continue(simpler),
            None => self.rebuild(Expr::Prim(operation, arguments), continuation),
        }
    }

    /// Hands simplified code, which can be taken no further by itself, to the continuation.
    fn rebuild(&mut self, expr: Expr, continuation: &mut Continuation) -> Next {
        match continuation.top() {
            None => Next::Done(expr),
            Some(Frame::Select(_)) => self.select(expr, continuation),
            Some(Frame::Fold { .. }) => self.fold_opaque(expr, continuation),
            Some(Frame::Apply(_)) => {
                let function = self.fresh(Rep::Value, crate::symbol!("f"));
                self.floats.push(Float::Case { scrutinee: expr, binder: function, pattern: None });
                Next::Continue(Expr::var(function))
            }
        }
    }

    /// Case of error: what awaits an expression that never returns is dead.
    fn diverge(&mut self, expr: Expr, rep: Rep, continuation: &mut Continuation) -> Next {
        if continuation.is_empty() {
            return Next::Done(expr);
        }
        continuation.clear();
        Next::Done(Expr::case(expr, self.fresh(rep, crate::symbol!("never")), Vec::new(), None))
    }

    fn fresh(&mut self, rep: Rep, hint: Symbol) -> Var {
        let var = self.supply.fresh(rep, hint);
        self.make_room();
        var
    }

    fn fresh_like(&mut self, var: Var) -> Var {
        Var { site: var.site, ..self.fresh(var.rep, var.hint) }
    }

    /// A copy of `expr` with binders of its own.
    fn instantiate(&mut self, expr: &Expr) -> Expr {
        let mut copy = expr.clone();
        self.renamer.refresh(&mut copy, &mut self.supply);
        self.make_room();
        copy
    }

    /// The same, charged to the budget for inlining.
    fn inline(&mut self, expr: &Expr, guidance: &cost::Guidance) -> Expr {
        self.budget.spend(guidance.size);
        self.changed = true;
        self.instantiate(expr)
    }
}
