//! Cheap eagerness: where a thunk would do only a little arithmetic and matching, tests at run
//! time whether its inputs are evaluated already, and if so does the work at once.
//!
//! ```text
//! let t = x + 1 in rest    becomes    join done t = rest
//!                                     if isReady x then done $! x + 1 else done (x + 1)
//! ```
//!
//! That saves the thunk, its update and a virtual call. It also keeps a lazy counter from growing
//! into a chain of thunks, which is deep recursion when it is forced.

mod attempt;
mod look_ahead;

pub(super) use attempt::is_speculable;
pub(super) use look_ahead::look_ahead;

use super::cost;
use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::value::Var;
use crate::names::{HashMap, HashSet};
use attempt::{Attempts, is_quick};

const LARGEST_EAGER_THUNK: u32 = 14;

pub(super) fn test_readiness(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut selectors = HashMap::<Var, u32>::default();
    binding.body.walk(&mut |expr| {
        expr.for_each_definition(|_, value| {
            value.selected_from().into_iter().for_each(|it| *selectors.entry(it).or_default() += 1);
        });
    });
    binding.edit(|body, supply| {
        let attempts = Attempts::new(supply);
        let mut pass =
            Eagerness { attempts, selectors, thunks: HashSet::default(), changed: false };
        pass.expr(body, false);
        pass.changed
    })
}

struct Eagerness<'a> {
    attempts: Attempts<'a>,
    /// How many selector thunks there are on each variable.
    selectors: HashMap<Var, u32>,
    /// Variables that are bound to thunks nearby, and so are unlikely to be ready.
    thunks: HashSet<Var>,
    changed: bool,
}

impl Eagerness<'_> {
    fn expr(&mut self, expr: &mut Expr, is_repeated: bool) {
        let Expr::Let(binding) = expr else {
            let is_repeated = is_repeated || expr.may_repeat();
            return expr.for_each_child_mut(|child| self.expr(child, is_repeated));
        };
        if is_repeated && self.is_candidate(&binding.value) {
            self.expr(&mut binding.body, is_repeated);
            let mut code = self.attempts.copy(&binding.value);
            self.expr(&mut code, is_repeated);
            *expr = self.attempts.run_or_suspend(code, binding, None);
            self.changed = true;
            return;
        }
        if let Some(source) = binding.value.selected_from()
            && is_repeated
            && !self.thunks.contains(&source)
            && let Some(selectors) = self.take_siblings(source, expr)
        {
            self.expr(expr, is_repeated);
            *expr = self.attempts.select_or_suspend(source, selectors, expr.take());
            self.changed = true;
            return;
        }
        let Expr::Let(binding) = expr else { return };
        if !binding.value.is_value() {
            self.thunks.insert(binding.binder);
        }
        expr.for_each_child_mut(|child| self.expr(child, is_repeated));
    }

    /// Takes off the selectors on `source`, if they all stand together at the top.
    fn take_siblings(&self, source: Var, expr: &mut Expr) -> Option<Vec<(Var, Expr)>> {
        let count = *self.selectors.get(&source)?;
        let mut next = &*expr;
        for _ in 0..count {
            match next {
                Expr::Let(it) if it.value.selected_from() == Some(source) => next = &it.body,
                _ => return None,
            }
        }
        let take = |_| {
            let Expr::Let(binding) = expr.take() else { return None };
            *expr = binding.body;
            Some((binding.binder, binding.value))
        };
        (0..count).map(take).collect()
    }

    /// Selectors with siblings stay together, where the back end keeps them from leaking.
    fn is_candidate(&self, value: &Expr) -> bool {
        matches!(value, Expr::Case(_) | Expr::Prim(..))
            && value.selected_from().is_none_or(|source| self.selectors.get(&source) == Some(&1))
            && cost::size(value, LARGEST_EAGER_THUNK) <= LARGEST_EAGER_THUNK
            && self.can_finish(value)
    }

    /// Whether every path, but those that fail, gets to its result by quick steps.
    fn can_finish(&self, expr: &Expr) -> bool {
        match expr {
            Expr::Atom(_) | Expr::Con(..) => true,
            Expr::Let(binding) => self.can_finish(&binding.body),
            Expr::Case(case) if case.branch_count() == 0 => true,
            Expr::Case(case) => {
                !matches!(case.scrutinee, Expr::Atom(Atom::Var(var)) if self.thunks.contains(&var))
                    && is_quick(&case.scrutinee)
                    && case.branches().all(|branch| self.can_finish(branch))
            }
            _ => is_quick(expr),
        }
    }
}
