//! Clauses, guards, and falling through from one to the next.

use super::Desugarer;
use super::failure::Failure;
use crate::ila::term::Expr;
use crate::ila::value::{Rep, Var};
use crate::known::desugar as known;
use crate::span::Span;
use crate::symbol;
use crate::typed::{self, Guarded, Matches, Pattern, Qualifier, Rhs};

/// Whether a guard is `otherwise` or `True`.
pub(super) fn is_always_true(test: &typed::Expr) -> bool {
    match test {
        typed::Expr::At(_, inner) => is_always_true(inner),
        typed::Expr::Var(name) => *name == known::otherwise() || *name == known::true_constructor(),
        _ => false,
    }
}

impl Desugarer<'_> {
    pub(super) fn label(&mut self) -> Var {
        self.fresh(Rep::Lazy, symbol!("fail"))
    }

    pub(super) fn jump(&mut self, label: Var) -> Expr {
        self.reached_labels.insert(label);
        Expr::Jump(label, Vec::new())
    }

    /// Runs `attempt`, which may jump to the label that it is given to run `fallback` instead.
    pub(super) fn or_else(
        &mut self,
        attempt: impl FnOnce(&mut Self, Var) -> Expr,
        fallback: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        let label = self.label();
        let body = attempt(self, label);
        if !self.reached_labels.remove(&label) {
            return body;
        }
        let (code, body) = (Box::new(fallback(self)), Box::new(body));
        Expr::Join { label, parameters: Vec::new(), code, body }
    }

    pub(super) fn or_fail(
        &mut self,
        failure: Failure,
        span: Span,
        attempt: impl FnOnce(&mut Self, Var) -> Expr,
    ) -> Expr {
        self.or_else(attempt, |this| this.failure(failure, span))
    }

    /// A variable for the value that `pattern` matches, named after it if possible.
    pub(super) fn parameter(&mut self, pattern: &Pattern) -> Var {
        match pattern {
            Pattern::Var(name) | Pattern::As(name, _) => self.fresh(Rep::Lazy, name.text()),
            Pattern::Bang(inner) => self.parameter(inner),
            _ => self.lazy(),
        }
    }

    pub(super) fn parameters(&mut self, matches: &Matches, arity: usize) -> Vec<Var> {
        match matches.clauses.last() {
            Some(clause) => clause.patterns.iter().map(|pattern| self.parameter(pattern)).collect(),
            None => self.lazies(arity),
        }
    }

    pub(super) fn clauses(&mut self, scrutinees: &[Var], matches: &Matches) -> Expr {
        self.check_clauses(matches);
        let failure = Failure::Match(matches.kind);
        if matches.clauses.is_empty() {
            let failure = self.failure(failure, matches.span);
            return Expr::Var(scrutinees[0]).then(self.evaluated(), failure);
        }
        let rows = matches.clauses.iter().map(|clause| &clause.patterns[..]);
        self.or_fail(failure, matches.span, |this, fail| {
            this.match_rows(scrutinees, rows, fail, &mut |this, row, next| {
                this.rhs(&matches.clauses[row].rhs, next)
            })
        })
    }

    pub(super) fn case(&mut self, scrutinee: Expr, matches: &Matches) -> Expr {
        match matches.clauses.first() {
            Some(first) => self.scrutinise(scrutinee, &first.patterns[0], |this, variable| {
                this.clauses(&[variable], matches)
            }),
            None => self.named(scrutinee, |this, variable| this.clauses(&[variable], matches)),
        }
    }

    /// Names a value for a match that starts with `first`, with no thunk if that forces it.
    pub(super) fn scrutinise(
        &mut self,
        value: Expr,
        first: &Pattern,
        body: impl FnOnce(&mut Self, Var) -> Expr,
    ) -> Expr {
        if matches!(value, Expr::Var(_)) || !self.forces(first) {
            return self.named(value, body);
        }
        let binder = self.evaluated();
        match body(self, binder) {
            Expr::Case(mut case)
                if !case.alternatives.is_empty()
                    && matches!(case.scrutinee, Expr::Var(it) if it == binder) =>
            {
                // A match on an evaluated variable does not use its own binder.
                (case.scrutinee, case.binder) = (value, binder);
                Expr::Case(case)
            }
            body => value.then(binder, body),
        }
    }

    pub(super) fn rhs(&mut self, rhs: &Rhs, fail: Var) -> Expr {
        self.local_bindings(&rhs.bindings, &mut |this| this.guarded(&rhs.alternatives, fail))
    }

    pub(super) fn guarded(&mut self, alternatives: &[Guarded], fail: Var) -> Expr {
        let Some((first, rest)) = alternatives.split_first() else { return self.jump(fail) };
        match &first.guards[..] {
            [] => self.expression(&first.body),
            [Qualifier::Test(test)] if !is_always_true(test) => {
                let (test, yes) = (self.expression(test), self.expression(&first.body));
                let no = self.guarded(rest, fail);
                self.if_then_else(test, yes, no)
            }
            guards if rest.is_empty() => self.guards(guards, &first.body, fail),
            guards => self.or_else(
                |this, next| this.guards(guards, &first.body, next),
                |this| this.guarded(rest, fail),
            ),
        }
    }

    fn guards(&mut self, guards: &[Qualifier], body: &typed::Expr, fail: Var) -> Expr {
        let Some((first, rest)) = guards.split_first() else { return self.expression(body) };
        let mut succeed = |this: &mut Self| this.guards(rest, body, fail);
        match first {
            Qualifier::Test(test) if is_always_true(test) => succeed(self),
            Qualifier::Test(test) => {
                let (test, yes, no) = (self.expression(test), succeed(self), self.jump(fail));
                self.if_then_else(test, yes, no)
            }
            Qualifier::Let(bindings) => self.local_bindings(bindings, &mut succeed),
            Qualifier::Bind(pattern, value) => {
                let value = self.expression(value);
                self.scrutinise(value, pattern, |this, variable| {
                    this.match_one(variable, pattern, fail, &mut succeed)
                })
            }
            Qualifier::Parallel(_) => unreachable!("only a comprehension has parallel branches"),
        }
    }
}
