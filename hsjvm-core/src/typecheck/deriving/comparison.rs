//! Derived `Eq` and `Ord`.
//!
//! Only constructors with fields get a clause. All other pairs of values are told apart by their
//! tags, so the code is linear in the size of the declaration.

use super::generator::Generator;
use crate::known::deriving as known;
use crate::names::Name;
use crate::syntax::ast::{Binding, Clause, Expr, Pattern};

/// The most constructors that a type with fields may have and still get a `<` of its own. It is
/// GHC's number, since a NaN in the last field shows whether `<` went through `compare`.
const DIRECT_LESS_LIMIT: usize = 6;

impl Generator<'_> {
    pub fn eq(&self) -> Vec<Binding> {
        if self.constructors.is_empty() {
            return vec![self.define(known::equal(), |[_, _]| self.boolean(true))];
        }
        vec![self.pairwise(known::equal(), |pairs| {
            let tests = pairs.iter().map(|&pair| self.on_pair(known::equal(), pair)).collect();
            self.join(known::and(), tests).unwrap_or_else(|| self.boolean(true))
        })]
    }

    pub fn ord(&self) -> Vec<Binding> {
        if self.constructors.is_empty() {
            return vec![self.define(known::compare(), |[_, _]| self.con(known::eq()))];
        }
        let outcomes = || [self.con(known::lt()), self.con(known::gt())];
        let mut methods = vec![self.lexicographic(known::compare(), outcomes)];
        if self.is_enumeration() || self.constructors.len() <= DIRECT_LESS_LIMIT {
            let less = |a, b| self.on_pair(known::less(), (a, b));
            methods.extend([
                self.lexicographic(known::less(), || [self.boolean(true), self.boolean(false)]),
                self.define(known::greater(), |[a, b]| less(b, a)),
                self.define(known::less_or_equal(), |[a, b]| self.call(known::not(), [less(b, a)])),
                self.define(known::greater_or_equal(), |[a, b]| {
                    self.call(known::not(), [less(a, b)])
                }),
            ]);
        }
        methods
    }

    /// A method that the first unequal pair of fields decides, with the `outcomes` for less and
    /// for greater. The last pair is left to the method itself, in tail position.
    fn lexicographic(&self, method: Name, outcomes: impl Fn() -> [Expr; 2]) -> Binding {
        let branch = |ordering, body| {
            Clause::plain(vec![Pattern::constructor(ordering, Vec::new(), self.span)], body)
        };
        self.pairwise(method, |pairs| {
            let (&last, front) = pairs.split_last().expect("only fields are compared");
            front.iter().rfold(self.on_pair(method, last), |rest, &pair| {
                let [less, greater] = outcomes();
                let branches = vec![
                    branch(known::lt(), less),
                    branch(known::eq(), rest),
                    branch(known::gt(), greater),
                ];
                Expr::case(self.on_pair(known::compare(), pair), branches)
            })
        })
    }

    /// A binary method that gives `on_fields` for two values of one constructor with fields, and
    /// otherwise applies itself to the tags.
    fn pairwise(&self, method: Name, on_fields: impl Fn(&[(Name, Name)]) -> Expr) -> Binding {
        let mut clauses = Vec::new();
        for constructor in self.constructors.iter().filter(|it| !it.fields.is_empty()) {
            let (left, left_fields) = self.unpack(constructor);
            let (right, right_fields) = self.unpack(constructor);
            let pairs: Vec<_> = left_fields.into_iter().zip(right_fields).collect();
            clauses.push(Clause::plain(vec![left, right], on_fields(&pairs)));
        }
        if clauses.is_empty() || self.constructors.len() > 1 {
            clauses.push(self.clause(|[a, b]| self.call(method, [self.tag_of(a), self.tag_of(b)])));
        }
        self.method(method, clauses)
    }

    fn on_pair(&self, function: Name, (left, right): (Name, Name)) -> Expr {
        self.call(function, [self.var(left), self.var(right)])
    }
}
