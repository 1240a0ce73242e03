//! The ambiguity check: a signature is useless if a use of it could never determine its variables.

use crate::extension::Extension;
use crate::names::Symbol;
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Expected, Reason, Site};
use crate::typecheck::error::TypeError;
use crate::types::{Shape, Type};

impl Checker<'_> {
    /// Reports the type unless a value of it could be passed where the same type is expected.
    pub fn check_ambiguity(&mut self, ty: Type, span: Span) -> bool {
        if self.extensions.has(Extension::AllowAmbiguousTypes) || ty.has_errors() {
            return true;
        }
        let suspects = suspect_variables(ty);
        if suspects.is_empty() {
            return true;
        }
        let (outer, start) = (self.implication, self.wanted.len());
        let (_, expected) = self.skolemise(ty, None, Site::expectation(span));
        let (_, found) = self.instantiate(ty, span, Reason::Instantiation);
        self.unify(found, Expected::plain(expected), span);
        self.implication = outer;
        self.solve_from(start);
        let is_clear = self.wanted.split_off(start).is_empty();
        if !is_clear {
            self.fail(span, TypeError::AmbiguousSignature { ty, variables: suspects });
        }
        is_clear
    }
}

/// The quantified variables that matter, but that unifying the body alone does not determine.
fn suspect_variables(ty: Type) -> Vec<Symbol> {
    let (mut context, mut body) = (Vec::new(), ty);
    while let Shape::Forall(_, constraints, inner) = body.shape() {
        context.extend(constraints);
        body = inner;
    }
    if context.is_empty() && !body.has_families() {
        return Vec::new();
    }
    let determined = without_families(body).free_vars();
    context.push(body);
    let mut suspects = crate::types::free_vars(&context);
    suspects.retain(|variable| !determined.contains(variable));
    suspects
}

fn without_families(ty: Type) -> Type {
    match ty.shape() {
        Shape::Family(..) => Type::star(),
        _ if ty.has_families() => ty.plain().map_children(&mut without_families),
        _ => ty,
    }
}
