//! Derived `Functor`, `Foldable` and `Traversable`.
//!
//! Each takes `fields`: for every constructor, where the last parameter occurs in every field.

use super::generator::Generator;
use super::occurrence::Occurrence;
use crate::known::deriving as known;
use crate::names::Name;
use crate::syntax::ast::{Binding, Clause, Expr, ExprKind, Pattern, PatternKind};

/// The fields of a constructor or a tuple, each bound to a variable.
type Parts<'a> = Vec<(&'a Occurrence, Name)>;

/// Builds a constructor or a tuple from its fields.
type Rebuild<'a> = &'a dyn Fn(Vec<Expr>) -> Expr;

impl Generator<'_> {
    pub fn functor(&self, fields: &[Vec<Occurrence>]) -> Vec<Binding> {
        if self.constructors.is_empty() {
            return vec![self.define(known::fmap(), |[_, value]| self.absurd(value))];
        }
        vec![self.by_constructor(known::fmap(), fields, |[f], parts, rebuild| {
            rebuild(self.map_parts(f, parts))
        })]
    }

    pub fn foldable(&self, fields: &[Vec<Occurrence>]) -> Vec<Binding> {
        if self.constructors.is_empty() {
            return vec![self.define(known::fold_map(), |[_, _]| self.var(known::mempty()))];
        }
        vec![
            self.by_constructor(known::foldr(), fields, |[f, z], parts, _| {
                self.fold_parts(f, parts, self.var(z))
            }),
            self.by_constructor(known::fold_map(), fields, |[f], parts, _| {
                self.sum_parts(f, parts)
            }),
        ]
    }

    pub fn traversable(&self, fields: &[Vec<Occurrence>]) -> Vec<Binding> {
        if self.constructors.is_empty() {
            let body = |[_, value]: [Name; 2]| self.call(known::pure(), [self.absurd(value)]);
            return vec![self.define(known::traverse(), body)];
        }
        vec![self.by_constructor(known::traverse(), fields, |[f], parts, rebuild| {
            self.traverse_parts(f, parts, rebuild)
        })]
    }

    /// A method of `N` variables and then a value, with a clause for each constructor.
    fn by_constructor<const N: usize>(
        &self,
        method: Name,
        fields: &[Vec<Occurrence>],
        body: impl Fn([Name; N], Parts, Rebuild) -> Expr,
    ) -> Binding {
        let clauses = self.constructors.iter().zip(fields).map(|(constructor, occurrences)| {
            let parameters = std::array::from_fn(|_| self.fresh());
            let (pattern, variables) = self.unpack(constructor);
            let patterns =
                parameters.iter().map(|&name| self.bind(name)).chain([pattern]).collect();
            let rebuild = |fields| self.con(constructor.name).apply(fields);
            Clause::plain(
                patterns,
                body(parameters, occurrences.iter().zip(variables).collect(), &rebuild),
            )
        });
        self.method(method, clauses.collect())
    }

    /// `case value of (a, b) -> body`
    fn by_component(
        &self,
        components: &[Occurrence],
        value: Expr,
        body: impl FnOnce(Parts, Rebuild) -> Expr,
    ) -> Expr {
        let parts: Parts = components.iter().map(|it| (it, self.fresh())).collect();
        let patterns = parts.iter().map(|&(_, name)| self.bind(name)).collect();
        let pattern = Pattern::new(PatternKind::Tuple(patterns), self.span);
        let body = body(parts, &|fields| Expr::new(ExprKind::Tuple(fields), self.span));
        Expr::case(value, vec![Clause::plain(vec![pattern], body)])
    }

    /// `method (\x -> visit x) container`, or just `method f container` if `x` is the parameter.
    fn through(
        &self,
        method: Name,
        f: Name,
        element: &Occurrence,
        container: Expr,
        visit: fn(&Self, Name, &Occurrence, Expr) -> Expr,
    ) -> Expr {
        let mut function = self.var(f);
        if !matches!(element, Occurrence::Itself) {
            let x = self.fresh();
            function = self.lambda(&[x], visit(self, f, element, self.var(x)));
        }
        self.call(method, [function, container])
    }

    fn map_parts(&self, f: Name, parts: Parts) -> Vec<Expr> {
        parts.into_iter().map(|(occurrence, x)| self.map(f, occurrence, self.var(x))).collect()
    }

    fn map(&self, f: Name, occurrence: &Occurrence, value: Expr) -> Expr {
        match occurrence {
            Occurrence::Absent => value,
            Occurrence::Itself => self.call(f, [value]),
            Occurrence::Under(_, element) => {
                self.through(known::fmap(), f, element, value, Self::map)
            }
            Occurrence::Tuple(components) => {
                self.by_component(components, value, |parts, rebuild| {
                    rebuild(self.map_parts(f, parts))
                })
            }
            Occurrence::Function(argument, result) => {
                let x = self.fresh();
                let applied = value.apply([self.map(f, argument, self.var(x))]);
                self.lambda(&[x], self.map(f, result, applied))
            }
        }
    }

    fn fold_parts(&self, f: Name, parts: Parts, rest: Expr) -> Expr {
        parts.into_iter().rfold(rest, |rest, (occurrence, x)| self.fold(f, occurrence, x, rest))
    }

    fn fold(&self, f: Name, occurrence: &Occurrence, value: Name, rest: Expr) -> Expr {
        match occurrence {
            Occurrence::Absent | Occurrence::Function(..) => rest,
            Occurrence::Itself => self.call(f, [self.var(value), rest]),
            Occurrence::Under(_, element) => {
                let mut step = self.var(f);
                if !matches!(**element, Occurrence::Itself) {
                    let (x, z) = (self.fresh(), self.fresh());
                    step = self.lambda(&[x, z], self.fold(f, element, x, self.var(z)));
                }
                self.call(known::foldr(), [step, rest, self.var(value)])
            }
            Occurrence::Tuple(components) => {
                self.by_component(components, self.var(value), |it, _| self.fold_parts(f, it, rest))
            }
        }
    }

    fn sum_parts(&self, f: Name, parts: Parts) -> Expr {
        let present = parts.into_iter().filter(|(occurrence, _)| !occurrence.is_absent());
        let terms = present.map(|(occurrence, x)| self.sum(f, occurrence, self.var(x))).collect();
        self.join(known::append(), terms).unwrap_or_else(|| self.var(known::mempty()))
    }

    fn sum(&self, f: Name, occurrence: &Occurrence, value: Expr) -> Expr {
        match occurrence {
            Occurrence::Absent | Occurrence::Function(..) => self.var(known::mempty()),
            Occurrence::Itself => self.call(f, [value]),
            Occurrence::Under(_, it) => self.through(known::fold_map(), f, it, value, Self::sum),
            Occurrence::Tuple(components) => {
                self.by_component(components, value, |parts, _| self.sum_parts(f, parts))
            }
        }
    }

    /// `liftA2 (\a' c' d' -> C a' b c' d') (f a) (f c) <*> f d`
    fn traverse_parts(&self, f: Name, parts: Parts, rebuild: Rebuild) -> Expr {
        let (mut results, mut actions, mut fields) = (Vec::new(), Vec::new(), Vec::new());
        for (occurrence, mut field) in parts {
            if !occurrence.is_absent() {
                actions.push(self.traverse(f, occurrence, self.var(field)));
                field = self.fresh();
                results.push(field);
            }
            fields.push(self.var(field));
        }
        let further = actions.split_off(actions.len().min(2));
        let lift = [known::pure(), known::fmap(), known::lift_a2()][actions.len()];
        let function = self.lambda(&results, rebuild(fields));
        let first = self.call(lift, std::iter::once(function).chain(actions));
        further.into_iter().fold(first, |so_far, next| self.call(known::apply(), [so_far, next]))
    }

    fn traverse(&self, f: Name, occurrence: &Occurrence, value: Expr) -> Expr {
        match occurrence {
            Occurrence::Absent | Occurrence::Function(..) => self.call(known::pure(), [value]),
            Occurrence::Itself => self.call(f, [value]),
            Occurrence::Under(_, element) => {
                self.through(known::traverse(), f, element, value, Self::traverse)
            }
            Occurrence::Tuple(components) => self
                .by_component(components, value, |it, rebuild| self.traverse_parts(f, it, rebuild)),
        }
    }
}
