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
use crate::ila::value::{Constructor, Var};
use crate::names::{HashMap, HashSet};
use attempt::{Attempts, is_quick};

const LARGEST_EAGER_THUNK: u32 = 24;

pub(super) fn test_readiness(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    binding.edit(|body, supply| {
        let (attempts, selectors) = (Attempts::new(supply), HashMap::default());
        let mut pass =
            Eagerness { attempts, selectors, thunks: HashSet::default(), changed: false };
        pass.closure(body, false);
        pass.changed
    })
}

struct Eagerness<'a> {
    attempts: Attempts<'a>,
    /// How many selector thunks the closure at hand makes on each variable.
    selectors: HashMap<Var, u32>,
    /// Variables that are bound to thunks nearby, and so are unlikely to be ready.
    thunks: HashSet<Var>,
    changed: bool,
}

impl Eagerness<'_> {
    fn closure(&mut self, body: &mut Expr, is_repeated: bool) {
        let outer = std::mem::take(&mut self.selectors);
        self.count_selectors(body);
        self.expr(body, is_repeated);
        self.selectors = outer;
    }

    fn count_selectors(&mut self, expr: &Expr) {
        expr.for_each_definition(|_, value| {
            if let Some(source) = value.selected_from() {
                *self.selectors.entry(source).or_default() += 1;
            }
        });
        match expr {
            Expr::Let(binding) => self.count_selectors(&binding.body),
            Expr::LetRec(group) => self.count_selectors(&group.body),
            Expr::Lambda(_) => {}
            _ => expr.for_each_child(|child| self.count_selectors(child)),
        }
    }

    fn expr(&mut self, expr: &mut Expr, is_repeated: bool) {
        if is_repeated && self.attempt(expr) {
            self.changed = true;
            return;
        }
        match expr {
            Expr::Let(binding) => {
                if !binding.value.is_value() {
                    self.thunks.insert(binding.binder);
                }
                self.closure(&mut binding.value, is_repeated);
                self.expr(&mut binding.body, is_repeated);
            }
            Expr::LetRec(group) => {
                group.bindings.iter_mut().for_each(|(_, value)| self.closure(value, is_repeated));
                self.expr(&mut group.body, is_repeated);
            }
            Expr::Lambda(lambda) => self.closure(&mut lambda.body, true),
            _ => {
                let is_repeated = is_repeated || expr.may_repeat();
                expr.for_each_child_mut(|child| self.expr(child, is_repeated));
            }
        }
    }

    /// Replaces a `let` by an attempt, if it is cheap enough, and goes on to its body.
    fn attempt(&mut self, expr: &mut Expr) -> bool {
        let Expr::Let(binding) = expr else { return false };
        if self.is_candidate(&binding.value) {
            self.expr(&mut binding.body, true);
            let mut code = self.attempts.copy(&binding.value);
            self.closure(&mut code, true);
            *expr = self.attempts.run_or_suspend(code, binding, None);
            return true;
        }
        // The linker may turn a nearby thunk into its value. See Note [Optimism].
        let Some((source, constructor, _)) = binding.value.selection() else { return false };
        let Some(count) = self.selectors.remove(&source) else { return false };
        let mut selectors = Vec::new();
        take_selectors((source, constructor), count as usize, expr, &mut selectors);
        self.expr(expr, true);
        *expr = self.attempts.select_or_suspend(source, selectors, expr.take());
        true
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

/// Takes up to `count` selectors on one `source` out of a closure's code.
fn take_selectors(
    source: (Var, Constructor),
    count: usize,
    expr: &mut Expr,
    taken: &mut Vec<(Var, Expr)>,
) {
    while let Expr::Let(binding) = expr
        && binding.value.selection().is_some_and(|it| (it.0, it.1) == source)
    {
        taken.push((binding.binder, binding.value.take()));
        *expr = binding.body.take();
    }
    if taken.len() >= count || matches!(expr, Expr::Lambda(_)) {
        return;
    }
    match expr.let_body_mut() {
        Some(body) => take_selectors(source, count, body, taken),
        None => expr.for_each_child_mut(|child| take_selectors(source, count, child, taken)),
    }
}
