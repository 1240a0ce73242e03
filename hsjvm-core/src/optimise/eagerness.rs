//! Cheap eagerness: where a thunk would do only a little arithmetic and matching, tests at run
//! time whether its inputs are evaluated already, and if so does the work at once.
//!
//! ```text
//! let t = x + 1 in rest    becomes    join j t = rest
//!                                     if isReady x then j $! x + 1 else j (x + 1)
//! ```
//!
//! That saves the thunk, its update and a virtual call. It also keeps a lazy counter from growing
//! into a chain of thunks, which is deep recursion when it is forced.

use super::cost;
use super::program::Program;
use crate::anf::term::{Alternative, Atom, Binding, Expr, JoinPoint};
use crate::anf::{Renamer, Supply};
use crate::ila::foreign_call::ForeignCall;
use crate::ila::primitive::{Effect, LongBinary, Operation, Primitive, Special};
use crate::ila::term::Pattern;
use crate::ila::value::{Literal, Rep, Var};
use crate::names::{HashMap, HashSet};
use crate::symbol;
use std::sync::Arc;

const LARGEST_EAGER_THUNK: u32 = 14;

pub(super) fn test_readiness(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut selectors = HashMap::<Var, u32>::default();
    binding.body.walk(&mut |expr| {
        expr.for_each_definition(|_, value| {
            value.selected_from().into_iter().for_each(|it| *selectors.entry(it).or_default() += 1);
        });
    });
    binding.edit(|body, supply| {
        let (thunks, renamer) = (HashSet::default(), Renamer::default());
        let mut pass = Eagerness { supply, renamer, selectors, thunks, changed: false };
        pass.expr(body, false);
        pass.changed
    })
}

/// Whether an operation is quick and cannot fail, so that it may run before it is needed.
pub(super) fn is_speculable(operation: &Operation, operands: &[Atom]) -> bool {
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
    matches!(operation, Operation::Foreign(call) if call.class == symbol!("hsjvm/runtime/Integers")
        && ["add", "subtract", "multiply", "negate", "equal", "less", "compare"].contains(&call.method.as_str()))
}

fn is_ready() -> Operation {
    Operation::Foreign(Arc::new(ForeignCall {
        class: symbol!("hsjvm/runtime/Eagerness"),
        method: symbol!("isReady"),
        descriptor: symbol!("(Ljava/lang/Object;)Z"),
        parameters: vec![Rep::Lazy],
        result: Some(Rep::Long),
    }))
}

struct Eagerness<'a> {
    supply: &'a mut Supply,
    renamer: Renamer,
    /// How many selector thunks there are on each variable.
    selectors: HashMap<Var, u32>,
    /// Variables that are bound to thunks nearby, and so are unlikely to be ready.
    thunks: HashSet<Var>,
    changed: bool,
}

/// Where the eager code goes with its result, and where it goes to give up.
#[derive(Clone, Copy)]
struct Exits {
    done: Var,
    suspend: Var,
}

impl Eagerness<'_> {
    fn expr(&mut self, expr: &mut Expr, is_repeated: bool) {
        let Expr::Let(binding) = expr else {
            let repeats =
                matches!(expr, Expr::Lambda(_)) || matches!(expr, Expr::Join(it) if it.recursive);
            return expr.for_each_child_mut(|child| self.expr(child, is_repeated || repeats));
        };
        if is_repeated && self.is_candidate(&binding.value) {
            self.expr(&mut binding.body, is_repeated);
            *expr = self.make_eager(binding.binder, binding.value.take(), binding.body.take());
            self.changed = true;
            return;
        }
        if !binding.value.is_value() {
            self.thunks.insert(binding.binder);
        }
        expr.for_each_child_mut(|child| self.expr(child, is_repeated));
    }

    /// Selectors with siblings stay together, where the back end keeps them from leaking.
    fn is_candidate(&self, value: &Expr) -> bool {
        matches!(value, Expr::Case(_) | Expr::Prim(..))
            && value.selected_from().is_none_or(|source| self.selectors[&source] == 1)
            && cost::size(value, LARGEST_EAGER_THUNK) <= LARGEST_EAGER_THUNK
            && self.can_finish(value)
    }

    /// Whether every path, but those that fail, gets to its result by cheap steps.
    fn can_finish(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Atom(_) | Expr::Con(..) => true,
            Expr::Prim(operation, operands) => {
                is_speculable(operation, operands) || is_integer_arithmetic(operation)
            }
            Expr::Let(binding) => self.can_finish(&binding.body),
            Expr::Case(case) => {
                let is_quick = match &case.scrutinee {
                    Expr::Atom(Atom::Var(var)) => !self.thunks.contains(var),
                    scrutinee => matches!(scrutinee, Expr::Prim(..)) && self.can_finish(scrutinee),
                };
                case.branch_count() == 0
                    || is_quick && case.branches().all(|it| self.can_finish(it))
            }
            _ => false,
        }
    }

    fn make_eager(&mut self, binder: Var, thunk: Expr, rest: Expr) -> Expr {
        let mut label = |hint| self.supply.fresh(Rep::Value, hint);
        let exits = Exits { done: label(symbol!("done")), suspend: label(symbol!("suspend")) };
        let mut eager = thunk.clone();
        self.renamer.refresh(&mut eager, self.supply);
        self.speculate(&mut eager, binder, exits);
        let suspended = self.supply.copy(binder);
        let code =
            Expr::let_in(suspended, thunk, Expr::Jump(exits.done, vec![Atom::Var(suspended)]));
        let attempt = Expr::join(
            false,
            vec![JoinPoint { label: exits.suspend, parameters: Vec::new(), code }],
            eager,
        );
        Expr::join(
            false,
            vec![JoinPoint { label: exits.done, parameters: vec![binder], code: rest }],
            attempt,
        )
    }

    /// Makes code that [`Self::can_finish`] leave by the exits.
    fn speculate(&mut self, expr: &mut Expr, binder: Var, exits: Exits) {
        let done = |result| Expr::Jump(exits.done, vec![result]);
        let result = self.supply.copy(Var { rep: Rep::Value, ..binder });
        match expr {
            Expr::Atom(atom) => *expr = done(*atom),
            Expr::Con(..) => *expr = Expr::let_in(result, expr.take(), done(Atom::Var(result))),
            Expr::Let(binding) => self.speculate(&mut binding.body, binder, exits),
            Expr::Case(case) if case.branch_count() == 0 => {
                *expr = Expr::Jump(exits.suspend, Vec::new())
            }
            Expr::Case(case) => {
                case.branches_mut().for_each(|branch| self.speculate(branch, binder, exits));
                let tests = match &case.scrutinee {
                    Expr::Atom(atom) if atom.rep() == Rep::Lazy => {
                        vec![Expr::Prim(is_ready(), vec![*atom])]
                    }
                    Expr::Prim(operation, operands) if is_integer_arithmetic(operation) => {
                        let is_small =
                            |&it| Expr::Prim(Operation::special(Special::IsSmallInteger), vec![it]);
                        operands
                            .iter()
                            .filter(|it| matches!(it, Atom::Var(_)))
                            .map(is_small)
                            .collect()
                    }
                    _ => Vec::new(),
                };
                for test in tests {
                    let give_up = Alternative {
                        pattern: Pattern::Long(0),
                        body: Expr::Jump(exits.suspend, Vec::new()),
                    };
                    let outcome = self.supply.fresh(Rep::Long, symbol!("ready"));
                    *expr = Expr::case(test, outcome, vec![give_up], Some(expr.take()));
                }
            }
            _ => {
                *expr = Expr::evaluate(expr.take(), result, Expr::var(result));
                self.speculate(expr, binder, exits);
            }
        }
    }
}
