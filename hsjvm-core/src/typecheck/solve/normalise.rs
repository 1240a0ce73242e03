//! Rewriting types by given equalities and family equations.

use super::Givens;
use crate::known::types as known;
use crate::typecheck::checker::Checker;
use crate::types::{REDUCTION_LIMIT, SIZE_LIMIT, Shape, Type};

/// How many reductions one type may take in all.
const MAX_REDUCTIONS: u32 = 200_000;

struct Rewriter<'r, 'a> {
    checker: &'r mut Checker<'a>,
    rules: &'r [(Type, Type)],
    reductions: u32,
    gave_up: bool,
}

impl Checker<'_> {
    /// Zonks the type, and rewrites it until no given equality or family equation applies.
    pub fn normalise(&mut self, ty: Type, givens: &Givens) -> Type {
        let ty = self.metas.zonk(ty);
        if givens.rules.is_empty() && !ty.has_families() {
            return ty;
        }
        let mut rewriter =
            Rewriter { checker: self, rules: &givens.rules, reductions: 0, gave_up: false };
        let normal = rewriter.rewrite(ty, 0);
        if rewriter.gave_up {
            self.overflow = Some(ty);
        }
        normal
    }

    /// From `a + 2 ~ 5` follows `a ~ 3`, and from `a + n ~ b + n` follows `a ~ b`.
    pub(super) fn invert_arithmetic(&self, left: Type, right: Type) -> Option<(Type, Type)> {
        let summands = |ty: Type| match ty.shape() {
            Shape::Family(family, &[a, b]) if family == known::add() => Some((a, b)),
            _ => None,
        };
        let ((a, b), other) = match summands(left) {
            Some(summands) => (summands, right),
            None => (summands(right)?, left),
        };
        match (summands(other), a.shape(), b.shape(), other.shape()) {
            (Some((c, d)), ..) if a == c => Some((b, d)),
            (Some((c, d)), ..) if b == d => Some((a, c)),
            (_, Shape::Nat(n), _, Shape::Nat(sum)) => Some((b, Type::nat(sum.checked_sub(n)?))),
            (_, _, Shape::Nat(n), Shape::Nat(sum)) => Some((a, Type::nat(sum.checked_sub(n)?))),
            _ => None,
        }
    }
}

impl Rewriter<'_, '_> {
    fn rewrite(&mut self, ty: Type, depth: u32) -> Type {
        let has_variables = ty.has_skolems() || ty.has_metas();
        if !(ty.has_families() || has_variables && !self.rules.is_empty()) {
            return ty;
        }
        if self.gave_up || self.checker.metas.exploded {
            return Type::error();
        }
        let ty = match ty.alias() {
            Some(alias) => {
                let rewritten = self.rewrite(alias.expansion, depth);
                return if rewritten == ty { ty } else { rewritten };
            }
            None => ty.map_children(&mut |child| self.rewrite(child, depth)),
        };
        let given = self.rules.iter().find(|rule| rule.0 == ty).map(|rule| rule.1);
        let next = match ty.shape() {
            Shape::Family(family, arguments) if family != known::type_error() => {
                given.or_else(|| self.checker.env.reduce(family, arguments))
            }
            _ => given,
        };
        let Some(next) = next else { return ty };
        self.reductions += 1;
        if depth >= REDUCTION_LIMIT || self.reductions > MAX_REDUCTIONS {
            self.gave_up = true;
            return Type::error();
        }
        self.checker.metas.exploded |= next.size() > SIZE_LIMIT;
        self.rewrite(next, depth + 1)
    }
}
