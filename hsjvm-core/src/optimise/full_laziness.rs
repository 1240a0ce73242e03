//! Full laziness: moves work that does not depend on a lambda's parameters out of the lambda.
//!
//! Each variable has a *level*, the number of lambdas round its binder. A maximal free expression
//! is a let's value or a scrutinee whose variables all have lower levels than its own. It is
//! named just outside the lambdas that it does not need, or at the top level.
//!
//! Note [Full laziness without leaks]
//!
//! A shared value lives longer, and a shared lazy list can grow without bound where it used to
//! stream. So an expression moves only if its value is known to be *solid*: a number, the result
//! of a foreign call, or a constructor with strict fields, such as an array or a map. Such a value
//! is there in full whenever it is there at all.

use super::cost;
use super::eagerness::is_speculable;
use super::let_lifting::Lifter;
use super::occurrence::runs_once;
use super::program::Program;
use crate::anf::Supply;
use crate::anf::term::{Atom, Binding, Case, Expr};
use crate::ila::primitive::{Effect, Operation};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, ConstructorKind, Inline, Rep, Var};
use crate::symbol;

const LARGEST_TO_MOVE: u32 = 400;

pub(super) fn float_out(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut is_solid = vec![false; binding.variables as usize];
    binding.body.walk(&mut |expr| {
        if let Expr::Case(case) = expr
            && let (Expr::Atom(Atom::Var(var)), true) = (&case.scrutinee, matches_solid(case))
        {
            is_solid[var.index()] = true;
        }
    });
    let (levels, lifter) = (vec![0; binding.variables as usize], Lifter::new(program, binding));
    binding.edit(|body, supply| {
        let mut floater = Floater {
            lifter,
            supply,
            is_solid,
            levels,
            arrivals: Vec::new(),
            floor: 0,
            moved: false,
        };
        floater.expr(body);
        floater.moved
    })
}

fn is_solid(constructor: Constructor) -> bool {
    constructor.kind == ConstructorKind::Data
        && constructor.fields.iter().any(|&rep| rep != Rep::Lazy)
        && (constructor.family_size == 1 || constructor.fields.contains(&Rep::Value))
        && constructor.fields.last() != Some(&Rep::Lazy)
}

fn matches_solid(case: &Case) -> bool {
    case.alternatives
        .iter()
        .any(|it| matches!(it.pattern, Pattern::Con(constructor, _) if is_solid(constructor)))
}

/// Whether some path shows the value to be solid. All paths give a value of the same type.
pub(super) fn yields_solid(program: &mut Program<'_>, expr: &Expr) -> bool {
    match expr {
        Expr::Con(constructor, _) => is_solid(*constructor),
        Expr::Prim(Operation::Foreign(_), _) => true,
        Expr::App(Atom::Global(name), arguments) => {
            let facts = program.facts(*name);
            facts.yields_solid && facts.arity() == arguments.len()
        }
        Expr::Let(binding) => yields_solid(program, &binding.body),
        Expr::LetRec(group) => yields_solid(program, &group.body),
        Expr::Case(case) => {
            !case.refines_types() && case.branches().any(|it| yields_solid(program, it))
        }
        _ => false,
    }
}

/// Whether an expression does enough work to be worth a thunk.
fn is_costly(expr: &Expr) -> bool {
    let mut calls = false;
    expr.walk(&mut |it| {
        calls |= matches!(it, Expr::App(..) | Expr::Prim(Operation::Foreign(_), _))
    });
    calls && !expr.is_value()
}

/// Whether it starts with an unchecked division or index, and so relies on a test further out.
fn needs_its_guard(expr: &Expr) -> bool {
    match expr {
        Expr::Prim(operation @ Operation::Primitive(_), operands) => {
            operation.effect() == Effect::Pure && !is_speculable(operation, operands)
        }
        Expr::Case(case) if case.branch_count() > 1 => needs_its_guard(&case.scrutinee),
        _ => {
            let mut needs = false;
            expr.for_each_child(|child| needs |= needs_its_guard(child));
            needs
        }
    }
}

struct Floater<'a, 'p> {
    lifter: Lifter<'a, 'p>,
    supply: &'a mut Supply,
    /// By id: whether the variable is matched as something solid.
    is_solid: Vec<bool>,
    levels: Vec<usize>,
    /// For each enclosing lambda, the bindings to put just outside it.
    arrivals: Vec<Vec<(Var, Expr)>>,
    /// The level of the innermost refining case, which nothing that has variables may leave.
    floor: usize,
    moved: bool,
}

impl Floater<'_, '_> {
    fn expr(&mut self, expr: &mut Expr) {
        let level = self.arrivals.len();
        expr.for_each_binder(|binder| self.set_level(*binder, level));
        match expr {
            Expr::Lambda(_) => {
                let arrived = self.value(expr);
                enclose(expr, arrived);
            }
            Expr::Let(binding) => {
                let is_solid = self.is_solid[binding.binder.index()]
                    || yields_solid(self.lifter.program, &binding.value);
                let arrived = match is_solid && self.try_to_move(&mut binding.value) {
                    true => Vec::new(),
                    false => self.value(&mut binding.value),
                };
                self.expr(&mut binding.body);
                enclose(expr, arrived);
            }
            Expr::LetRec(group) => {
                let arrived: Vec<_> =
                    group.bindings.iter_mut().flat_map(|(_, value)| self.value(value)).collect();
                group.bindings.extend(arrived);
                self.expr(&mut group.body);
            }
            Expr::Case(case) => {
                self.scrutinee(case);
                let outside = self.floor;
                self.floor = if case.refines_types() { level } else { outside };
                case.branches_mut().for_each(|branch| self.expr(branch));
                self.floor = outside;
            }
            _ => expr.for_each_child_mut(|child| self.expr(child)),
        }
    }

    fn set_level(&mut self, var: Var, level: usize) {
        if self.levels.len() <= var.index() {
            self.levels.resize(var.index() + 1, 0);
        }
        self.levels[var.index()] = level;
    }

    /// Visits a binding's value. Returns the bindings that are to stand beside it.
    fn value(&mut self, value: &mut Expr) -> Vec<(Var, Expr)> {
        let Expr::Lambda(lambda) = value else {
            self.expr(value);
            return Vec::new();
        };
        let is_level = !runs_once(lambda) && lambda.parameters[0].rep != Rep::Token;
        self.arrivals.extend(is_level.then(Vec::new));
        lambda.parameters.iter().for_each(|&it| self.set_level(it, self.arrivals.len()));
        self.expr(&mut lambda.body);
        self.arrivals.pop_if(|_| is_level).unwrap_or_default()
    }

    fn scrutinee(&mut self, case: &mut Case) {
        let boxed = match case.binder.rep {
            Rep::Value
                if matches_solid(case) || yields_solid(self.lifter.program, &case.scrutinee) =>
            {
                None
            }
            Rep::Long => Some(Constructor::int()),
            Rep::Double => Some(Constructor::double()),
            _ => return self.expr(&mut case.scrutinee),
        };
        let Some(level) = self.destination(&case.scrutinee) else {
            return self.expr(&mut case.scrutinee);
        };
        let Some(boxed) = boxed else { return self.move_to(level, &mut case.scrutinee) };
        let (inner, outer) = (self.supply.copy(case.binder), self.supply.copy(case.binder));
        let mut value =
            Expr::evaluate(case.scrutinee.take(), inner, Expr::Con(boxed, vec![Atom::Var(inner)]));
        self.move_to(level, &mut value);
        let binder = self.supply.fresh(Rep::Value, symbol!("box"));
        case.scrutinee =
            Expr::unpack(value, binder, Pattern::Con(boxed, vec![outer]), Expr::var(outer));
    }

    fn try_to_move(&mut self, expr: &mut Expr) -> bool {
        self.destination(expr).map(|level| self.move_to(level, expr)).is_some()
    }

    /// The level to move an expression to, if that is lower than this one. `None` within it is
    /// the top level.
    fn destination(&self, expr: &Expr) -> Option<Option<usize>> {
        if self.arrivals.is_empty()
            || cost::size(expr, LARGEST_TO_MOVE) > LARGEST_TO_MOVE
            || !is_costly(expr)
            || needs_its_guard(expr)
        {
            return None;
        }
        let level =
            expr.free_variables().iter().map(|var| self.levels[var.index()].max(self.floor)).max();
        (level < Some(self.arrivals.len())).then_some(level)
    }

    fn move_to(&mut self, level: Option<usize>, expr: &mut Expr) {
        self.moved = true;
        let (binder, value) = (self.supply.fresh(Rep::Lazy, symbol!("shared")), expr.take());
        let Some(level) = level else {
            let name = self.lifter.name(binder);
            self.lifter.define(name, Inline::Default, value);
            return *expr = Expr::Atom(Atom::Global(name));
        };
        self.set_level(binder, level);
        self.arrivals[level].push((binder, value));
        *expr = Expr::var(binder);
    }
}

fn enclose(expr: &mut Expr, bindings: Vec<(Var, Expr)>) {
    for (binder, value) in bindings.into_iter().rev() {
        *expr = Expr::let_in(binder, value, expr.take());
    }
}
