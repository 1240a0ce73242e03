//! Turns code into an attempt to run it, which gives up before any step that is slow, may fail,
//! or would evaluate a thunk.

use crate::anf::term::{Alternative, Atom, Expr, JoinPoint, Let};
use crate::anf::{Renamer, Supply};
use crate::ila::primitive::{Effect, LongBinary, Operation, Primitive, Special};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Literal, Rep, Var};
use crate::symbol;

/// Whether an operation is quick and cannot fail, so that it may run before it is needed.
pub(in crate::optimise) fn is_speculable(operation: &Operation, operands: &[Atom]) -> bool {
    use LongBinary::{Div, Mod, Quot, Rem};
    match operation {
        Operation::Primitive(Primitive::LongBinary(Quot | Rem | Div | Mod)) => {
            matches!(operands[1], Atom::Literal(Literal::Long(divisor)) if divisor != 0)
        }
        _ => operation.effect() == Effect::Cheap,
    }
}

/// Whether it is an `Integer` operation that is speculable if its operands are small.
fn is_integer_arithmetic(operation: &Operation) -> bool {
    const METHODS: [&str; 7] =
        ["add", "subtract", "multiply", "negate", "equal", "less", "compare"];
    matches!(operation, Operation::Foreign(call)
        if call.is_on_integers() && METHODS.contains(&call.method.as_str()))
}

/// Whether an attempt can take this step, given some luck.
pub(super) fn is_quick(step: &Expr) -> bool {
    match step {
        Expr::Atom(Atom::Var(_)) => true,
        Expr::Prim(operation, operands) => {
            is_speculable(operation, operands) || is_integer_arithmetic(operation)
        }
        _ => false,
    }
}

/// The test whether evaluating an atom would run no code.
fn is_ready(atom: Atom) -> Expr {
    Expr::Prim(Operation::special(Special::IsReady), vec![atom])
}

/// The tests that must hold before a quick step is taken.
fn preconditions(step: &Expr) -> Vec<Expr> {
    match step {
        Expr::Atom(atom) if atom.rep() == Rep::Lazy => vec![is_ready(*atom)],
        Expr::Prim(operation, operands) if is_integer_arithmetic(operation) => {
            let is_small = |&it| Expr::Prim(Operation::special(Special::IsSmallInteger), vec![it]);
            operands.iter().filter(|it| matches!(it, Atom::Var(_))).map(is_small).collect()
        }
        _ => Vec::new(),
    }
}

/// A function whose calls an attempt makes through a stand-in. See `look_ahead.rs`.
#[derive(Clone, Copy)]
pub(super) struct StandIn {
    pub(super) original: Atom,
    pub(super) arity: usize,
    /// Takes fuel, the original's arguments and a token, and returns a step.
    pub(super) name: Atom,
    pub(super) fuel: Atom,
}

impl StandIn {
    pub(super) fn replaces(&self, expr: &Expr) -> bool {
        matches!(expr, Expr::App(callee, arguments) if *callee == self.original && arguments.len() == self.arity)
    }
}

/// How an attempt ends.
#[derive(Clone, Copy)]
pub(super) struct Exits {
    /// The label that takes the result, which may be a thunk.
    pub(super) done: Var,
    pub(super) give_up: Var,
    pub(super) stand_in: Option<StandIn>,
}

pub(super) struct Attempts<'a> {
    pub(super) supply: &'a mut Supply,
    renamer: Renamer,
}

impl<'a> Attempts<'a> {
    pub(super) fn new(supply: &'a mut Supply) -> Self {
        Attempts { supply, renamer: Renamer::default() }
    }

    pub(super) fn copy(&mut self, expr: &Expr) -> Expr {
        let mut copy = expr.clone();
        self.renamer.refresh(&mut copy, self.supply);
        copy
    }

    /// Replaces a `let` by an attempt at its value, which makes the thunk if it gives up.
    pub(super) fn before_suspending(
        &mut self,
        binding: &mut Let,
        stand_in: Option<StandIn>,
    ) -> Expr {
        let code = self.copy(&binding.value);
        self.run_or_suspend(code, binding, stand_in)
    }

    /// Like `binding`, but tries `code`, which must be equal to its value, before making a thunk.
    pub(super) fn run_or_suspend(
        &mut self,
        mut code: Expr,
        binding: &mut Let,
        stand_in: Option<StandIn>,
    ) -> Expr {
        let mut label = |hint| self.supply.fresh(Rep::Value, hint);
        let exits =
            Exits { done: label(symbol!("done")), give_up: label(symbol!("suspend")), stand_in };
        self.attempt(&mut code, binding.binder, exits);
        let thunk = self.supply.copy(binding.binder);
        let suspend = Expr::let_in(
            thunk,
            binding.value.take(),
            Expr::Jump(exits.done, vec![Atom::Var(thunk)]),
        );
        let give_up = JoinPoint { label: exits.give_up, parameters: Vec::new(), code: suspend };
        let done = JoinPoint {
            label: exits.done,
            parameters: vec![binding.binder],
            code: binding.body.take(),
        };
        Expr::join(false, vec![done], Expr::join(false, vec![give_up], code))
    }

    /// Like `selectors` round `body`, but reads the fields at once if their `source` is ready.
    pub(super) fn select_or_suspend(
        &mut self,
        source: Var,
        selectors: Vec<(Var, Expr)>,
        body: Expr,
    ) -> Expr {
        let label = self.supply.fresh(Rep::Value, symbol!("done"));
        let parameters: Vec<Var> = selectors.iter().map(|(binder, _)| *binder).collect();
        let thunks: Vec<Var> = parameters.iter().map(|&it| self.supply.copy(it)).collect();
        let mut at_once = self.copy(&selectors[0].1);
        if let Expr::Case(case) = &mut at_once {
            let Alternative { pattern, body } = &mut case.alternatives[0];
            let selections = selectors.iter().filter_map(|(_, selector)| selector.selection());
            let fields = selections.map(|(.., index)| pattern.variables()[index as usize]);
            *body = Expr::Jump(label, fields.map(Atom::Var).collect());
        }
        let mut later = Expr::Jump(label, Atom::of_all(&thunks));
        for (thunk, (_, selector)) in thunks.into_iter().zip(selectors).rev() {
            later = Expr::let_in(thunk, selector, later);
        }
        let choice = self.branch(is_ready(Atom::Var(source)), at_once, later);
        Expr::join(false, vec![JoinPoint { label, parameters, code: body }], choice)
    }

    fn branch(&mut self, test: Expr, passed: Expr, failed: Expr) -> Expr {
        let fails = Alternative { pattern: Pattern::Long(0), body: failed };
        let outcome = self.supply.fresh(Rep::Long, symbol!("ready"));
        Expr::case(test, outcome, vec![fails], Some(passed))
    }

    /// New variables are named after `model`.
    fn attempt(&mut self, expr: &mut Expr, model: Var, exits: Exits) {
        let done = |result| Expr::Jump(exits.done, vec![result]);
        let give_up = || Expr::Jump(exits.give_up, Vec::new());
        let result = self.supply.copy(Var { rep: Rep::Value, ..model });
        match expr {
            Expr::Atom(atom) => *expr = done(*atom),
            Expr::Con(..) => *expr = Expr::let_in(result, expr.take(), done(Atom::Var(result))),
            Expr::Let(binding) => self.attempt(&mut binding.body, model, exits),
            Expr::Join(join) if !join.recursive => {
                expr.for_each_child_mut(|it| self.attempt(it, model, exits))
            }
            Expr::Jump(..) => {}
            Expr::Case(case) if case.branch_count() > 0 && is_quick(&case.scrutinee) => {
                case.branches_mut().for_each(|branch| self.attempt(branch, model, exits));
                for test in preconditions(&case.scrutinee) {
                    *expr = self.branch(test, expr.take(), give_up());
                }
            }
            Expr::Prim(..) if is_quick(expr) => {
                *expr = Expr::evaluate(expr.take(), result, Expr::var(result));
                self.attempt(expr, model, exits);
            }
            _ => {
                *expr = match (exits.stand_in.filter(|it| it.replaces(expr)), &expr) {
                    (Some(stand_in), Expr::App(_, arguments)) => {
                        self.call(stand_in, arguments, model, exits.done)
                    }
                    _ => give_up(),
                };
            }
        }
    }

    fn call(&mut self, stand_in: StandIn, arguments: &[Atom], model: Var, done: Var) -> Expr {
        let [before, after] = [(); 2].map(|()| self.supply.fresh(Rep::Token, symbol!("s")));
        let (step, result) =
            (self.supply.fresh(Rep::Step, symbol!("step")), self.supply.copy(model));
        let call =
            Expr::App(stand_in.name, [&[stand_in.fuel], arguments, &[Atom::Var(before)]].concat());
        let pattern = Pattern::Con(Constructor::step(Rep::Lazy), vec![after, result]);
        let rest = Expr::unpack(call, step, pattern, Expr::Jump(done, vec![Atom::Var(result)]));
        Expr::evaluate(Expr::Prim(Operation::special(Special::NewToken), Vec::new()), before, rest)
    }
}
