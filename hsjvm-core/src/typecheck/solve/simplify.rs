//! Turning unsolved constraints into a context.

use crate::names::HashSet;
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Goal, Reason, Site};
use crate::types::{Binder, Type};

/// How many superclasses of one constraint are looked at.
const MAX_ANCESTORS: usize = 64;

impl Goal {
    pub fn constraint(&self) -> Type {
        match *self {
            Goal::Equal { parts: (left, right), .. } => Type::equality(left, right),
            Goal::Holds(predicate) => predicate.constraint,
        }
    }
}

impl Checker<'_> {
    /// What is left of `wanted` after using the instances, over the same variables.
    pub fn simplify_context(&mut self, binders: &[Binder], wanted: &[Type]) -> Vec<Type> {
        let (start, span) = (self.wanted.len(), Span::default());
        let reported = self.diagnostics.len();
        self.under_givens(binders, &[], Site::expectation(span), |this, skolems| {
            for &constraint in wanted {
                this.want(skolems.apply(constraint), span, Reason::Instantiation);
            }
        });
        self.solve_from(start);
        // Checking the instance meets any limit again, and knows where to point.
        self.diagnostics.truncate(reported);
        let residue = self.wanted.split_off(start).into_iter().map(|it| it.goal.constraint());
        let residue: Vec<Type> = residue.map(|it| it.unskolemise(&it.skolems())).collect();
        self.minimal_context(&residue)
    }

    /// Drops each constraint that repeats an earlier one, or is a superclass of another.
    pub fn minimal_context(&self, constraints: &[Type]) -> Vec<Type> {
        if constraints.len() < 2 {
            return constraints.to_vec();
        }
        let mut redundant = HashSet::default();
        for &constraint in constraints {
            let mut ancestors = self.superclasses(constraint);
            let mut visited = 0;
            while visited < ancestors.len().min(MAX_ANCESTORS) {
                ancestors.extend(self.superclasses(ancestors[visited]));
                visited += 1;
            }
            if !ancestors.contains(&constraint) {
                redundant.extend(ancestors);
            }
        }
        constraints.iter().copied().filter(|&constraint| redundant.insert(constraint)).collect()
    }
}
