//! From source types, whose kinds have been checked, to [`Type`]s.

use super::error::{Problem, Result};
use super::kinds::Kinds;
use crate::extension::Extension;
use crate::names::{HashMap, Name, Namespace, Symbol, builtin};
use crate::span::Span;
use crate::syntax::ast::{self, Origin, TypeKind};
use crate::types::{Binder, Definition, Environment, SIZE_LIMIT, Shape, Substitution, Type};

/// What the type variables of enclosing signatures, patterns and instances stand for.
pub type TypeScope = HashMap<Name, Type>;

pub(super) struct Converter<'a> {
    env: &'a Environment<'a>,
    kinds: &'a Kinds,
    scope: &'a TypeScope,
    wildcard: Option<&'a mut dyn FnMut() -> Type>,
    /// The variables of the quantifiers that have been entered. They hide the scope.
    bound: Vec<Name>,
    /// Whether a synonym or family may lack arguments for now.
    tolerant: bool,
    /// While patterns are converted: the kinds of their variables.
    guards: Option<Vec<Binder>>,
}

impl<'a> Converter<'a> {
    pub fn new(env: &'a Environment<'a>, kinds: &'a Kinds, scope: &'a TypeScope) -> Converter<'a> {
        Converter {
            env,
            kinds,
            scope,
            wildcard: None,
            bound: Vec::new(),
            tolerant: false,
            guards: None,
        }
    }

    pub fn with_wildcards(self, wildcard: &'a mut dyn FnMut() -> Type) -> Converter<'a> {
        Converter { wildcard: Some(wildcard), ..self }
    }

    /// Converts a type for a message about it.
    pub fn verbatim(mut self, ty: &ast::Type) -> Result<Type> {
        self.tolerant = true;
        self.convert(ty)
    }

    pub fn convert(&mut self, ty: &ast::Type) -> Result<Type> {
        Ok(match &ty.kind {
            TypeKind::Variable(name) => match self.scope.get(name) {
                Some(&meaning) if !self.bound.contains(name) => meaning,
                _ => self.guarded(Type::var(name.text()), |kinds| kinds.outline_of(*name)),
            },
            TypeKind::Constructor(name) => self.application(*name, &[], ty.span)?,
            TypeKind::Promoted(name) => Type::constant(*name),
            TypeKind::Apply(..) | TypeKind::ApplyKind(..) => match ty.spine() {
                (ast::Type { kind: TypeKind::Constructor(name), .. }, arguments) => {
                    self.application(*name, &arguments, ty.span)?
                }
                (head, arguments) => Type::apps(self.monotype(head)?, &self.monotypes(arguments)?),
            },
            TypeKind::Function(from, to) => Type::fun(self.nested(from)?, self.nested(to)?),
            TypeKind::List(element) => Type::list(self.monotype(element)?),
            TypeKind::Tuple(components) => Type::tuple(&self.monotypes(components)?),
            TypeKind::PromotedList(elements) => {
                let cons = |rest, element| Type::con(builtin::cons(), &[element, rest]);
                self.monotypes(elements)?.into_iter().rfold(Type::constant(builtin::nil()), cons)
            }
            TypeKind::PromotedTuple(components) => {
                let constructor = builtin::tuple(Namespace::Value, components.len());
                Type::con(constructor, &self.monotypes(components)?)
            }
            TypeKind::Forall(binders, body) => self.quantified(binders, body)?,
            TypeKind::Qualified(..) => self.quantified(&[], ty)?,
            TypeKind::Kinded(inner, kind) if matches!(inner.kind, TypeKind::Wildcard) => {
                let (wildcard, kind) =
                    (self.convert(inner)?, self.kinds.convert_kind(self.env, kind)?);
                self.guarded(wildcard, |kinds| kinds.outline(kind))
            }
            TypeKind::Kinded(inner, _) => self.convert(inner)?,
            TypeKind::Natural(value) => {
                Type::nat(value.try_into().map_err(|_| Problem::LiteralTooLarge.at(ty.span))?)
            }
            TypeKind::Symbol(text) => {
                let character = |&it| char::from_u32(it).unwrap_or(char::REPLACEMENT_CHARACTER);
                Type::str(Symbol::new(&text.iter().map(character).collect::<String>()))
            }
            TypeKind::Wildcard => {
                self.wildcard.as_mut().map_or_else(Type::unknown_kind, |make| make())
            }
            TypeKind::Unresolved(_) => Type::error(),
        })
    }

    /// Converts the arguments of an equation, and gives their guards: see Note [Kind guards].
    pub fn patterns(mut self, types: &[&ast::Type]) -> Result<(Vec<Type>, Vec<Binder>)> {
        self.guards = Some(Vec::new());
        Ok((self.monotypes(types.iter().copied())?, self.guards.unwrap_or_default()))
    }

    fn guarded(&mut self, variable: Type, outline: impl FnOnce(&Kinds) -> Type) -> Type {
        if let (Some(guards), Shape::Var(name)) = (&mut self.guards, variable.shape()) {
            guards.push(Binder::new(name, outline(self.kinds)));
        }
        variable
    }

    /// Converts a type that may have no quantifier anywhere.
    pub fn monotype(&mut self, ty: &ast::Type) -> Result<Type> {
        let converted = self.convert(ty)?;
        if converted.has_foralls() && !self.tolerant {
            return Err(Problem::Impredicative(converted).at(ty.span));
        }
        Ok(converted)
    }

    pub fn monotypes<'t>(
        &mut self,
        types: impl IntoIterator<Item = &'t ast::Type>,
    ) -> Result<Vec<Type>> {
        types.into_iter().map(|ty| self.monotype(ty)).collect()
    }

    /// Converts an operand of an arrow, or a field.
    pub fn nested(&mut self, ty: &ast::Type) -> Result<Type> {
        let converted = self.convert(ty)?;
        if converted.has_foralls() && !self.kinds.allows(Extension::RankNTypes) {
            let feature = "a polymorphic type inside another";
            return Err(Problem::NeedsExtension(Extension::RankNTypes, feature).at(ty.span));
        }
        Ok(converted)
    }

    fn quantified(&mut self, binders: &[ast::TypeBinder], body: &ast::Type) -> Result<Type> {
        let (context, body) = match &body.kind {
            TypeKind::Qualified(context, body) => (&context[..], &**body),
            _ => (&[][..], body),
        };
        let outer = self.bound.len();
        self.bound.extend(binders.iter().map(|binder| binder.name.name));
        let (context, body) = (self.context(context)?, self.convert(body)?);
        self.bound.truncate(outer);
        Ok(Type::forall(&self.binders(binders), &context, body))
    }

    pub fn binders(&self, binders: &[ast::TypeBinder]) -> Vec<Binder> {
        let convert = |binder: &ast::TypeBinder| Binder {
            name: binder.name.name.text(),
            kind: self.kinds.outline_of(binder.name.name),
            specified: binder.origin != Origin::Inferred,
        };
        binders.iter().map(convert).collect()
    }

    /// Converts a context to one entry for each piece of evidence.
    pub fn context(&mut self, context: &[ast::Type]) -> Result<Vec<Type>> {
        let mut entries = Vec::new();
        for constraint in context {
            let converted = self.convert(constraint)?;
            if converted.has_foralls() {
                self.check_quantified(converted).map_err(|problem| problem.at(constraint.span))?;
            }
            if !self.kinds.allows(Extension::FlexibleContexts) && is_flexible(converted) {
                let feature = "a constraint on anything but a type variable";
                let problem = Problem::NeedsExtension(Extension::FlexibleContexts, feature);
                return Err(problem.at(constraint.span));
            }
            flatten(converted, &mut entries);
        }
        Ok(entries)
    }

    fn check_quantified(&self, constraint: Type) -> Result<(), Problem> {
        if !self.kinds.allows(Extension::QuantifiedConstraints) {
            let feature = "a constraint with a `forall` or a context";
            return Err(Problem::NeedsExtension(Extension::QuantifiedConstraints, feature));
        }
        match conclusion(constraint).shape() {
            Shape::Family(..) => Err(Problem::QuantifiedConstraint(constraint)),
            Shape::Con(name, _) if builtin::tuple_size(name).is_some() => {
                Err(Problem::QuantifiedConstraint(constraint))
            }
            _ => Ok(()),
        }
    }

    fn application(&mut self, name: Name, arguments: &[&ast::Type], span: Span) -> Result<Type> {
        let definition = self.env.type_constructor(name);
        let is_synonym =
            definition.is_some_and(|it| matches!(it.definition, Definition::Synonym(_)));
        if !(is_synonym && self.kinds.allows(Extension::LiberalTypeSynonyms)) {
            let arguments = self.monotypes(arguments.iter().copied())?;
            return self.apply(name, &arguments, span);
        }
        // The arguments of a liberal synonym are judged by what its expansion makes of them.
        let was_tolerant = std::mem::replace(&mut self.tolerant, true);
        let arguments = self.monotypes(arguments.iter().copied());
        self.tolerant = was_tolerant;
        self.expand_again(self.apply(name, &arguments?, span)?, span)
    }

    fn apply(&self, name: Name, arguments: &[Type], span: Span) -> Result<Type> {
        let declared = self.env.type_constructor(name);
        let (parameters, expansion) = match declared.as_ref().map(|it| &it.definition) {
            Some(Definition::Synonym(synonym)) => (&synonym.parameters, Some(synonym.expansion)),
            Some(Definition::Family(family)) => (&family.parameters, None),
            _ => return Ok(Type::con(name, arguments)),
        };
        let Some((own, further)) = arguments.split_at_checked(parameters.len()) else {
            if self.tolerant {
                return Ok(Type::con(name, arguments));
            }
            let (expected, found) = (parameters.len(), arguments.len());
            let is_family = expansion.is_none();
            return Err(Problem::Unsaturated { name, is_family, expected, found }.at(span));
        };
        let applied = match expansion {
            Some(it) => Type::aliased(name, own, Substitution::zip(parameters, own).apply(it)),
            None => Type::family(name, own),
        };
        if applied.size() > SIZE_LIMIT {
            return Err(Problem::TypeTooLarge(name).at(span));
        }
        Ok(Type::apps(applied, further))
    }

    /// Expands the synonyms that were passed, without their arguments, to another synonym.
    fn expand_again(&self, ty: Type, span: Span) -> Result<Type> {
        let mut failure = None;
        let ty = ty.plain().map_children(&mut |part| {
            self.expand_again(part, span).map_err(|error| failure = Some(error)).unwrap_or(part)
        });
        match (failure, ty.shape()) {
            (Some(error), _) => Err(error),
            (None, Shape::Con(name, arguments)) if name.namespace() == Namespace::Type => {
                match self.apply(name, arguments, span)? {
                    expanded if expanded != ty => self.expand_again(expanded, span),
                    _ if ty.has_foralls() && !self.tolerant => {
                        Err(Problem::Impredicative(ty).at(span))
                    }
                    _ => Ok(ty),
                }
            }
            (None, _) => Ok(ty),
        }
    }
}

/// A type or a constraint without its outer quantifiers and contexts.
pub(super) fn conclusion(ty: Type) -> Type {
    match ty.shape() {
        Shape::Forall(_, _, body) => conclusion(body),
        _ => ty,
    }
}

/// Whether Haskell 2010 refuses the constraint, for an argument that no variable heads.
fn is_flexible(constraint: Type) -> bool {
    let is_rigid = |argument: &Type| argument.head().is_some();
    match constraint.shape() {
        Shape::Con(class, arguments) if constraint.alias().is_none() => {
            class.module() != Some(builtin::module()) && arguments.iter().any(is_rigid)
        }
        _ => false,
    }
}

fn flatten(constraint: Type, entries: &mut Vec<Type>) {
    match constraint.shape() {
        Shape::Con(name, parts) if builtin::tuple_size(name).is_some() => {
            parts.iter().for_each(|&part| flatten(part, entries));
        }
        _ => entries.push(constraint),
    }
}
