//! List comprehensions, in terms of `build` and `foldr` so that they fuse.

use super::Desugarer;
use crate::ila::term::{Expr, Pattern};
use crate::ila::value::{Constructor, Rep, Var};
use crate::known::desugar as known;
use crate::names::Name;
use crate::symbol;
use crate::typed::{self, Qualifier};

/// What the qualifiers yield each time that they all succeed.
#[derive(Clone, Copy)]
enum Element<'t> {
    Expression(&'t typed::Expr),
    /// The variables of one branch of a parallel comprehension, as a tuple.
    Variables(&'t [Name]),
}

fn bound_by(qualifiers: &[Qualifier], names: &mut Vec<Name>) {
    for qualifier in qualifiers {
        match qualifier {
            Qualifier::Test(_) => {}
            Qualifier::Bind(pattern, _) => pattern.collect_variables(names),
            Qualifier::Let(bindings) => bindings.iter().for_each(|it| it.collect_variables(names)),
            Qualifier::Parallel(branches) => branches.iter().for_each(|it| bound_by(it, names)),
        }
    }
}

impl Desugarer<'_> {
    pub(super) fn comprehension(&mut self, element: &typed::Expr, from: &[Qualifier]) -> Expr {
        self.build_list(Element::Expression(element), from)
    }

    fn build_list(&mut self, element: Element<'_>, qualifiers: &[Qualifier]) -> Expr {
        let [cons, nil] = [symbol!("cons"), symbol!("nil")].map(|it| self.fresh(Rep::Lazy, it));
        let body = self.qualifiers(element, qualifiers, cons, nil);
        Expr::call(known::build(), vec![Expr::lambda(vec![cons, nil], body)])
    }

    /// Puts the elements in front of `tail` by means of `cons`.
    fn qualifiers(
        &mut self,
        element: Element<'_>,
        all: &[Qualifier],
        cons: Var,
        tail: Var,
    ) -> Expr {
        let Some((first, rest)) = all.split_first() else {
            let head = match element {
                Element::Expression(expr) => self.expression(expr),
                Element::Variables(names) => {
                    Expr::tuple(names.iter().map(|&name| self.variable(name)).collect())
                }
            };
            return Expr::Var(cons).apply(vec![head, Expr::Var(tail)]);
        };
        let go_on = |this: &mut Self, tail| this.qualifiers(element, rest, cons, tail);
        match first {
            Qualifier::Test(test) => {
                let (test, yes) = (self.expression(test), go_on(self, tail));
                self.if_then_else(test, yes, Expr::Var(tail))
            }
            Qualifier::Let(bindings) => self.local_bindings(bindings, &mut |it| go_on(it, tail)),
            Qualifier::Bind(pattern, list) => {
                let list = self.expression(list);
                let (item, later) = (self.parameter(pattern), self.lazy());
                let step = self.or_else(
                    |this, skip| this.match_one(item, pattern, skip, &mut |it| go_on(it, later)),
                    |_| Expr::Var(later),
                );
                let step = Expr::lambda(vec![item, later], step);
                Expr::call(known::foldr(), vec![step, Expr::Var(tail), list])
            }
            Qualifier::Parallel(branches) => self.zip(branches, tail, go_on),
        }
    }

    /// Walks the branches' results side by side, until one of them ends.
    fn zip(
        &mut self,
        branches: &[Vec<Qualifier>],
        tail: Var,
        body: impl FnOnce(&mut Self, Var) -> Expr,
    ) -> Expr {
        let (mut lists, mut tuples) = (Vec::new(), Vec::new());
        for branch in branches {
            let mut names = Vec::new();
            bound_by(branch, &mut names);
            lists.push(self.build_list(Element::Variables(&names), branch));
            let components = self.lazies(names.len());
            for (&name, &component) in names.iter().zip(&components) {
                self.alias(name, Expr::Var(component));
            }
            tuples.push(components);
        }
        let [go, later] = [symbol!("zip"), symbol!("later")].map(|it| self.fresh(Rep::Lazy, it));
        let [parameters, heads, tails] = [(); 3].map(|()| self.lazies(branches.len()));
        let recursion = Expr::Var(go).apply(Expr::variables(&tails));
        let mut step = Expr::let_in(later, recursion, body(self, later));
        for (index, components) in tuples.into_iter().enumerate().rev() {
            let tuple = Constructor::tuple(components.len());
            let unpacked = self.unpack(Expr::Var(heads[index]), tuple, components, step);
            let cell = Pattern::Con(Constructor::cons(), vec![heads[index], tails[index]]);
            let list = Expr::Var(parameters[index]);
            step = list.case(self.evaluated(), vec![(cell, unpacked)], Some(Expr::Var(tail)));
        }
        Expr::let_rec(vec![(go, Expr::lambda(parameters, step))], Expr::Var(go).apply(lists))
    }
}
