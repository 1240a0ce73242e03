//! Derived `Enum`, `Bounded` and `Ix`.

use super::generator::Generator;
use crate::known::deriving as known;
use crate::names::Name;
use crate::syntax::ast::{
    Binding, Clause, Expr, ExprKind, Literal, Pattern, PatternKind, Statement, StatementKind,
};
use crate::types::Constructor;
use std::sync::Arc;

impl Generator<'_> {
    pub fn enumeration(&self) -> Vec<Binding> {
        let name = || self.string(self.type_name.as_str());
        let last = || self.int(self.constructors.len() - 1);
        let mut to_enum = self.tag_clauses(self.constructors);
        to_enum.push(
            self.clause(|[n]| self.call(known::tag_out_of_range(), [name(), last(), self.var(n)])),
        );
        vec![
            self.define(known::from_enum(), |[a]| self.tag_of(a)),
            self.method(known::to_enum(), to_enum),
            self.define(known::succ(), |[a]| {
                self.call(known::derived_succ(), [name(), last(), self.var(a)])
            }),
            self.define(known::pred(), |[a]| {
                self.call(known::derived_pred(), [name(), self.var(a)])
            }),
            self.define(known::enum_from(), |[a]| {
                self.call(known::derived_enum_from(), [last(), self.var(a)])
            }),
            self.define(known::enum_from_then(), |[a, b]| {
                self.call(known::derived_enum_from_then(), [last(), self.var(a), self.var(b)])
            }),
        ]
    }

    pub fn bounded(&self) -> Vec<Binding> {
        let bound = |method, constructor: &Constructor| {
            let fields = constructor.fields.iter().map(|_| self.var(method));
            self.define(method, |[]| self.con(constructor.name).apply(fields))
        };
        vec![
            bound(known::min_bound(), &self.constructors[0]),
            bound(known::max_bound(), &self.constructors[self.constructors.len() - 1]),
        ]
    }

    pub fn ix(&self) -> Vec<Binding> {
        if !self.is_enumeration() {
            return self.product_ix(&self.constructors[0]);
        }
        let (front, last) = self.constructors.split_at(self.constructors.len() - 1);
        let mut clauses = self.tag_clauses(front);
        clauses.push(Clause::plain(vec![self.wildcard()], self.con(last[0].name)));
        let from_tag = Expr::new(ExprKind::LambdaCase(clauses), self.span);
        let forward = |method, helper| {
            self.define(method, |[bounds, i]| self.call(helper, [self.var(bounds), self.var(i)]))
        };
        vec![
            self.define(known::range(), |[bounds]| {
                self.call(known::enumeration_range(), [from_tag, self.var(bounds)])
            }),
            forward(known::unsafe_index(), known::enumeration_index()),
            forward(known::in_range(), known::enumeration_in_range()),
        ]
    }

    /// `0 -> A; 1 -> B; ...`
    fn tag_clauses(&self, constructors: &[Arc<Constructor>]) -> Vec<Clause> {
        let clause = |constructor: &Arc<Constructor>| {
            let tag = PatternKind::Literal(Literal::Integer(constructor.tag.into()));
            Clause::plain(vec![Pattern::new(tag, self.span)], self.con(constructor.name))
        };
        constructors.iter().map(clause).collect()
    }

    /// A product is indexed as a tuple is: its last field varies fastest.
    fn product_ix(&self, constructor: &Constructor) -> Vec<Binding> {
        let on_fields = |method, body: &dyn Fn(Vec<(Expr, Name)>) -> Expr| {
            let (bounds, field_bounds) = self.unpack_bounds(constructor);
            let (index, indices) = self.unpack(constructor);
            let body = body(field_bounds.into_iter().zip(indices).collect());
            self.method(method, vec![Clause::plain(vec![bounds, index], body)])
        };
        let unsafe_index = on_fields(known::unsafe_index(), &|fields| {
            let offset = fields.into_iter().fold(None, |outer, (bounds, i)| {
                let inner = self.call(known::unsafe_index(), [bounds.clone(), self.var(i)]);
                let Some(outer) = outer else { return Some(inner) };
                let size = self.call(known::unsafe_range_size(), [bounds]);
                Some(self.call(known::plus(), [inner, self.call(known::times(), [size, outer])]))
            });
            offset.unwrap_or_else(|| self.int(0))
        });
        let in_range = on_fields(known::in_range(), &|fields| {
            let test = |(bounds, i)| self.call(known::in_range(), [bounds, self.var(i)]);
            let tests = fields.into_iter().map(test).collect();
            self.join(known::and(), tests).unwrap_or_else(|| self.boolean(true))
        });
        vec![self.product_range(constructor), unsafe_index, in_range]
    }

    fn product_range(&self, constructor: &Constructor) -> Binding {
        let (bounds, field_bounds) = self.unpack_bounds(constructor);
        let indices: Vec<Name> = field_bounds.iter().map(|_| self.fresh()).collect();
        let generator = |(bounds, &i)| Statement {
            kind: StatementKind::Bind(self.bind(i), self.call(known::range(), [bounds])),
            span: self.span,
        };
        let generators = field_bounds.into_iter().zip(&indices).map(generator).collect();
        let element = self.con(constructor.name).apply(indices.iter().map(|&i| self.var(i)));
        let all =
            Expr::new(ExprKind::Comprehension(Box::new(element), vec![generators]), self.span);
        self.method(known::range(), vec![Clause::plain(vec![bounds], all)])
    }

    /// The pattern `(C l1 l2, C u1 u2)`, and the bounds `(l1, u1)` and `(l2, u2)`.
    fn unpack_bounds(&self, constructor: &Constructor) -> (Pattern, Vec<Expr>) {
        let (lower, lows) = self.unpack(constructor);
        let (upper, highs) = self.unpack(constructor);
        let pair = |(low, high)| {
            Expr::new(ExprKind::Tuple(vec![self.var(low), self.var(high)]), self.span)
        };
        let pattern = Pattern::new(PatternKind::Tuple(vec![lower, upper]), self.span);
        (pattern, lows.into_iter().zip(highs).map(pair).collect())
    }
}
