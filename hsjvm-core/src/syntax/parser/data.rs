//! The actions that build `data` and `newtype` declarations.

use super::Builder;
use super::declaration::{Decl, DeclKind, Flavour};
use super::types::*;
use crate::extension::Extension;
use crate::names::{Name, Namespace};
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::token::{Kind, Token};

impl Builder<'_> {
    pub(super) fn data(
        &mut self,
        keyword: Token,
        flavour: Flavour,
        lhs: Type,
        mut constructors: Vec<Constructor>,
        deriving: Vec<Vec<Deriving>>,
    ) -> Decl {
        let span = keyword.span.to(constructors.last().map_or(lhs.span, |last| last.span));
        if deriving.len() > 1 {
            self.require(Extension::DerivingStrategies, "a second deriving clause", span);
        }
        let is_newtype = keyword.kind == Kind::Newtype;
        if is_newtype {
            self.check_newtype(keyword, &mut constructors);
        }
        let data =
            Data { is_newtype, constructors, deriving: deriving.into_iter().flatten().collect() };
        Decl::new(DeclKind::Data { flavour, lhs, data }, span)
    }

    fn check_newtype(&mut self, keyword: Token, constructors: &mut [Constructor]) {
        let [constructor] = constructors else {
            return self
                .report(keyword.span, Fault::NewtypeShape("must have exactly one constructor"));
        };
        let is_existential = constructor.result.is_none() && !constructor.variables.is_empty();
        let rule = match &mut constructor.fields[..] {
            [_] if is_existential => "cannot have existential type variables",
            [_] if !constructor.context.is_empty() => "cannot have a context on its constructor",
            [field] if !field.strict || self.extensions.has(Extension::StrictData) => {
                return field.strict = false;
            }
            [_] => "cannot have a strict field",
            _ => "must have exactly one field",
        };
        self.report(constructor.span, Fault::NewtypeShape(rule));
    }

    pub(super) fn constructors(&mut self, written: Vec<Type>) -> Vec<Constructor> {
        written.into_iter().map(|ty| self.constructor(ty)).collect()
    }

    /// `forall a. context => C t t`, `t :+ t` or `C { x :: t }`, read as a type.
    fn constructor(&mut self, ty: Type) -> Constructor {
        let span = ty.span;
        let (variables, ty) = split_forall(ty);
        let (context, ty) = split_context(ty);
        if (!variables.is_empty() || !context.is_empty()) && !self.extensions.has(Extension::GADTs)
        {
            self.require(Extension::ExistentialQuantification, "an existential constructor", span);
        }
        let (head, arguments, infix) = split_application(ty);
        let name = match head.kind {
            TypeKind::Constructor(name) if name.is_constructor() && name.module().is_none() => {
                let name = Name::new(Namespace::Value, name.origin(), name.text());
                self.binder(Ident::new(name, head.span))
            }
            _ => self.expected_name("a constructor and the types of its fields", head.span),
        };
        let (fields, mut syntax) = self.fields(arguments);
        if infix {
            syntax = ConstructorSyntax::Infix;
        }
        let (result, fixity) = (None, Fixity::DEFAULT);
        Constructor { name, variables, context, fields, syntax, result, fixity, span }
    }

    pub(super) fn gadt_constructors(&mut self, names: Vec<Expr>, ty: Type) -> Vec<Constructor> {
        let end = ty.span;
        self.require(Extension::GADTSyntax, "a constructor with a signature", names[0].span);
        let (variables, ty) = split_forall(ty);
        let (context, mut result) = split_context(ty);
        let mut arguments = Vec::new();
        while let TypeKind::Function(argument, rest) = result.kind {
            arguments.push(*argument);
            result = *rest;
        }
        let (fields, syntax) = self.fields(arguments);
        let constructor = |name| {
            let name = self.constructor_name(name);
            Constructor {
                name: self.binder(name),
                variables: variables.clone(),
                context: context.clone(),
                fields: fields.clone(),
                syntax,
                result: Some(result.clone()),
                fixity: Fixity::DEFAULT,
                span: name.span.to(end),
            }
        };
        names.into_iter().map(constructor).collect()
    }

    fn fields(&mut self, mut arguments: Vec<Type>) -> (Vec<Field>, ConstructorSyntax) {
        if let [Type { kind: TypeKind::Unresolved(only), .. }] = &mut arguments[..]
            && let UnresolvedType::Record(declared) = &mut **only
        {
            let mut fields = Vec::new();
            for (names, ty) in std::mem::take(declared) {
                let field = self.field_of_type(ty);
                fields.extend(
                    names.iter().map(|&n| Field { name: Some(self.binder(n)), ..field.clone() }),
                );
            }
            return (fields, ConstructorSyntax::Record);
        }
        (
            arguments.into_iter().map(|ty| self.field_of_type(ty)).collect(),
            ConstructorSyntax::Prefix,
        )
    }

    fn field_of_type(&mut self, ty: Type) -> Field {
        let by_default = self.extensions.has(Extension::StrictData);
        let (ty, strict) = match ty.kind {
            TypeKind::Unresolved(inner) => match *inner {
                UnresolvedType::Strict(inner) => (inner, true),
                UnresolvedType::Lazy(inner) => {
                    self.require(Extension::StrictData, "a field marked with `~`", ty.span);
                    (inner, false)
                }
                other => (unresolved(other, ty.span), by_default),
            },
            _ => (ty, by_default),
        };
        Field { name: None, ty, strict }
    }

    pub(super) fn deriving(&self, strategy: Option<Strategy>, classes: Type) -> Vec<Deriving> {
        let deriving =
            |class| Deriving { strategy: strategy.clone(), variables: Vec::new(), class };
        split_commas(classes).into_iter().map(deriving).collect()
    }

    pub(super) fn strategy(&mut self, keyword: Token, strategy: Strategy) -> Strategy {
        let extension = match strategy {
            Strategy::Via(_) => Extension::DerivingVia,
            _ => Extension::DerivingStrategies,
        };
        self.require(extension, "this deriving strategy", keyword.span);
        strategy
    }
}
