//! Matching and unification of patterns: the heads of instances and of family equations.
//!
//! These are pure, unlike the unification that infers types.

use super::{Shape, Skolem, Substitution, Type, free_vars};
use crate::names::{HashMap, Symbol};

/// The types for the variables of `patterns` that make them equal to `targets`.
/// Variables in `targets` are constants, even if they are spelt like those of the patterns.
pub fn match_types(patterns: &[Type], targets: &[Type]) -> Option<Substitution> {
    let mut found = Substitution::new();
    match_all(patterns, targets, &mut found).then_some(found)
}

fn match_all(patterns: &[Type], targets: &[Type], found: &mut Substitution) -> bool {
    patterns.len() == targets.len()
        && patterns.iter().zip(targets).all(|(&p, &t)| match_one(p, t, found))
}

fn match_one(pattern: Type, target: Type, found: &mut Substitution) -> bool {
    if !pattern.has_vars() {
        return pattern == target;
    }
    match (pattern.shape(), target.shape()) {
        (Shape::Var(name), _) => match found.get(name) {
            Some(earlier) => earlier == target,
            None => {
                found.insert(name, target);
                true
            }
        },
        (Shape::Con(a, patterns), Shape::Con(b, targets))
        | (Shape::Family(a, patterns), Shape::Family(b, targets)) => {
            a == b && match_all(patterns, targets, found)
        }
        (Shape::Fun(a, b), Shape::Fun(c, d)) => match_one(a, c, found) && match_one(b, d, found),
        (Shape::App(a, b), _) => target
            .split_app()
            .is_some_and(|(c, d)| match_one(a, c, found) && match_one(b, d, found)),
        _ => pattern == target,
    }
}

/// Whether two lists of types could become equal.
pub enum Unification {
    /// No instantiation or family reduction makes them equal.
    Apart,
    /// Only an infinite type would.
    Infinite,
    Unifier(Unifier),
}

/// A most general unifier of two sides, each of which has its own variables.
#[derive(Default)]
pub struct Unifier {
    solutions: HashMap<Type, Type>,
    right_renaming: Substitution,
    rigid: Vec<Skolem>,
    infinite: bool,
}

/// Unifies `left` with `right`, whose variables are taken to be distinct from those of `left`.
/// Metas, skolems and family applications may stand for any type, as variables do.
pub fn unify_types(left: &[Type], right: &[Type]) -> Unification {
    Unifier::default().run(left, right)
}

/// Whether the two sides unify if each skolem that `is_rigid` equals nothing but itself.
pub fn unify_rigid(left: &[Type], right: &[Type], is_rigid: &dyn Fn(Skolem) -> bool) -> bool {
    let rigid = [left, right].concat().into_iter().flat_map(Type::skolems);
    let unifier =
        Unifier { rigid: rigid.filter(|&it| is_rigid(it)).collect(), ..Unifier::default() };
    matches!(unifier.run(left, right), Unification::Unifier(_))
}

impl Unification {
    pub fn is_apart(&self) -> bool {
        matches!(self, Unification::Apart)
    }
}

impl Unifier {
    /// Applies the unifier to a type over the variables of the left side.
    pub fn left(&self, ty: Type) -> Type {
        match self.solutions.get(&ty) {
            Some(&solution) => self.left(solution),
            None => ty.plain().map_children(&mut |child| self.left(child)),
        }
    }

    /// Applies the unifier to a type over the variables of the right side.
    pub fn right(&self, ty: Type) -> Type {
        self.left(self.right_renaming.apply(ty))
    }

    fn run(mut self, left: &[Type], right: &[Type]) -> Unification {
        for name in free_vars(right) {
            // No source variable has a `#` in front.
            self.right_renaming.insert(name, Type::var(Symbol::new(&format!("#{name}"))));
        }
        let right = self.right_renaming.apply_all(right);
        if !self.unify_all(left, &right) {
            Unification::Apart
        } else if self.infinite {
            Unification::Infinite
        } else {
            Unification::Unifier(self)
        }
    }

    fn resolve(&self, mut ty: Type) -> Type {
        while let Some(&solution) = self.solutions.get(&ty) {
            ty = solution;
        }
        ty
    }

    fn is_flexible(&self, ty: Type) -> bool {
        match ty.shape() {
            Shape::Var(_) | Shape::Meta(_) | Shape::Family(..) | Shape::Error => true,
            Shape::Skolem(skolem) => !self.rigid.contains(&skolem),
            _ => false,
        }
    }

    fn unify_all(&mut self, left: &[Type], right: &[Type]) -> bool {
        left.len() == right.len() && left.iter().zip(right).all(|(&a, &b)| self.unify(a, b))
    }

    fn unify(&mut self, left: Type, right: Type) -> bool {
        let (left, right) = (self.resolve(left), self.resolve(right));
        if left == right {
            return true;
        }
        for (variable, solution) in [(left, right), (right, left)] {
            if self.is_flexible(variable) {
                if self.occurs(variable, solution) {
                    self.infinite = true;
                } else {
                    self.solutions.insert(variable, solution);
                }
                return true;
            }
        }
        match (left.shape(), right.shape()) {
            (Shape::Con(a, left), Shape::Con(b, right)) => a == b && self.unify_all(left, right),
            _ => match (left.split_app(), right.split_app()) {
                (Some((a, b)), Some((c, d))) => self.unify(a, c) && self.unify(b, d),
                _ => false,
            },
        }
    }

    fn occurs(&self, variable: Type, ty: Type) -> bool {
        let ty = self.resolve(ty);
        let mut found = ty == variable;
        if ty.has_vars() || ty.has_metas() || ty.has_skolems() || ty.has_families() {
            ty.for_each_child(&mut |child| found = found || self.occurs(variable, child));
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn var(name: &str) -> Type {
        Type::var(Symbol::new(name))
    }

    #[test]
    fn a_repeated_variable_matches_equal_types_only() {
        let patterns = [var("a"), var("a")];
        assert!(match_types(&patterns, &[Type::nat(1), Type::nat(1)]).is_some());
        assert!(match_types(&patterns, &[Type::nat(1), Type::nat(2)]).is_none());
    }

    #[test]
    fn each_side_has_its_own_variables() {
        let list = Type::list(var("a"));
        assert!(matches!(unify_types(&[var("a")], &[list]), Unification::Unifier(_)));
        let infinite = unify_types(&[var("a"), var("a")], &[var("a"), list]);
        assert!(matches!(infinite, Unification::Infinite));
        assert!(unify_types(&[list], &[Type::nat(1)]).is_apart());
    }
}
