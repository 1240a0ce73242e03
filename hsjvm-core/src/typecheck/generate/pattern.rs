//! Patterns. Checking one gives its variables their types, and may enter implications, which the
//! caller leaves where the pattern's scope ends.

use crate::span::Span;
use crate::syntax::ast::{self, PatternKind};
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason, Site, SiteSort};
use crate::typecheck::error::TypeError;
use crate::typed::{EvidenceId, Expr, Pattern};
use crate::types::{Shape, Type};

use super::matches::lambda;

fn instantiated(evidence: Vec<EvidenceId>, pattern: Pattern) -> Pattern {
    if evidence.is_empty() { pattern } else { Pattern::Instantiate(evidence, Box::new(pattern)) }
}

impl Checker<'_> {
    pub(super) fn check_patterns(
        &mut self,
        all: &[ast::Pattern],
        types: &[Expected],
    ) -> Vec<Pattern> {
        all.iter().zip(types).map(|(pattern, &ty)| self.check_pattern(pattern, ty)).collect()
    }

    /// The matched value may be polymorphic.
    pub(super) fn check_pattern(&mut self, pattern: &ast::Pattern, matched: Expected) -> Pattern {
        let span = pattern.span;
        match &pattern.kind {
            PatternKind::Wildcard => Pattern::Wildcard,
            PatternKind::Variable(variable) => {
                let (evidence, _) = self.bind_variable(*variable, matched);
                instantiated(evidence, Pattern::Var(variable.name))
            }
            PatternKind::As(variable, inner) => {
                let (evidence, ty) = self.bind_variable(*variable, matched);
                let inner = Box::new(self.check_pattern(inner, matched.part(ty)));
                instantiated(evidence, Pattern::As(variable.name, inner))
            }
            PatternKind::Bang(inner) => Pattern::Bang(Box::new(self.check_pattern(inner, matched))),
            PatternKind::Lazy(inner) => {
                let outer = self.implication;
                let inner = self.check_pattern(inner, matched);
                if self.implication != outer {
                    self.fail(span, TypeError::LazyExistential);
                }
                Pattern::Lazy(Box::new(inner), span)
            }
            PatternKind::Signature(inner, written) => {
                self.check_signed(inner, written, span, matched)
            }
            PatternKind::View(function, inner) => {
                let (view, result) = self.check_view(function, matched);
                let result = Expected::new(result, Cause::Scrutinee(function.span));
                Pattern::View(Box::new(view), Box::new(self.check_pattern(inner, result)))
            }
            _ => {
                let (evidence, ty) = self.instantiate(matched.ty, span, Reason::Instantiation);
                instantiated(evidence, self.check_structure(pattern, matched.part(ty)))
            }
        }
    }

    /// The patterns that take a value apart, and so need it to be monomorphic.
    fn check_structure(&mut self, pattern: &ast::Pattern, matched: Expected) -> Pattern {
        let span = pattern.span;
        match &pattern.kind {
            PatternKind::Literal(literal) => self.check_literal_pattern(literal, span, matched),
            PatternKind::Constructor { constructor, types, arguments } => {
                self.check_constructor_pattern(*constructor, types, arguments, span, matched)
            }
            PatternKind::Record(record) => self.check_record_pattern(record, span, matched),
            PatternKind::Tuple(components) => {
                let types = self.tuple_components(components.len(), span, matched);
                let types: Vec<_> = types.into_iter().map(|ty| matched.part(ty)).collect();
                Pattern::Tuple(self.check_patterns(components, &types))
            }
            PatternKind::List(elements) => {
                let element = self.list_element(span, matched);
                Pattern::List(elements.iter().map(|it| self.check_pattern(it, element)).collect())
            }
            _ => unreachable!("the renamer resolves every pattern"),
        }
    }

    /// Gives the variable its type. That of a pattern binding already has one, to which the
    /// matched value is instantiated.
    fn bind_variable(&mut self, it: ast::Ident, matched: Expected) -> (Vec<EvidenceId>, Type) {
        let ty = self.close_hole(matched.ty);
        let declared = match self.pattern_bound.is_empty() {
            true => None,
            false => self.pattern_bound.remove(&it.name),
        };
        let Some(declared) = declared else {
            self.variables.insert(it.name, ty);
            return (Vec::new(), ty);
        };
        let (evidence, ty) = self.instantiate(ty, it.span, Reason::Instantiation);
        self.unify(declared, matched.part(ty), it.span);
        (evidence, ty)
    }

    /// The function of a view pattern, and the type of its result.
    fn check_view(&mut self, function: &ast::Expr, matched: Expected) -> (Expr, Type) {
        if !self.metas.resolve(matched.ty).has_foralls() {
            let result = self.fresh_hole();
            return (self.check(function, matched.part(Type::fun(matched.ty, result))), result);
        }
        // The function may want the value as polymorphic as it is, or less so.
        let (name, span) = (self.fresh_name("value"), function.span);
        self.variables.insert(name, matched.ty);
        let (call, result) = self.infer(&function.clone().apply([ast::Expr::variable(name, span)]));
        (lambda(name, call, span), result)
    }

    fn check_signed(
        &mut self,
        inner: &ast::Pattern,
        written: &ast::PatternType,
        span: Span,
        matched: Expected,
    ) -> Pattern {
        self.bind_type_variables(written);
        let ty = self.annotation(&written.ty, Type::star());
        let site = Site { sort: SiteSort::Annotation, span: written.ty.span };
        let annotated = Expected::new(ty, Cause::Site(site));
        let Shape::Forall(..) = self.metas.resolve(matched.ty).shape() else {
            self.unify(ty, matched, span);
            return self.check_pattern(inner, annotated);
        };
        let value = self.fresh_name("value");
        let adapted = self.subsume(Expr::Var(value), matched.ty, ty, site);
        let inner = self.check_pattern(inner, annotated);
        Pattern::View(Box::new(lambda(value, adapted, span)), Box::new(inner))
    }

    pub(super) fn bind_type_variables(&mut self, written: &ast::PatternType) {
        for binder in &written.binds {
            let meta = self.fresh_meta();
            self.scope.insert(binder.name.name, meta);
        }
    }
}
