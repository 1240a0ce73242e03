//! Improvement: solving metas that a stuck constraint determines.
//!
//! An equality found here is a hint and needs no proof. If it fails, the constraint that led to it
//! stays unsolved, and is reported in the user's own terms.

use super::{Givens, Memory};
use crate::names::{Name, builtin};
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected};
use crate::types::{FunctionalDependency, Shape, Type, match_types, unify_types};

/// How far superclasses are searched for dependencies and equalities.
const MAX_DEPTH: u32 = 8;

impl Checker<'_> {
    pub(super) fn improve(&mut self, constraint: Type, givens: &Givens, memory: &mut Memory) {
        if !matches!(constraint.shape(), Shape::Con(_, [_, _, ..])) {
            return;
        }
        // Instances bring fresh metas each time. Solving only those is no progress.
        let (progress, metas) = (self.metas.progress, constraint.metas());
        self.improve_by_class(constraint, givens, memory, 0);
        if metas.into_iter().map(Type::meta).all(|meta| self.metas.resolve(meta) == meta) {
            self.metas.progress = progress;
        } else {
            self.metas.progress += 1;
        }
    }

    /// Whether an earlier wanted can never agree with this one. The mismatch then takes its place,
    /// so that no context is inferred that could not be met.
    pub(super) fn contradicts_dependency(
        &mut self,
        goal: Type,
        span: Span,
        memory: &Memory,
    ) -> bool {
        let Shape::Con(class, arguments @ [_, _, ..]) = goal.shape() else { return false };
        let declared = self.env.type_constructor(class);
        let classes = declared.iter().filter_map(|it| it.as_class());
        for (index, dependency) in classes.flat_map(|it| &it.dependencies).enumerate() {
            let key = (class, index, pick(arguments, &dependency.from));
            let Some(earlier) = memory.determined.get(&key) else { continue };
            let (earlier, own) =
                (Type::tuple(earlier), Type::tuple(&pick(arguments, &dependency.to)));
            if unify_types(&[self.metas.zonk(earlier)], &[self.metas.zonk(own)]).is_apart() {
                let expected = Expected::new(earlier, Cause::Dependency(class));
                let waiting = self.wanted.len();
                self.unify(own, expected, span);
                return self.wanted.len() > waiting;
            }
        }
        false
    }

    fn improve_by_class(&mut self, goal: Type, givens: &Givens, memory: &mut Memory, depth: u32) {
        let Shape::Con(class, arguments) = goal.shape() else { return };
        if class == builtin::equality() {
            return self.hint_equal(&arguments[..1], &arguments[1..]);
        }
        let Some(declared) = self.env.type_constructor(class) else { return };
        let Some(info) = declared.as_class() else { return };
        if info.parameters.len() != arguments.len() {
            return;
        }
        for (index, dependency) in info.dependencies.iter().enumerate() {
            let (from, to) = (pick(arguments, &dependency.from), pick(arguments, &dependency.to));
            let given =
                givens.dictionaries.iter().rev().find_map(|it| match it.constraint.shape() {
                    Shape::Con(name, others) if name == class => (pick(others, &dependency.from)
                        == from)
                        .then(|| pick(others, &dependency.to)),
                    _ => None,
                });
            match given {
                Some(determined) => self.hint_equal(&to, &determined),
                None => self.improve_by_instances(class, dependency, &from, &to),
            }
            let earlier = memory.determined.entry((class, index, from)).or_insert(to.clone());
            self.hint_equal(&to, earlier);
        }
        if depth < MAX_DEPTH {
            for superclass in self.superclasses(goal) {
                self.improve_by_class(superclass, givens, memory, depth + 1);
            }
        }
    }

    fn improve_by_instances(
        &mut self,
        class: Name,
        dependency: &FunctionalDependency,
        from: &[Type],
        to: &[Type],
    ) {
        for instance in self.env.all_instances(class).iter() {
            if let Some(matched) = match_types(&pick(&instance.arguments, &dependency.from), from) {
                let determined = pick(&instance.arguments, &dependency.to);
                let determined = self.complete(matched, &instance.binders).apply_all(&determined);
                self.hint_equal(to, &determined);
            }
        }
    }

    fn hint_equal(&mut self, left: &[Type], right: &[Type]) {
        for (&left, &right) in left.iter().zip(right) {
            self.unify_as_far_as_possible(left, right);
        }
    }
}

fn pick(arguments: &[Type], positions: &[u32]) -> Vec<Type> {
    positions.iter().filter_map(|&position| arguments.get(position as usize).copied()).collect()
}
