//! The kinds of source types.

use super::Kinds;
use crate::analysis::convert::Converter;
use crate::analysis::error::{Problem, Result};
use crate::names::{Name, builtin};
use crate::syntax::ast::{self, TypeBinder, TypeKind};
use crate::types::{Environment, Shape, Substitution, Type};

impl Kinds {
    /// Checks that `ty` is a type of values.
    pub(in crate::analysis) fn check_type(&mut self, env: &Environment, ty: &ast::Type) -> Result {
        self.check(env, ty, self.star)
    }

    pub(in crate::analysis) fn check_context(
        &mut self,
        env: &Environment,
        context: &[ast::Type],
    ) -> Result {
        context.iter().try_for_each(|constraint| self.check(env, constraint, self.constraint))
    }

    pub(in crate::analysis) fn check(
        &mut self,
        env: &Environment,
        ty: &ast::Type,
        expected: Type,
    ) -> Result {
        let found = match &ty.kind {
            TypeKind::Forall(binders, body) => {
                self.bind(env, binders)?;
                return self.check(env, body, expected);
            }
            TypeKind::Qualified(context, body) => {
                self.check_context(env, context)?;
                return self.check(env, body, expected);
            }
            TypeKind::Tuple(components) => self.tuple(env, components, expected)?,
            TypeKind::Constructor(name) if *name == builtin::unit_type() => {
                self.tuple(env, &[], expected)?
            }
            TypeKind::PromotedList(elements) => self.promoted_list(env, elements, expected)?,
            _ => self.infer(env, ty)?,
        };
        if self.unify(env, found, expected) {
            return Ok(());
        }
        let (found, expected) = (self.instantiate(found), self.presentable(expected));
        let (subject, found) = (self.describe(env, ty), self.presentable(found));
        Err(Problem::KindMismatch { subject, expected, found, argument_of: None }.at(ty.span))
    }

    /// The kind of `ty`, which may be polymorphic.
    pub(in crate::analysis) fn infer(&mut self, env: &Environment, ty: &ast::Type) -> Result<Type> {
        Ok(match &ty.kind {
            TypeKind::Variable(name) => self.kind_of(*name),
            TypeKind::Constructor(name) => match env.type_constructor(*name) {
                Some(declared) => declared.kind,
                None => return Err(Problem::UsedTooEarly(*name).at(ty.span)),
            },
            TypeKind::Promoted(name) => promoted_kind(env, *name).map_err(|it| it.at(ty.span))?,
            TypeKind::Apply(function, argument) => self.apply(env, function, argument)?,
            TypeKind::ApplyKind(function, argument) => self.apply_kind(env, function, argument)?,
            TypeKind::Function(from, to) => {
                self.check(env, from, self.star)?;
                self.check(env, to, self.star)?;
                self.star
            }
            TypeKind::List(element) => {
                self.check(env, element, self.star)?;
                self.star
            }
            TypeKind::PromotedTuple(components) => {
                let kinds = components.iter().map(|it| self.infer_instance(env, it));
                Type::tuple(&kinds.collect::<Result<Vec<Type>>>()?)
            }
            TypeKind::Kinded(inner, annotation) => {
                let kind = self.read_kind(env, annotation)?;
                self.check(env, inner, kind)?;
                kind
            }
            TypeKind::Natural(_) => Type::constant(builtin::nat_kind()),
            TypeKind::Symbol(_) => Type::constant(builtin::symbol_kind()),
            TypeKind::Wildcard | TypeKind::Unresolved(_) => self.fresh(),
            TypeKind::Forall(..)
            | TypeKind::Qualified(..)
            | TypeKind::Tuple(_)
            | TypeKind::PromotedList(_) => {
                let kind = self.fresh();
                self.check(env, ty, kind)?;
                kind
            }
        })
    }

    /// The kind of `ty`, with metas for its variables.
    pub(in crate::analysis) fn infer_instance(
        &mut self,
        env: &Environment,
        ty: &ast::Type,
    ) -> Result<Type> {
        let kind = self.infer(env, ty)?;
        Ok(self.instantiate(kind))
    }

    fn apply(
        &mut self,
        env: &Environment,
        function: &ast::Type,
        argument: &ast::Type,
    ) -> Result<Type> {
        let kind = self.infer_instance(env, function)?;
        let Some((parameter, result)) = self.as_function(env, kind) else {
            let (subject, kind) = (self.describe(env, function), self.presentable(kind));
            let problem = Problem::TooManyArguments { subject, kind };
            return Err(problem.at(function.span.to(argument.span)));
        };
        match self.check(env, argument, parameter) {
            Ok(()) => Ok(result),
            Err(error) => {
                Err(error.in_argument(argument.span, self.describe(env, function.spine().0)))
            }
        }
    }

    /// The parameter and the result of a kind that is, or may be, an arrow.
    pub(in crate::analysis) fn as_function(
        &mut self,
        env: &Environment,
        kind: Type,
    ) -> Option<(Type, Type)> {
        if let Shape::Fun(parameter, result) = self.resolve(kind).shape() {
            return Some((parameter, result));
        }
        let (parameter, result) = (self.fresh(), self.fresh());
        self.unify(env, kind, Type::fun(parameter, result)).then_some((parameter, result))
    }

    fn apply_kind(
        &mut self,
        env: &Environment,
        function: &ast::Type,
        argument: &ast::Type,
    ) -> Result<Type> {
        let kind = self.infer(env, function)?;
        let (binders, _, body) = self.zonk(kind).split_forall();
        let Some(position) = binders.iter().position(|binder| binder.specified) else {
            return Err(Problem::NoKindParameter(self.describe(env, function)).at(argument.span));
        };
        let mut kinds: Vec<Type> = (0..position).map(|_| self.fresh()).collect();
        self.check(env, argument, binders[position].kind)?;
        kinds.push(self.convert_kind(env, argument)?);
        let rest = Type::forall(&binders[position + 1..], &[], body);
        Ok(Substitution::zip(binders, &kinds).apply(rest))
    }

    /// A tuple is a type or a conjunction of constraints. Its place decides, or else its parts.
    fn tuple(&mut self, env: &Environment, parts: &[ast::Type], expected: Type) -> Result<Type> {
        let mut kind = self.resolve(expected);
        if kind != self.star && kind != self.constraint {
            kind = self.fresh();
        }
        parts.iter().try_for_each(|part| self.check(env, part, kind))?;
        if self.resolve(kind) == self.constraint {
            return Ok(self.constraint);
        }
        if !self.unify(env, kind, self.star) {
            self.check(env, &parts[0], self.star)?;
        }
        Ok(self.star)
    }

    fn promoted_list(
        &mut self,
        env: &Environment,
        elements: &[ast::Type],
        expected: Type,
    ) -> Result<Type> {
        let kind = match self.resolve(expected).shape() {
            Shape::Con(name, &[element]) if name == builtin::list_type() => element,
            _ => self.fresh(),
        };
        elements.iter().try_for_each(|element| self.check(env, element, kind))?;
        Ok(Type::list(kind))
    }

    pub(super) fn kind_of(&mut self, variable: Name) -> Type {
        if let Some(&kind) = self.variables.get(&variable) {
            return kind;
        }
        let kind = self.fresh();
        self.variables.insert(variable, kind);
        kind
    }

    /// Takes note of the binders' annotations.
    pub(in crate::analysis) fn bind(
        &mut self,
        env: &Environment,
        binders: &[TypeBinder],
    ) -> Result {
        for binder in binders {
            if let Some(annotation) = &binder.kind {
                let kind = self.read_kind(env, annotation)?;
                self.constrain(env, binder.name, kind)?;
            }
        }
        Ok(())
    }

    /// Requires a variable to have a kind.
    pub(super) fn constrain(&mut self, env: &Environment, name: ast::Ident, kind: Type) -> Result {
        if self.variables.contains_key(&name.name) {
            return self.check(
                env,
                &ast::Type::new(TypeKind::Variable(name.name), name.span),
                kind,
            );
        }
        self.variables.insert(name.name, kind);
        Ok(())
    }

    /// Checks and converts a type that is written as a kind.
    pub(in crate::analysis) fn read_kind(
        &mut self,
        env: &Environment,
        kind: &ast::Type,
    ) -> Result<Type> {
        self.check(env, kind, self.star)?;
        self.convert_kind(env, kind)
    }

    pub(in crate::analysis) fn convert_kind(
        &self,
        env: &Environment,
        kind: &ast::Type,
    ) -> Result<Type> {
        Converter::new(env, self, &self.aliases).convert(kind)
    }

    /// A source type as a message shows it.
    fn describe(&self, env: &Environment, ty: &ast::Type) -> String {
        match &ty.kind {
            TypeKind::Variable(name) | TypeKind::Constructor(name) => name.to_string(),
            _ => match Converter::new(env, self, &Default::default()).verbatim(ty) {
                Ok(converted) => converted.to_string(),
                Err(_) => "this type".to_owned(),
            },
        }
    }
}

/// The kind of a promoted constructor is its type.
fn promoted_kind(env: &Environment, name: Name) -> Result<Type, Problem> {
    match env.constructor(name) {
        Some(constructor) if constructor.context.is_empty() => Ok(constructor.signature()),
        Some(_) => Err(Problem::NotPromotable { name, reason: "it has a context" }),
        None if name.module() == Some(env.module()) => Err(Problem::UsedTooEarly(name)),
        None => Err(Problem::NotPromotable { name, reason: "it is a pattern synonym" }),
    }
}
