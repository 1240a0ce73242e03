//! `DeepSubsumption`: quantifiers under arrows may differ, at the price of eta expansion.

use super::matches::lambda;
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Expected, Reason, Site};
use crate::typed::Expr;
use crate::types::{Shape, Type};

impl Checker<'_> {
    /// Whether either type has a quantifier that unification would insist on finding in the other.
    pub(super) fn needs_deep_subsumption(&mut self, found: Type, expected: Type) -> bool {
        let (found, expected) = (self.metas.resolve(found), self.metas.resolve(expected));
        let is_hole = matches!(expected.shape(), Shape::Meta(it) if self.metas.open(it).is_hole);
        (found.has_foralls() || expected.has_foralls()) && !is_hole && found != expected
    }

    pub(super) fn subsume_deeply(
        &mut self,
        value: Expr,
        found: Type,
        expected: Expected,
        span: Span,
    ) -> Expr {
        let outer = self.implication;
        let (givens, ty) = self.skolemise(expected.ty, None, Site::expectation(span));
        let expected = expected.part(ty);
        let (evidence, found) = self.instantiate(found, span, Reason::Instantiation);
        let mut value = value.with_evidence(&evidence);
        let is_function = [found, ty].iter().any(|it| matches!(it.shape(), Shape::Fun(..)));
        if is_function && self.needs_deep_subsumption(found, ty) {
            let (offered, wanted) = self.split_function(expected, span);
            let (taken, result) = self.split_function(expected.part(found), span);
            let name = self.fresh_name("argument");
            let argument =
                self.subsume_deeply(Expr::Var(name), offered, expected.part(taken), span);
            let body = self.subsume_deeply(
                value.apply(vec![argument]),
                result,
                expected.part(wanted),
                span,
            );
            value = lambda(name, body, span);
        } else {
            self.unify(found, expected, span);
        }
        self.implication = outer;
        value.abstracted(givens)
    }
}
