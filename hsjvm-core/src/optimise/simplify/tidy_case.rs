//! Rules for a case whose branches are simplified. All but merging hold at every level.

use super::Simplifier;
use super::case::key;
use crate::anf::term::{Alternative, Atom, Case, Expr};
use crate::ila::term::Pattern;
use crate::ila::value::Rep;
use crate::optimise::equivalence::equivalent;
use crate::optimise::options::Pass;

impl Simplifier<'_, '_> {
    pub(super) fn tidy_case(&mut self, mut expr: Expr) -> Expr {
        let Expr::Case(case) = &mut expr else { return expr };
        if only_rebuilds(case) {
            self.changed = true;
            return case.scrutinee.take();
        }
        if self.runs(Pass::CaseMerge) {
            merge_default(case);
        }
        if case.branch_count() > 1 {
            self.changed |= collapse_equal_branches(case);
        }
        expr
    }
}

/// `case x of { A -> a; _ -> case x of { B -> b; _ -> c } }` becomes one case.
fn merge_default(outer: &mut Case) {
    let Some(Expr::Case(inner)) = &mut outer.default else { return };
    let Expr::Atom(subject) = inner.scrutinee else { return };
    let same_subject = subject == Atom::Var(outer.binder)
        || matches!(outer.scrutinee, Expr::Atom(atom @ Atom::Var(_)) if atom == subject);
    // The inner subject is evaluated, so its binder was replaced by it and is unused.
    if !same_subject || subject.rep() == Rep::Lazy || inner.alternatives.is_empty() {
        return;
    }
    let mut alternatives = std::mem::take(&mut inner.alternatives);
    alternatives.retain(|it| {
        outer.alternatives.iter().all(|first| key(&first.pattern) != key(&it.pattern))
    });
    outer.default = inner.default.take();
    alternatives.append(&mut outer.alternatives);
    outer.alternatives = alternatives;
}

/// Whether every branch returns the scrutinee's value, so that a call there is a tail call.
fn only_rebuilds(case: &Case) -> bool {
    let is_scrutinee = |atom: &Atom| {
        *atom == Atom::Var(case.binder) || matches!(&case.scrutinee, Expr::Atom(it) if it == atom)
    };
    let rebuilds = |Alternative { pattern, body }: &Alternative| match (pattern, body) {
        (_, Expr::Atom(atom)) if is_scrutinee(atom) => true,
        (Pattern::Long(value), Expr::Atom(atom)) => *atom == Atom::long(*value),
        (Pattern::Con(matched, _), Expr::Atom(atom)) => *atom == Atom::Con(*matched),
        (Pattern::Con(matched, variables), Expr::Con(built, fields)) => {
            matched == built && Atom::of_all(variables) == *fields
        }
        _ => false,
    };
    let is_bare_primitive = matches!(case.scrutinee, Expr::Prim(..))
        && matches!(case.binder.rep, Rep::Lazy | Rep::Step);
    case.branch_count() > 0
        && !is_bare_primitive
        && case.default.iter().all(|body| matches!(body, Expr::Atom(atom) if is_scrutinee(atom)))
        && case.alternatives.iter().all(rebuilds)
}

/// Leaves one branch where all are the same. The scrutinee is still evaluated.
fn collapse_equal_branches(case: &mut Case) -> bool {
    let Some(first) = case.branches().next() else { return false };
    // Equivalent branches have the same free variables, so none of them uses its own fields.
    if !case.branches().skip(1).all(|branch| equivalent(first, branch)) {
        return false;
    }
    let first = case.branches_mut().next().map(Expr::take);
    case.default = first;
    case.alternatives.clear();
    true
}
