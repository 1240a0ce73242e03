//! Equality of expressions up to the names of their binders.

use crate::anf::term::{Atom, Expr};
use crate::ila::term::Pattern;
use crate::ila::value::Var;
use crate::names::HashMap;

pub(super) fn equivalent(left: &Expr, right: &Expr) -> bool {
    Comparison::default().expr(left, right)
}

#[derive(Default)]
struct Comparison {
    /// The right side's binder for each of the left side's.
    counterparts: HashMap<u32, u32>,
}

/// Whether two nodes agree in all but their atoms, binders and children.
fn same_node(left: &Expr, right: &Expr) -> bool {
    let same_pattern = |left: &Pattern, right: &Pattern| match (left, right) {
        (Pattern::Con(left, _), Pattern::Con(right, _)) => left == right,
        (Pattern::Long(left), Pattern::Long(right)) => left == right,
        _ => false,
    };
    match (left, right) {
        (Expr::Atom(_), Expr::Atom(_))
        | (Expr::App(..), Expr::App(..))
        | (Expr::Jump(..), Expr::Jump(..))
        | (Expr::Let(_), Expr::Let(_))
        | (Expr::LetRec(_), Expr::LetRec(_)) => true,
        (Expr::Constant(left), Expr::Constant(right)) => left == right,
        (Expr::Con(left, _), Expr::Con(right, _)) => left == right,
        (Expr::Prim(left, _), Expr::Prim(right, _)) => left == right,
        (Expr::Lambda(left), Expr::Lambda(right)) => left.result == right.result,
        (Expr::Join(left), Expr::Join(right)) => {
            let (left, right) = (left.points.iter(), right.points.iter());
            left.map(|it| it.parameters.len()).eq(right.map(|it| it.parameters.len()))
        }
        (Expr::Case(left), Expr::Case(right)) => {
            let mut pairs = left.alternatives.iter().zip(&right.alternatives);
            left.alternatives.len() == right.alternatives.len()
                && pairs.all(|(left, right)| same_pattern(&left.pattern, &right.pattern))
        }
        _ => false,
    }
}

fn parts(expr: &Expr) -> (Vec<Var>, Vec<Atom>, Vec<&Expr>) {
    let (mut binders, mut atoms, mut children) = (Vec::new(), Vec::new(), Vec::new());
    if let Expr::Jump(label, _) = expr {
        atoms.push(Atom::Var(*label));
    }
    expr.for_each_binder(|binder| binders.push(*binder));
    expr.for_each_atom(|atom| atoms.push(*atom));
    expr.for_each_child(|child| children.push(child));
    (binders, atoms, children)
}

fn all_pairs<T: Copy>(left: &[T], right: &[T], mut agree: impl FnMut(T, T) -> bool) -> bool {
    left.len() == right.len() && left.iter().zip(right).all(|(&left, &right)| agree(left, right))
}

impl Comparison {
    fn expr(&mut self, left: &Expr, right: &Expr) -> bool {
        if !same_node(left, right) {
            return false;
        }
        let (left, right) = (parts(left), parts(right));
        all_pairs(&left.0, &right.0, |left, right| {
            self.counterparts.insert(left.id, right.id);
            left.rep == right.rep
        }) && all_pairs(&left.1, &right.1, |left, right| match (left, right) {
            (Atom::Var(left), Atom::Var(right)) => {
                self.counterparts.get(&left.id).copied().unwrap_or(left.id) == right.id
            }
            _ => left == right,
        }) && all_pairs(&left.2, &right.2, |left, right| self.expr(left, right))
    }
}
