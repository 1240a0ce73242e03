//! Declarations as the grammar reads them, and the actions for those of types and classes.

use super::Builder;
use super::types::*;
use crate::extension::Extension;
use crate::names::{Name, Namespace};
use crate::span::Span;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;
use crate::syntax::token::Token;

/// The items of a block.
pub struct Parts<T> {
    pub items: Vec<T>,
    pub span: Span,
}

/// A declaration whose meaning may still depend on the block that it stands in.
pub struct Decl {
    pub kind: Box<DeclKind>,
    pub span: Span,
}

pub enum DeclKind {
    Clause(Ident, Clause),
    Pattern(Pattern, Rhs),
    Synonym(Ident, PatternSynonym),
    Annotations(Vec<Annotation>),
    Type { flavour: Flavour, lhs: Type, rhs: Option<Type>, equations: Option<Vec<Equation>> },
    Data { flavour: Flavour, lhs: Type, data: Data },
    Class(Head, Class),
    Instance(Instance),
    Deriving(StandaloneDeriving),
    Roles(RoleAnnotation),
    Defaults(Defaults),
    Foreign(Foreign),
    Complete(Complete),
    Fused(Fused),
    Minimal(Minimal),
}

/// The word after `type` or `data`.
#[derive(Clone, Copy, PartialEq)]
pub enum Flavour {
    Plain,
    Family,
    Instance,
}

impl Decl {
    pub fn new(kind: DeclKind, span: Span) -> Decl {
        Decl { kind: Box::new(kind), span }
    }
}

impl Builder<'_> {
    pub(super) fn type_declaration(
        &self,
        keyword: Token,
        flavour: Flavour,
        lhs: Type,
        rhs: Option<Type>,
        equations: Option<Parts<Equation>>,
    ) -> Decl {
        let span = keyword.span.to(rhs.as_ref().unwrap_or(&lhs).span);
        let equations = equations.map(|block| block.items);
        Decl::new(DeclKind::Type { flavour, lhs, rhs, equations }, span)
    }

    pub(super) fn equation(&self, lhs: Type, rhs: Type) -> Equation {
        let span = lhs.span.to(rhs.span);
        let (variables, ty) = split_forall(lhs);
        Equation { lhs: FamilyApplication { variables, ty }, rhs, span }
    }

    /// `T a (b :: k) :: kind` or `a :+ b`, read as a type.
    pub(super) fn head(&mut self, ty: Type) -> Head {
        let (ty, result_kind) = split_kind(ty);
        let (head, arguments, infix) = split_application(ty);
        let name = match head.kind {
            TypeKind::Constructor(name)
                if name.namespace() == Namespace::Type
                    && name.module().is_none()
                    && (name.is_constructor() || name.is_operator()) =>
            {
                self.binder(Ident::new(name, head.span))
            }
            _ => self.expected_name("a name that starts with a capital letter", head.span),
        };
        if infix || name.name.is_operator() {
            self.require(Extension::TypeOperators, "a type operator", name.span);
        }
        let parameters = arguments.into_iter().map(|argument| self.parameter(argument)).collect();
        Head { name, implicit: Vec::new(), parameters, result_kind, signature: None }
    }

    fn parameter(&mut self, ty: Type) -> TypeBinder {
        let (variable, kind) = split_kind(without_parentheses(ty));
        let name = match variable.kind {
            TypeKind::Variable(name) => self.binder(Ident::new(name, variable.span)),
            _ => self.expected_name("a type variable", variable.span),
        };
        TypeBinder { name, kind, origin: Origin::Written }
    }

    pub(super) fn roles(&mut self, keyword: Token, phrase: TypePhrase) -> Decl {
        let ty = self.type_phrase(phrase);
        let span = keyword.span.to(ty.span);
        self.require(Extension::RoleAnnotations, "a role annotation", span);
        let (head, words, _) = split_application(ty);
        let name = self.head(head).name;
        let roles = words.into_iter().map(|word| match word.kind {
            TypeKind::Variable(role) if role.as_str() == "nominal" => Some(Role::Nominal),
            TypeKind::Variable(role) if role.as_str() == "phantom" => Some(Role::Phantom),
            TypeKind::Variable(role) if role.as_str() == "representational" => {
                Some(Role::Representational)
            }
            TypeKind::Wildcard => None,
            _ => {
                let fault = Fault::Expected("`nominal`, `representational`, `phantom` or `_`");
                self.report(word.span, fault);
                None
            }
        });
        Decl::new(DeclKind::Roles(RoleAnnotation { name, roles: roles.collect(), span }), span)
    }

    pub(super) fn class(
        &mut self,
        keyword: Token,
        head: Type,
        dependencies: Option<Vec<FunctionalDependency>>,
        body: Option<Parts<Decl>>,
    ) -> Decl {
        let span = keyword.span.to(head.span);
        let (superclasses, head) = split_context(head);
        let head = self.head(head);
        if head.parameters.len() != 1 {
            let what = "a class without exactly one parameter";
            self.require(Extension::MultiParamTypeClasses, what, span);
        }
        if dependencies.is_some() {
            self.require(Extension::FunctionalDependencies, "a functional dependency", span);
        }
        let dependencies = dependencies.unwrap_or_default();
        let body = self.class_body(body.map_or(Vec::new(), |block| block.items));
        Decl::new(DeclKind::Class(head, Class { superclasses, dependencies, ..body }), span)
    }

    pub(super) fn instance_head(&self, pragma: Option<Token>, ty: Type) -> Box<InstanceHead> {
        let overlap = match pragma.map(|pragma| self.ident(pragma).name.as_str()) {
            Some("OVERLAPPING") => Some(Overlap::Overlapping),
            Some("OVERLAPPABLE") => Some(Overlap::Overlappable),
            Some("OVERLAPS") => Some(Overlap::Overlaps),
            Some(_) => Some(Overlap::Incoherent),
            None if self.extensions.has(Extension::IncoherentInstances) => {
                Some(Overlap::Incoherent)
            }
            None => {
                self.extensions.has(Extension::OverlappingInstances).then_some(Overlap::Overlaps)
            }
        };
        let (variables, ty) = split_forall(ty);
        let (context, ty) = split_context(ty);
        Box::new(InstanceHead { overlap, variables, context, ty })
    }

    pub(super) fn instance(
        &mut self,
        keyword: Token,
        head: InstanceHead,
        body: Option<Parts<Decl>>,
    ) -> Decl {
        let span = keyword.span.to(head.ty.span);
        let body = body.map_or(Vec::new(), |block| block.items);
        Decl::new(DeclKind::Instance(self.instance_body(head, body, span)), span)
    }

    pub(super) fn standalone_deriving(
        &mut self,
        keyword: Token,
        strategy: Option<Strategy>,
        head: InstanceHead,
    ) -> Decl {
        let span = keyword.span.to(head.ty.span);
        self.require(Extension::StandaloneDeriving, "a deriving declaration", span);
        Decl::new(DeclKind::Deriving(StandaloneDeriving { strategy, head, span }), span)
    }

    /// `default (t, t)`, or `default f, g :: t` with the names read as types.
    pub(super) fn default(
        &mut self,
        keyword: Token,
        mut subjects: Vec<Type>,
        ty: Option<Type>,
    ) -> Decl {
        let span = keyword.span.to(ty.as_ref().unwrap_or(&subjects[0]).span);
        let Some(ty) = ty else {
            if let Some(second) = subjects.get(1) {
                self.report(second.span, Fault::Expected("one list of types in parentheses"));
            }
            let types = split_commas(subjects.remove(0));
            return Decl::new(DeclKind::Defaults(Defaults { types, span }), span);
        };
        self.require(Extension::DefaultSignatures, "a default signature", span);
        let names = subjects.into_iter().map(|subject| match subject.kind {
            TypeKind::Variable(name) | TypeKind::Constructor(name) if !name.is_constructor() => {
                Ident::new(Name::new(Namespace::Value, name.origin(), name.text()), subject.span)
            }
            _ => self.expected_name("the name of a method", subject.span),
        });
        let signature = Annotation::DefaultSignature(names.collect(), ty);
        Decl::new(DeclKind::Annotations(vec![signature]), span)
    }
}
