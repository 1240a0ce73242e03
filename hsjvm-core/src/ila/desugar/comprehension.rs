//! List comprehensions, in terms of `build` and `foldr` so that they fuse.
//!
//! Note [Shared generators]
//!
//! In `[.. | x <- xs, y <- search n]`, GHC computes `search n` once, and a program may take
//! exponential time without that. Simply naming the list would keep all of it alive, however long.
//! So the comprehension holds it by a weak reference, and makes it again if the collector has taken
//! it. Each walk ends before the next begins, so none holds cells that another has passed.

use super::Desugarer;
use crate::ila::term::{Expr, Pattern};
use crate::ila::value::{Constructor, Rep, Var};
use crate::known::desugar as known;
use crate::library;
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

struct Comprehension<'t> {
    element: Element<'t>,
    cons: Var,
    /// Whether the qualifier at hand comes after a generator.
    is_repeated: bool,
    /// What to bind outside it. See Note [Shared generators].
    generators: Vec<(Var, Expr)>,
}

/// Whether a list comes from a function of the user's. The library's are cheap, or else fuse.
fn may_be_costly(list: &Expr) -> bool {
    let mut calls = false;
    list.walk(&mut |expr| calls |= matches!(expr, Expr::App(callee, _) if is_users(callee)));
    calls
}

fn is_users(callee: &Expr) -> bool {
    match callee {
        Expr::At(_, inner) => is_users(inner),
        Expr::Global(name) => library::is_users(*name),
        _ => matches!(callee, Expr::Var(_)),
    }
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
        let mut whole = Comprehension { element, cons, is_repeated: false, generators: Vec::new() };
        let mut body = self.qualifiers(&mut whole, qualifiers, nil);
        for (name, generator) in whole.generators {
            body = Expr::let_in(name, generator, body);
        }
        Expr::call(known::build(), vec![Expr::lambda(vec![cons, nil], body)])
    }

    /// Puts the elements in front of `tail` by means of `cons`.
    fn qualifiers(&mut self, whole: &mut Comprehension<'_>, all: &[Qualifier], tail: Var) -> Expr {
        let Some((first, rest)) = all.split_first() else {
            let head = match whole.element {
                Element::Expression(expr) => self.expression(expr),
                Element::Variables(names) => {
                    Expr::tuple(names.iter().map(|&name| self.variable(name)).collect())
                }
            };
            return Expr::Var(whole.cons).apply(vec![head, Expr::Var(tail)]);
        };
        match first {
            Qualifier::Test(test) => {
                let (test, yes) = (self.expression(test), self.qualifiers(whole, rest, tail));
                self.if_then_else(test, yes, Expr::Var(tail))
            }
            Qualifier::Let(bindings) => {
                self.local_bindings(bindings, &mut |it| it.qualifiers(whole, rest, tail))
            }
            Qualifier::Bind(pattern, list) => {
                let list = self.generator(whole, list);
                let (item, later) = (self.parameter(pattern), self.lazy());
                let step = self.or_else(
                    |this, skip| {
                        this.match_one(item, pattern, skip, &mut |it| {
                            it.qualifiers(whole, rest, later)
                        })
                    },
                    |_| Expr::Var(later),
                );
                let step = Expr::lambda(vec![item, later], step);
                Expr::call(known::foldr(), vec![step, Expr::Var(tail), list])
            }
            Qualifier::Parallel(branches) => {
                self.zip(branches, tail, |it, tail| it.qualifiers(whole, rest, tail))
            }
        }
    }

    /// See Note [Shared generators].
    fn generator(&mut self, whole: &mut Comprehension<'_>, list: &typed::Expr) -> Expr {
        let list = self.expression(list);
        // Variables are numbered as they are made, and `cons` is the comprehension's first.
        let is_invariant = || list.free_variables().iter().all(|var| var.id < whole.cons.id);
        let is_repeated = std::mem::replace(&mut whole.is_repeated, true);
        if !is_repeated
            || !library::is_users(self.owner)
            || !may_be_costly(&list)
            || !is_invariant()
        {
            return list;
        }
        let (name, unit) = (self.fresh(Rep::Lazy, symbol!("generator")), self.lazy());
        let make = Expr::Lambda(vec![unit], Box::new(list));
        whole.generators.push((name, Expr::call(known::generator(), vec![make])));
        Expr::call(known::generate(), vec![Expr::Var(name)])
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
