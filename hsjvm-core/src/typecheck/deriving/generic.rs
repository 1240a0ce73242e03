//! Derived `Generic`. Both directions are one table of values and their representations.

use super::generator::Generator;
use crate::analysis::halves;
use crate::known::deriving as known;
use crate::names::Name;
use crate::syntax::ast::{Binding, Clause, Expr, Pattern};
use crate::types::Constructor;
use std::sync::Arc;

/// Constructors and variables, which read as a pattern or as an expression.
enum Term {
    Variable(Name),
    Constructor(Name, Vec<Term>),
}

impl Term {
    fn wrapped(self, constructor: Name) -> Term {
        Term::Constructor(constructor, vec![self])
    }
}

impl Generator<'_> {
    pub fn generic(&self) -> Vec<Binding> {
        if self.constructors.is_empty() {
            let (value, inner) = (self.fresh(), |it| Term::Variable(it).wrapped(known::metadata()));
            let to = Clause::plain(vec![self.pattern(&inner(value))], self.absurd(value));
            let from = self.define(known::from(), |[value]| self.absurd(value));
            return vec![from, self.method(known::to(), vec![to])];
        }
        // Each direction gets a table of its own, since no name may be bound twice.
        let direction = |method, is_from| {
            let clauses =
                self.table(self.constructors).into_iter().map(|(value, representation)| {
                    let representation = representation.wrapped(known::metadata());
                    let (given, made) =
                        if is_from { (value, representation) } else { (representation, value) };
                    Clause::plain(vec![self.pattern(&given)], self.expression(&made))
                });
            self.method(method, clauses.collect())
        };
        vec![direction(known::from(), true), direction(known::to(), false)]
    }

    /// A value of each constructor, beside its place in the sum of them all.
    fn table(&self, constructors: &[Arc<Constructor>]) -> Vec<(Term, Term)> {
        if let [only] = constructors {
            let fields: Vec<Name> = only.fields.iter().map(|_| self.fresh()).collect();
            let variables = fields.iter().map(|&field| Term::Variable(field)).collect();
            let value = Term::Constructor(only.name, variables);
            return vec![(value, product(&fields).wrapped(known::metadata()))];
        }
        let side = |half, tag| {
            self.table(half).into_iter().map(move |(value, it)| (value, it.wrapped(tag)))
        };
        let (left, right) = halves(constructors);
        side(left, known::left()).chain(side(right, known::right())).collect()
    }

    fn pattern(&self, term: &Term) -> Pattern {
        match term {
            Term::Variable(name) => self.bind(*name),
            Term::Constructor(name, parts) => {
                let parts = parts.iter().map(|part| self.pattern(part)).collect();
                Pattern::constructor(*name, parts, self.span)
            }
        }
    }

    fn expression(&self, term: &Term) -> Expr {
        match term {
            Term::Variable(name) => self.var(*name),
            Term::Constructor(name, parts) => {
                self.con(*name).apply(parts.iter().map(|part| self.expression(part)))
            }
        }
    }
}

fn product(fields: &[Name]) -> Term {
    match fields {
        [] => Term::Constructor(known::unit(), Vec::new()),
        [only] => Term::Variable(*only).wrapped(known::field()).wrapped(known::metadata()),
        _ => {
            let (left, right) = halves(fields);
            Term::Constructor(known::product(), vec![product(left), product(right)])
        }
    }
}
