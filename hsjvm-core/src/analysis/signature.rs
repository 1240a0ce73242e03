//! Types that are written among terms.

use super::convert::{Converter, TypeScope};
use super::error::Result;
use super::kinds::Kinds;
use crate::syntax::ast::{self, Origin, TypeKind};
use crate::types::{Binder, Environment, Type, free_vars};

/// `forall universals. required => forall existentials. provided => body`
pub struct PatternSignature {
    pub universals: Vec<Binder>,
    pub required: Vec<Type>,
    pub existentials: Vec<Binder>,
    pub provided: Vec<Type>,
    pub body: Type,
}

impl Kinds {
    /// The signature of a binding or an expression.
    pub fn signature(
        &mut self,
        env: &Environment,
        scope: &TypeScope,
        ty: &ast::Type,
    ) -> Result<Type> {
        self.check_type(env, ty)?;
        Converter::new(env, self, scope).convert(ty)
    }

    /// A pattern signature or a type argument, which must have the kind `expected`.
    pub fn annotation(
        &mut self,
        env: &Environment,
        scope: &TypeScope,
        ty: &ast::Type,
        expected: Type,
        wildcard: &mut dyn FnMut() -> Type,
    ) -> Result<Type> {
        self.check(env, ty, self.outline(expected))?;
        Converter::new(env, self, scope).with_wildcards(wildcard).convert(ty)
    }

    pub fn pattern_synonym_signature(
        &mut self,
        env: &Environment,
        ty: &ast::Type,
    ) -> Result<PatternSignature> {
        self.check_type(env, ty)?;
        let (outer, required, rest) = split_quantifier(ty);
        let (inner, provided, body) = split_quantifier(rest);
        let scope = TypeScope::default();
        let mut converter = Converter::new(env, self, &scope);
        let (required, provided) = (converter.context(required)?, converter.context(provided)?);
        let body = converter.convert(body)?;

        // An implicit variable is existential unless the matched type or `required` mentions it.
        let visible = free_vars(&[&required[..], &[body.split_funs().1]].concat());
        let (mut universals, mut existentials) = (Vec::new(), Vec::new());
        for (source, binder) in outer.iter().zip(converter.binders(outer)) {
            if source.origin != Origin::Implicit || visible.contains(&binder.name) {
                universals.push(binder);
            } else {
                existentials.push(binder);
            }
        }
        existentials.extend(converter.binders(inner));
        Ok(PatternSignature { universals, required, existentials, provided, body })
    }
}

/// `forall binders. context => rest`, of which either part may be absent.
fn split_quantifier(ty: &ast::Type) -> (&[ast::TypeBinder], &[ast::Type], &ast::Type) {
    let (binders, rest) = match &ty.kind {
        TypeKind::Forall(binders, body) => (&binders[..], &**body),
        _ => (&[][..], ty),
    };
    match &rest.kind {
        TypeKind::Qualified(context, body) => (binders, context, body),
        _ => (binders, &[], rest),
    }
}
