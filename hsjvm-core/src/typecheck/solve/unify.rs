//! Unification. The generator calls it eagerly, and the solver again on what had to wait.

use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Expected, Goal};
use crate::typecheck::metas::Open;
use crate::types::{Binder, Meta, Shape, Skolem, Substitution, Type};

/// Why a meta cannot be solved with a type.
#[derive(Clone, Copy)]
pub enum Obstacle {
    Occurs,
    Escapes(Skolem),
    Polymorphic,
    Untouchable,
}

/// The pairs of parts that could not be made equal, at least not yet.
type Stuck = Vec<(Type, Type)>;

impl Checker<'_> {
    /// Requires what was `found` at `span` to be the expected type.
    pub fn unify(&mut self, found: Type, expected: Expected, span: Span) {
        if found != expected.ty {
            self.unify_or_defer((found, expected.ty), found, expected, span);
            self.check_limits(span);
        }
    }

    pub(super) fn unify_or_defer(
        &mut self,
        (left, right): (Type, Type),
        found: Type,
        expected: Expected,
        span: Span,
    ) {
        for parts in self.unify_as_far_as_possible(left, right) {
            self.defer(Goal::Equal { parts, found, expected }, span);
        }
    }

    pub(super) fn unify_as_far_as_possible(&mut self, left: Type, right: Type) -> Stuck {
        let mut stuck = Vec::new();
        self.metas.refuel();
        self.unify_parts(left, right, &mut stuck);
        stuck
    }

    fn unify_parts(&mut self, left: Type, right: Type, stuck: &mut Stuck) {
        let (left, right) = (self.metas.resolve(left), self.metas.resolve(right));
        if left == right || !self.metas.step() || self.unify_outermost(left, right, stuck) {
            return;
        }
        let (left, right) = (self.metas.zonk(left), self.metas.zonk(right));
        let givens = self.givens();
        let normal = (self.normalise(left, &givens), self.normalise(right, &givens));
        if normal != (left, right) {
            self.unify_parts(normal.0, normal.1, stuck);
        } else if let Some((left, right)) = self.invert_arithmetic(left, right) {
            self.unify_parts(left, right, stuck);
        } else if left != right && !givens.contradict(left, right) {
            stuck.push((left, right));
        }
    }

    /// Whether the outermost forms agree as they stand, without givens and family equations.
    fn unify_outermost(&mut self, left: Type, right: Type, stuck: &mut Stuck) -> bool {
        match (left.shape(), right.shape()) {
            (Shape::Meta(a), Shape::Meta(b)) => {
                let level = self.metas.open(a).level.max(self.metas.open(b).level);
                if !self.is_touchable(level) {
                    return false;
                }
                self.metas.merge(a, b);
            }
            (Shape::Meta(meta), _) => return self.bind(meta, right),
            (_, Shape::Meta(meta)) => return self.bind(meta, left),
            (Shape::Fun(a, b), Shape::Fun(c, d)) => {
                self.unify_parts(a, c, stuck);
                self.unify_parts(b, d, stuck);
            }
            (Shape::Con(a, mut lefts), Shape::Con(b, mut rights)) => {
                if a != b || lefts.len() != rights.len() {
                    return false;
                }
                while let ([left, more_lefts @ ..], [right, more_rights @ ..]) = (lefts, rights) {
                    self.unify_parts(*left, *right, stuck);
                    (lefts, rights) = (more_lefts, more_rights);
                }
            }
            (Shape::Error, _) => right.for_each_child(&mut |it| self.unify_parts(left, it, stuck)),
            (_, Shape::Error) => left.for_each_child(&mut |it| self.unify_parts(it, right, stuck)),
            (Shape::App(..), _) | (_, Shape::App(..)) => {
                let (Some((a, b)), Some((c, d))) = (left.split_app(), right.split_app()) else {
                    return false;
                };
                self.unify_parts(a, c, stuck);
                self.unify_parts(b, d, stuck);
            }
            (Shape::Forall(..), Shape::Forall(..)) => {
                let Some(pairs) = self.align_quantifiers(left, right) else { return false };
                pairs.into_iter().for_each(|(left, right)| self.unify_parts(left, right, stuck));
            }
            _ => return false,
        }
        true
    }

    /// Opens two `Forall`s with the same skolems. Pairs their constraints, and last their bodies.
    pub(super) fn align_quantifiers(&mut self, left: Type, right: Type) -> Option<Stuck> {
        let (left, right) = (left.split_forall(), right.split_forall());
        if left.0.len() != right.0.len() || left.1.len() != right.1.len() {
            return None;
        }
        let skolems: Vec<Type> = left.0.iter().map(|it| self.private_skolem(it.name)).collect();
        let open = |(binders, context, body): (&[Binder], &[Type], Type)| {
            Substitution::zip(binders, &skolems).apply_all(&[context, &[body]].concat())
        };
        Some(open(left).into_iter().zip(open(right)).collect())
    }

    /// See Note [Levels].
    fn is_touchable(&mut self, level: u32) -> bool {
        level >= self.level() || level >= self.givens().equality_level
    }

    fn bind(&mut self, meta: Meta, mut solution: Type) -> bool {
        if solution.has_families() {
            let givens = self.givens();
            let normal = self.normalise(solution, &givens);
            if let Shape::Meta(_) = normal.shape() {
                return false;
            }
            solution = normal;
        }
        let mut inner = Vec::new();
        if self.inspect_solution(meta, solution, &mut inner).is_err() {
            return false;
        }
        let Open { level, is_hole, .. } = self.metas.open(meta);
        for inner in inner {
            self.metas.restrict(inner, level, is_hole);
        }
        self.metas.solve(meta, solution);
        true
    }

    /// Checks that `meta` may be solved with `solution`, and lists the metas in that.
    pub fn inspect_solution(
        &mut self,
        meta: Meta,
        solution: Type,
        inner: &mut Vec<Meta>,
    ) -> Result<(), Obstacle> {
        let open = self.metas.open(meta);
        if !self.is_touchable(open.level) && solution.shape() != Shape::Error {
            return Err(Obstacle::Untouchable);
        }
        self.inspect_part(meta, open, solution, inner)
    }

    fn inspect_part(
        &mut self,
        meta: Meta,
        open: Open,
        part: Type,
        inner: &mut Vec<Meta>,
    ) -> Result<(), Obstacle> {
        let part = self.metas.resolve(part);
        if !(part.has_metas() || part.has_skolems() || part.has_foralls()) {
            return Ok(());
        }
        match part.shape() {
            _ if !self.metas.step() => Err(Obstacle::Occurs),
            Shape::Meta(other) if other == meta => Err(Obstacle::Occurs),
            Shape::Meta(other) => {
                inner.push(other);
                Ok(())
            }
            Shape::Skolem(skolem) if self.skolem_info(skolem).level > open.level => {
                Err(Obstacle::Escapes(skolem))
            }
            Shape::Forall(..) if !open.is_hole => Err(Obstacle::Polymorphic),
            _ => {
                let mut verdict = Ok(());
                part.for_each_child(&mut |child| {
                    if let Ok(()) = verdict {
                        verdict = self.inspect_part(meta, open, child, inner);
                    }
                });
                verdict
            }
        }
    }
}
