//! Moving between polymorphic types and their instances.

use super::checker::Checker;
use super::constraint::{Cause, Expected, Reason, Site, SiteSort};
use crate::span::Span;
use crate::syntax::ast;
use crate::typed::{EvidenceId, Expr};
use crate::types::{Binder, Shape, Substitution, Type};

impl Checker<'_> {
    /// A fresh meta for each binder.
    pub fn fresh_metas(&mut self, binders: &[Binder]) -> Substitution {
        let mut substitution = Substitution::new();
        for binder in binders {
            substitution.insert(binder.name, self.fresh_meta());
        }
        substitution
    }

    /// Strips the outer quantifiers, guessing their variables and wanting their contexts.
    pub fn instantiate(&mut self, ty: Type, span: Span, reason: Reason) -> (Vec<EvidenceId>, Type) {
        let (mut evidence, mut ty) = (Vec::new(), self.metas.resolve(ty));
        while let Shape::Forall(binders, context, body) = ty.shape() {
            let substitution = self.fresh_metas(binders);
            for &constraint in context {
                evidence.push(self.want(substitution.apply(constraint), span, reason));
            }
            ty = substitution.apply(body);
        }
        (evidence, ty)
    }

    /// Enters an implication in which `binders` are rigid and `context` is given.
    pub fn enter_quantifier(
        &mut self,
        binders: &[Binder],
        context: &[Type],
        site: Site,
    ) -> (Vec<EvidenceId>, Substitution) {
        self.enter(site, !context.is_empty());
        let mut skolems = Substitution::new();
        for binder in binders {
            skolems.insert(binder.name, self.fresh_skolem(binder.name, skolems.apply(binder.kind)));
        }
        (self.assume(&skolems.apply_all(context)), skolems)
    }

    /// Runs `body` with `binders` rigid and `context` given.
    pub fn under_givens<T>(
        &mut self,
        binders: &[Binder],
        context: &[Type],
        site: Site,
        body: impl FnOnce(&mut Self, &Substitution) -> T,
    ) -> (Vec<EvidenceId>, T) {
        let outer = self.implication;
        let (givens, skolems) = self.enter_quantifier(binders, context, site);
        let result = body(self, &skolems);
        self.implication = outer;
        (givens, result)
    }

    /// Enters an implication for each outer quantifier. The variables of the outermost `forall`
    /// of the type as `written` come into scope.
    pub fn skolemise(
        &mut self,
        ty: Type,
        written: Option<&ast::Type>,
        site: Site,
    ) -> (Vec<EvidenceId>, Type) {
        let mut scoped = match written.map(|ty| &ty.kind) {
            Some(ast::TypeKind::Forall(binders, _)) => &binders[..],
            _ => &[],
        };
        let (mut givens, mut ty) = (Vec::new(), self.metas.resolve(ty));
        while let Shape::Forall(binders, context, body) = ty.shape() {
            let (evidence, skolems) = self.enter_quantifier(binders, context, site);
            for (binder, &(_, skolem)) in std::mem::take(&mut scoped).iter().zip(skolems.entries())
            {
                self.scope.insert(binder.name.name, skolem);
            }
            givens.extend(evidence);
            ty = skolems.apply(body);
        }
        // These belong to a faulty signature.
        self.scope.extend(scoped.iter().map(|binder| (binder.name.name, Type::error())));
        (givens, ty)
    }

    /// Checks that `actual` is at least as polymorphic as `expected`, and adapts the value.
    pub fn subsume(&mut self, value: Expr, actual: Type, expected: Type, site: Site) -> Expr {
        let outer = self.implication;
        let (givens, expected) = self.skolemise(expected, None, site);
        let reason = match value {
            Expr::Var(name) if !name.as_str().starts_with('$') => Reason::Use(name),
            _ => Reason::Instantiation,
        };
        let (evidence, actual) = self.instantiate(actual, site.span, reason);
        self.unify(actual, Expected::new(expected, Cause::Site(site)), site.span);
        self.implication = outer;
        value.with_evidence(&evidence).abstracted(givens)
    }
}

impl Site {
    pub fn expectation(span: Span) -> Site {
        Site { sort: SiteSort::Expectation, span }
    }
}
