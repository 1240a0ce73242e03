//! The actions that build types, and the means to take them apart again.

use super::expression::phrase_span;
use super::{Builder, pushed};
use crate::extension::Extension;
use crate::names::{Name, Namespace, Symbol, builtin};
use crate::span::Span;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::qualifier;
use crate::syntax::token::{Kind, Token};

/// Operands and operators, as written. It ends in an operand.
pub type TypePhrase = Vec<Infix<Type>>;

pub fn type_name(qualifier: Option<Symbol>, text: Symbol) -> Name {
    Name::source(Namespace::Type, qualifier, text)
}

pub fn unresolved(ty: UnresolvedType, span: Span) -> Type {
    Type::new(TypeKind::Unresolved(Box::new(ty)), span)
}

pub fn without_parentheses(ty: Type) -> Type {
    match ty.kind {
        TypeKind::Unresolved(inner) => match *inner {
            UnresolvedType::Parenthesised(inner) => without_parentheses(inner),
            other => unresolved(other, ty.span),
        },
        _ => ty,
    }
}

/// `(A, B)`, `(A)` or `A`.
pub fn split_commas(ty: Type) -> Vec<Type> {
    match without_parentheses(ty) {
        Type { kind: TypeKind::Tuple(components), .. } => components,
        single => vec![single],
    }
}

pub fn split_forall(ty: Type) -> (Vec<TypeBinder>, Type) {
    match ty.kind {
        TypeKind::Forall(variables, body) => (variables, *body),
        _ => (Vec::new(), ty),
    }
}

pub fn split_context(mut ty: Type) -> (Vec<Type>, Type) {
    let mut context = Vec::new();
    while let TypeKind::Qualified(constraints, body) = ty.kind {
        context.extend(constraints);
        ty = *body;
    }
    (context, ty)
}

pub fn split_kind(ty: Type) -> (Type, Option<Type>) {
    match ty.kind {
        TypeKind::Kinded(ty, kind) => (*ty, Some(*kind)),
        _ => (ty, None),
    }
}

/// The head and arguments of `T a b`, `a :+ b` or `(a :+ b) c`, and whether it is infix.
pub fn split_application(mut ty: Type) -> (Type, Vec<Type>, bool) {
    let mut arguments = Vec::new();
    let mut infix = false;
    loop {
        let span = ty.span;
        match without_parentheses(ty).kind {
            TypeKind::Apply(function, argument) => {
                arguments.push(*argument);
                ty = *function;
            }
            TypeKind::Unresolved(inner) => match *inner {
                UnresolvedType::Infix(phrase) => match <[_; 3]>::try_from(phrase) {
                    Ok([Infix::Operand(left), Infix::Operator(op), Infix::Operand(right)]) => {
                        arguments.extend([right, left]);
                        ty = Type::new(TypeKind::Constructor(op.name), op.span);
                        infix = true;
                    }
                    _ => break ty = Type::new(TypeKind::Wildcard, span),
                },
                other => break ty = unresolved(other, span),
            },
            kind => break ty = Type::new(kind, span),
        }
    }
    arguments.reverse();
    (ty, arguments, infix)
}

impl Builder<'_> {
    pub(super) fn type_ident(&self, token: Token) -> Ident {
        let Ident { name, span } = self.ident(token);
        Ident { name: type_name(qualifier(name), name.text()), span }
    }

    pub(super) fn type_name(&self, token: Token) -> Type {
        let kind = match token.kind {
            Kind::Star => TypeKind::Constructor(builtin::type_kind()),
            Kind::ConId => TypeKind::Constructor(self.type_ident(token).name),
            _ => TypeKind::Variable(self.type_ident(token).name),
        };
        Type::new(kind, token.span)
    }

    /// Among type operators, a name in the value namespace is a promoted constructor.
    pub(super) fn promoted_operator(&mut self, tick: Token, operator: Token) -> Ident {
        self.require(Extension::DataKinds, "a promoted constructor", tick.span);
        Ident { span: tick.span.to(operator.span), ..self.ident(operator) }
    }

    pub(super) fn type_literal(&mut self, token: Token) -> Type {
        let kind = match self.literals[token.literal as usize].clone() {
            Literal::Integer(value) => TypeKind::Natural(value),
            Literal::String(text) => TypeKind::Symbol(text),
            _ => {
                self.report(token.span, Fault::Misplaced("this literal", "in a type"));
                TypeKind::Wildcard
            }
        };
        self.require(Extension::DataKinds, "a literal in a type", token.span);
        Type::new(kind, token.span)
    }

    pub(super) fn type_phrase(&self, mut phrase: TypePhrase) -> Type {
        match phrase.pop() {
            Some(Infix::Operand(only)) if phrase.is_empty() => only,
            last => {
                phrase.extend(last);
                let span = phrase_span(&phrase, |operand| operand.span);
                unresolved(UnresolvedType::Infix(phrase), span)
            }
        }
    }

    /// Applies the last operand of `phrase`.
    pub(super) fn apply_type(
        &self,
        mut phrase: TypePhrase,
        argument: Type,
        apply: fn(Box<Type>, Box<Type>) -> TypeKind,
    ) -> TypePhrase {
        let Some(Infix::Operand(function)) = phrase.pop() else {
            unreachable!("a type phrase ends in an operand")
        };
        let span = function.span.to(argument.span);
        pushed(phrase, Infix::Operand(Type::new(apply(function.into(), argument.into()), span)))
    }

    pub(super) fn function_type(&self, parameter: TypePhrase, result: Type) -> Type {
        let parameter = self.type_phrase(parameter);
        let span = parameter.span.to(result.span);
        Type::new(TypeKind::Function(Box::new(parameter), Box::new(result)), span)
    }

    pub(super) fn qualified_type(&self, context: TypePhrase, body: Type) -> Type {
        let context = self.type_phrase(context);
        let span = context.span.to(body.span);
        Type::new(TypeKind::Qualified(split_commas(context), Box::new(body)), span)
    }

    pub(super) fn forall(&mut self, keyword: Token, binders: Vec<TypeBinder>, body: Type) -> Type {
        self.require(Extension::ExplicitForAll, "`forall`", keyword.span);
        let span = keyword.span.to(body.span);
        Type::new(TypeKind::Forall(binders, Box::new(body)), span)
    }

    pub(super) fn kinded(&mut self, ty: Type, kind: Type) -> Type {
        if !self.extensions.has(Extension::StandaloneKindSignatures) {
            self.require(Extension::KindSignatures, "a kind signature", kind.span);
        }
        let span = ty.span.to(kind.span);
        Type::new(TypeKind::Kinded(Box::new(ty), Box::new(kind)), span)
    }

    /// `()`, `(t)`, `(t, t)` or `(,)`.
    pub(super) fn parenthesised_type(
        &mut self,
        open: Token,
        slots: Vec<Option<Type>>,
        close: Token,
    ) -> Type {
        let (size, span) = (slots.len(), open.span.to(close.span));
        let mut components: Vec<Type> = slots.into_iter().flatten().collect();
        let kind = match (size, components.len()) {
            (1, 1) => return unresolved(UnresolvedType::Parenthesised(components.remove(0)), span),
            (2.., 0) => TypeKind::Constructor(builtin::tuple(Namespace::Type, size)),
            (_, present) => {
                if 0 < present && present < size {
                    self.report(span, Fault::Expected("a type on each side of every comma"));
                }
                TypeKind::Tuple(components)
            }
        };
        Type::new(kind, span)
    }

    pub(super) fn operator_type(&self, open: Token, operator: Ident, close: Token) -> Type {
        let kind = match operator.name.namespace() {
            Namespace::Type => TypeKind::Constructor(operator.name),
            Namespace::Value => TypeKind::Promoted(operator.name),
        };
        Type::new(kind, open.span.to(close.span))
    }

    pub(super) fn arrow_type(&self, open: Token, _arrow: Token, close: Token) -> Type {
        Type::new(TypeKind::Constructor(builtin::function_type()), open.span.to(close.span))
    }

    pub(super) fn list_type(
        &mut self,
        open: Token,
        inside: Option<Vec<Type>>,
        close: Token,
    ) -> Type {
        let span = open.span.to(close.span);
        let kind = match inside {
            None => TypeKind::Constructor(builtin::list_type()),
            Some(mut elements) if elements.len() == 1 => TypeKind::List(elements.remove(0).into()),
            Some(elements) => {
                self.require(Extension::DataKinds, "a list of types", span);
                TypeKind::PromotedList(elements)
            }
        };
        Type::new(kind, span)
    }

    pub(super) fn record_type(
        &self,
        open: Token,
        fields: Option<Vec<(Vec<Ident>, Type)>>,
        close: Token,
    ) -> Type {
        unresolved(UnresolvedType::Record(fields.unwrap_or_default()), open.span.to(close.span))
    }

    pub(super) fn promoted(&mut self, tick: Token, ty: Type) -> Type {
        let span = tick.span.to(ty.span);
        self.require(Extension::DataKinds, "a promoted constructor", span);
        let kind = match ty.kind {
            TypeKind::Constructor(name) if name == builtin::list_type() => {
                TypeKind::PromotedList(Vec::new())
            }
            TypeKind::Constructor(name) if name != builtin::function_type() => {
                TypeKind::Promoted(Name::new(Namespace::Value, name.origin(), name.text()))
            }
            TypeKind::List(element) => TypeKind::PromotedList(vec![*element]),
            TypeKind::Tuple(components) if components.is_empty() => {
                TypeKind::Promoted(builtin::unit())
            }
            TypeKind::Tuple(components) => TypeKind::PromotedTuple(components),
            list @ TypeKind::PromotedList(_) => list,
            other => {
                self.report(ty.span, Fault::Expected("a constructor, list or tuple after `'`"));
                other
            }
        };
        Type::new(kind, span)
    }

    pub(super) fn marked_type(
        &self,
        mark: Token,
        ty: Type,
        node: fn(Type) -> UnresolvedType,
    ) -> Type {
        let span = mark.span.to(ty.span);
        unresolved(node(ty), span)
    }
}
