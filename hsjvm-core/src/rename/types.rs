//! Renames types, and binds the variables that they leave implicit.
//! See Note [Implicit type variables].

use super::error::Problem;
use super::fixity::Operand;
use super::imports::in_namespace;
use super::{Renamer, builtins};
use crate::extension::Extension;
use crate::names::{HashSet, Name, Namespace, builtin};
use crate::span::Span;
use crate::syntax::ast::*;

impl Operand for Type {
    fn rename_operator(renamer: &mut Renamer, operator: &mut Ident) -> Option<Fixity> {
        if operator.name.text() != builtin::equality().text() && operator.name.is_operator() {
            renamer.require(Extension::TypeOperators, "a type operator", operator.span);
        }
        renamer.type_name(&mut operator.name, operator.span)
    }

    fn binary(left: Type, Ident { name, span }: Ident, right: Type) -> Type {
        Type::new(named_type(name), span).apply(left).apply(right)
    }
}

fn named_type(name: Name) -> TypeKind {
    match name.namespace() {
        Namespace::Value => TypeKind::Promoted(name),
        Namespace::Type if name.is_local() => TypeKind::Variable(name),
        Namespace::Type => TypeKind::Constructor(name),
    }
}

fn is_variable(name: Name) -> bool {
    !name.is_constructor() && !name.is_operator()
}

impl Renamer<'_> {
    pub(super) fn require(&mut self, extension: Extension, what: &'static str, span: Span) {
        if !self.options.extensions.has(extension) {
            self.report(span, Problem::NeedsExtension(what, extension));
        }
    }

    /// Renames a type, and quantifies it over its free variables unless it starts with `forall`.
    pub(super) fn signature(&mut self, ty: &mut Type) {
        self.scoped(|this| {
            let explicit = matches!(ty.kind, TypeKind::Forall(..));
            let implicit = if explicit { Vec::new() } else { this.bind_free_variables([&*ty]) };
            this.ty(ty);
            if !implicit.is_empty() {
                let body = std::mem::replace(ty, Type::new(TypeKind::Wildcard, ty.span));
                ty.kind = TypeKind::Forall(implicit, Box::new(body));
            }
        });
    }

    /// Brings into scope the variables that a renamed signature's written `forall` binds.
    pub(super) fn enter_signature(&mut self, signature: &Type) {
        if let TypeKind::Forall(binders, _) = &signature.kind
            && self.options.extensions.has(Extension::ScopedTypeVariables)
        {
            for binder in binders.iter().filter(|binder| binder.origin != Origin::Implicit) {
                self.locals.push(binder.name.name, binder.name.span, None);
            }
        }
    }

    /// Binds those variables of `types`, which are not renamed yet, that are not in scope.
    pub(super) fn bind_free_variables<'t>(
        &mut self,
        types: impl IntoIterator<Item = &'t Type>,
    ) -> Vec<TypeBinder> {
        let mut binders = Vec::new();
        for mut name in free_variables(types) {
            if self.locals.type_variable(name.name).is_none() {
                self.bind(&mut name, self.locals.mark(), None);
                binders.push(TypeBinder { name, kind: None, origin: Origin::Implicit });
            }
        }
        binders
    }

    /// Binds the variables of a written `forall`, or if there is none, those free in `types`.
    pub(super) fn quantify<'t>(
        &mut self,
        written: &mut Vec<TypeBinder>,
        types: impl IntoIterator<Item = &'t Type>,
    ) {
        if written.is_empty() {
            *written = self.bind_free_variables(types);
        } else {
            self.type_binders(written);
        }
    }

    pub(super) fn type_binders(&mut self, binders: &mut [TypeBinder]) {
        let group = self.locals.mark();
        for binder in binders {
            self.types(&mut binder.kind);
            self.bind(&mut binder.name, group, None);
        }
    }

    /// Runs `rename` with no type variable in scope.
    pub(super) fn without_type_variables(&mut self, rename: impl FnOnce(&mut Self)) {
        let mark = self.locals.mark();
        let floor = std::mem::replace(&mut self.locals.type_floor, mark);
        self.scoped(rename);
        self.locals.type_floor = floor;
    }

    pub(super) fn type_with_wildcards(&mut self, ty: &mut Type) {
        self.wildcards_allowed = true;
        self.ty(ty);
        self.wildcards_allowed = false;
    }

    pub(super) fn types<'t>(&mut self, types: impl IntoIterator<Item = &'t mut Type>) {
        types.into_iter().for_each(|ty| self.ty(ty));
    }

    pub(super) fn ty(&mut self, ty: &mut Type) {
        match &mut ty.kind {
            TypeKind::Variable(name) | TypeKind::Constructor(name) | TypeKind::Promoted(name) => {
                self.type_name(name, ty.span);
                ty.kind = named_type(*name);
            }
            TypeKind::Apply(left, right)
            | TypeKind::ApplyKind(left, right)
            | TypeKind::Function(left, right)
            | TypeKind::Kinded(left, right) => {
                self.ty(left);
                self.ty(right);
            }
            TypeKind::List(element) => self.ty(element),
            TypeKind::Tuple(types)
            | TypeKind::PromotedList(types)
            | TypeKind::PromotedTuple(types) => {
                self.types(types);
            }
            TypeKind::Forall(binders, body) => self.scoped(|this| {
                this.type_binders(binders);
                this.ty(body);
            }),
            TypeKind::Qualified(context, body) => {
                self.types(context);
                self.ty(body);
            }
            TypeKind::Natural(_) | TypeKind::Symbol(_) => {}
            TypeKind::Wildcard if self.wildcards_allowed => {}
            TypeKind::Wildcard => self.report(ty.span, Problem::TypeWildcard),
            TypeKind::Unresolved(form) => {
                let what = match std::mem::replace(&mut **form, UnresolvedType::Record(Vec::new()))
                {
                    UnresolvedType::Infix(phrase) => return *ty = self.resolve(phrase, Self::ty).0,
                    UnresolvedType::Parenthesised(mut inner) => {
                        self.ty(&mut inner);
                        return ty.kind = inner.kind;
                    }
                    UnresolvedType::Strict(_) => "a strictness mark",
                    UnresolvedType::Lazy(_) => "a laziness mark",
                    UnresolvedType::Record(_) => "record syntax",
                };
                self.report(ty.span, Problem::OutsideConstructor(what));
            }
        }
    }

    /// Renames a type variable, type constructor or promoted constructor, and gives its fixity.
    pub(super) fn type_name(&mut self, name: &mut Name, span: Span) -> Option<Fixity> {
        if name.module().is_some() {
            return Some(Fixity::DEFAULT);
        }
        if let Some(variable) = self.locals.type_variable(*name) {
            *name = variable;
            return Some(Fixity::DEFAULT);
        }
        if name.namespace() == Namespace::Type
            && let Some(entity) = self.try_global(*name, span)
        {
            *name = entity.name;
            self.note_mention(entity);
            return Some(entity.fixity);
        }
        if name.text() == builtin::cons().text() {
            self.require(Extension::DataKinds, "`:` in a type", span);
            *name = builtin::cons();
            return Some(builtins::CONS_FIXITY);
        }
        let constructor =
            Some(in_namespace(Namespace::Value, *name)).filter(|n| n.is_constructor());
        match constructor.and_then(|constructor| self.try_global(constructor, span)) {
            Some(entity) if self.options.extensions.has(Extension::DataKinds) => {
                *name = entity.name;
                self.type_mentions
                    .extend(entity.parent.filter(|p| p.module() == Some(self.scope.identity)));
                return Some(entity.fixity);
            }
            Some(_) => self.report(span, Problem::ConstructorAsType(*name)),
            None => self.not_in_scope(*name, span),
        }
        None
    }
}

/// The name at the head of an application that is not renamed yet.
pub fn head_name(ty: &Type) -> Option<Name> {
    match &ty.spine().0.kind {
        TypeKind::Constructor(name) => Some(*name),
        TypeKind::Unresolved(form) => match &**form {
            UnresolvedType::Parenthesised(inner) => head_name(inner),
            UnresolvedType::Infix(phrase) => match phrase[..] {
                [_, Infix::Operator(operator), _] => Some(operator.name),
                _ => None,
            },
            _ => None,
        },
        _ => None,
    }
}

/// The distinct free variables of types that are not renamed yet: from left to right, but with
/// those of a kind before those that it classifies.
pub fn free_variables<'t>(types: impl IntoIterator<Item = &'t Type>) -> Vec<Ident> {
    let mut collector = FreeVariables::default();
    types.into_iter().for_each(|ty| collector.visit(ty));
    collector.found
}

#[derive(Default)]
struct FreeVariables {
    /// Those that are bound or found.
    excluded: HashSet<Name>,
    found: Vec<Ident>,
}

impl FreeVariables {
    fn add(&mut self, ident: Ident) {
        if self.excluded.insert(ident.name) {
            self.found.push(ident);
        }
    }

    fn visit(&mut self, ty: &Type) {
        match &ty.kind {
            TypeKind::Variable(name) => self.add(Ident::new(*name, ty.span)),
            TypeKind::Apply(first, second)
            | TypeKind::ApplyKind(first, second)
            | TypeKind::Function(first, second)
            | TypeKind::Kinded(second, first) => {
                self.visit(first);
                self.visit(second);
            }
            TypeKind::List(element) => self.visit(element),
            TypeKind::Tuple(types)
            | TypeKind::PromotedList(types)
            | TypeKind::PromotedTuple(types) => {
                types.iter().for_each(|ty| self.visit(ty));
            }
            TypeKind::Forall(binders, body) => {
                let mut bound = Vec::new();
                for TypeBinder { name, kind, .. } in binders {
                    kind.iter().for_each(|kind| self.visit(kind));
                    bound.extend(self.excluded.insert(name.name).then_some(name.name));
                }
                self.visit(body);
                bound.iter().for_each(|name| _ = self.excluded.remove(name));
            }
            TypeKind::Qualified(context, body) => {
                context.iter().for_each(|ty| self.visit(ty));
                self.visit(body);
            }
            TypeKind::Unresolved(form) => match &**form {
                UnresolvedType::Infix(phrase) => {
                    for element in phrase {
                        match element {
                            Infix::Operand(operand) => self.visit(operand),
                            Infix::Operator(operator) if is_variable(operator.name) => {
                                self.add(*operator)
                            }
                            _ => {}
                        }
                    }
                }
                UnresolvedType::Parenthesised(inner) => self.visit(inner),
                _ => {}
            },
            _ => {}
        }
    }
}
