//! Expressions, apart from applications, literals, matches, statements and records.

use crate::known::types as known;
use crate::names::{Name, Namespace, builtin};
use crate::span::Span;
use crate::syntax::ast::{self, ExprKind};
use crate::typecheck::checker::{Checker, Hole};
use crate::typecheck::constraint::{Cause, Expected, Reason, Site};
use crate::typed::Expr;
use crate::types::{Shape, Type};

impl Checker<'_> {
    pub fn check_expr(&mut self, expr: &ast::Expr, ty: Type) -> Expr {
        self.check_polymorphic(expr, Expected::plain(ty))
    }

    /// Checks against a type that may start with a quantifier.
    pub(super) fn check_polymorphic(&mut self, expr: &ast::Expr, expected: Expected) -> Expr {
        let expected = expected.part(self.metas.resolve(expected.ty));
        let Shape::Forall(..) = expected.ty.shape() else { return self.check(expr, expected) };
        let outer = self.implication;
        let (givens, ty) = self.skolemise(expected.ty, None, Site::expectation(expr.span));
        let checked = self.check(expr, expected.part(ty));
        self.implication = outer;
        checked.abstracted(givens)
    }

    /// The type found has no quantifier at the top.
    pub(super) fn infer(&mut self, expr: &ast::Expr) -> (Expr, Type) {
        let hole = self.fresh_hole();
        let checked = self.check(expr, Expected::plain(hole));
        (checked, self.close_hole(hole))
    }

    /// Resolves the type, and makes it an ordinary meta if it is a hole. See Note [Holes].
    pub(super) fn close_hole(&mut self, ty: Type) -> Type {
        let ty = self.metas.resolve(ty);
        if let Shape::Meta(meta) = ty.shape() {
            self.metas.restrict(meta, u32::MAX, false);
        }
        ty
    }

    /// Checks against a type that has no quantifier at the top.
    pub(super) fn check(&mut self, expr: &ast::Expr, expected: Expected) -> Expr {
        let span = expr.span;
        match &expr.kind {
            ExprKind::Variable(_)
            | ExprKind::Constructor(_)
            | ExprKind::Apply(..)
            | ExprKind::Signature(..) => self.check_application(expr, expected),
            ExprKind::LeftSection { operand, operator } => {
                self.check_left_section(operand, operator, span, expected)
            }
            ExprKind::RightSection { operator, operand } => {
                self.check_right_section(operator, operand, span, expected)
            }
            ExprKind::Literal(literal) => self.check_literal(literal, span, expected),
            ExprKind::Negate(operand) => {
                let operand = self.check(operand, expected);
                self.negate(operand, expected.ty, span)
            }
            ExprKind::Hole(name) => {
                self.holes.push(Hole { name: *name, ty: expected.ty, span });
                Expr::Var(builtin::unit())
            }
            ExprKind::Unbound => {
                self.has_unbound_names = true;
                self.unify(Type::error(), expected, span);
                Expr::Var(builtin::unit())
            }
            ExprKind::Lambda(patterns, body) => self.check_lambda(patterns, body, span, expected),
            ExprKind::LambdaCase(clauses) => self.check_lambda_case(clauses, span, expected),
            ExprKind::Case(scrutinee, clauses) => {
                self.check_case(scrutinee, clauses, span, expected)
            }
            ExprKind::Let(bindings, body) => {
                let bindings = self.check_local_bindings(bindings);
                Expr::Let(bindings, Box::new(self.check(body, expected)))
            }
            ExprKind::If(condition, then, otherwise) => {
                let condition = self.check_condition(condition);
                let later = self.for_siblings(expected, "branch", then.span);
                let then = self.check(then, expected);
                Expr::If(Box::new([condition, then, self.check(otherwise, later)]))
            }
            ExprKind::MultiWayIf(alternatives) => {
                Expr::MultiIf(self.check_alternatives(alternatives, expected), span)
            }
            ExprKind::Do(statements, last) => self.check_do(statements, last, span, expected),
            ExprKind::Comprehension(result, branches) => {
                self.check_comprehension(result, branches, span, expected)
            }
            ExprKind::Tuple(components) => {
                let types = self.tuple_components(components.len(), span, expected);
                let pairs = components.iter().zip(types);
                Expr::Tuple(pairs.map(|(it, ty)| self.check(it, expected.part(ty))).collect())
            }
            ExprKind::TupleSection(slots) => self.check_tuple_section(slots, span, expected),
            ExprKind::List(elements) => self.check_list(elements, span, expected),
            ExprKind::Sequence { from, then, to } => {
                self.check_sequence(from, then.as_deref(), to.as_deref(), span, expected)
            }
            ExprKind::Construct(record) => self.check_construction(record, span, expected),
            ExprKind::Update(record, fields) => self.check_update(record, fields, span, expected),
            ExprKind::GetField(record, label) => self.check_get_field(record, *label, expected),
            ExprKind::Projection(labels) => self.check_projection(labels, span, expected),
            ExprKind::Unresolved(_) => unreachable!("the renamer resolves every expression"),
        }
    }

    pub(super) fn check_condition(&mut self, condition: &ast::Expr) -> Expr {
        self.check(condition, Expected::new(Type::constant(known::bool_type()), Cause::Condition))
    }

    /// The expectation for those after the `first` of several things of one type. If the context
    /// does not know that type, the first decides it, and a mismatch should point there.
    pub(super) fn for_siblings(
        &mut self,
        of: Expected,
        noun: &'static str,
        first: Span,
    ) -> Expected {
        match self.metas.resolve(of.ty).shape() {
            Shape::Meta(_) => Expected::new(of.ty, Cause::Sibling { noun, span: first }),
            _ => of,
        }
    }

    /// The arguments of the expected type, which must be `constructor` applied to `count` types.
    pub(super) fn arguments_of(
        &mut self,
        constructor: Name,
        count: usize,
        span: Span,
        expected: Expected,
    ) -> Vec<Type> {
        if let Shape::Con(name, arguments) = self.metas.resolve(expected.ty).shape()
            && name == constructor
            && arguments.len() == count
        {
            return arguments.to_vec();
        }
        let arguments: Vec<Type> = (0..count).map(|_| self.fresh_meta()).collect();
        self.unify(Type::con(constructor, &arguments), expected, span);
        arguments
    }

    pub(super) fn tuple_components(&mut self, size: usize, span: Span, of: Expected) -> Vec<Type> {
        self.arguments_of(builtin::tuple(Namespace::Type, size), size, span, of)
    }

    pub(super) fn list_element(&mut self, span: Span, list: Expected) -> Expected {
        list.part(self.arguments_of(builtin::list_type(), 1, span, list)[0])
    }

    fn check_list(&mut self, elements: &[ast::Expr], span: Span, expected: Expected) -> Expr {
        let element = self.list_element(span, expected);
        let Some((first, rest)) = elements.split_first() else { return Expr::List(Vec::new()) };
        let later = self.for_siblings(element, "element", first.span);
        let mut checked = vec![self.check(first, element)];
        checked.extend(rest.iter().map(|it| self.check(it, later)));
        Expr::List(checked)
    }

    fn check_tuple_section(
        &mut self,
        slots: &[Option<ast::Expr>],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let types: Vec<Type> = slots.iter().map(|_| self.fresh_meta()).collect();
        let missing = slots.iter().zip(&types).filter(|(slot, _)| slot.is_none());
        let parameters: Vec<Type> = missing.map(|(_, &ty)| ty).collect();
        self.unify(Type::funs(&parameters, Type::tuple(&types)), expected, span);
        let check = |(slot, ty): (&Option<ast::Expr>, Type)| {
            slot.as_ref().map(|component| self.check(component, expected.part(ty)))
        };
        Expr::TupleSection(slots.iter().zip(types).map(check).collect())
    }

    fn check_sequence(
        &mut self,
        from: &ast::Expr,
        then: Option<&ast::Expr>,
        to: Option<&ast::Expr>,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let method = match (then, to) {
            (None, None) => known::enum_from(),
            (Some(_), None) => known::enum_from_then(),
            (None, Some(_)) => known::enum_from_to(),
            (Some(_), Some(_)) => known::enum_from_then_to(),
        };
        let element = self.list_element(span, expected);
        let later = self.for_siblings(element, "element", from.span);
        let evidence = self.want_class(known::enum_class(), element.ty, span, Reason::Sequence);
        let mut arguments = vec![Expr::Evidence(evidence), self.check(from, element)];
        arguments.extend(then.into_iter().chain(to).map(|bound| self.check(bound, later)));
        Expr::Var(method).apply(arguments).at(span)
    }

    /// Converts a signature, quantifying its free variables.
    pub(super) fn signature(&mut self, written: &ast::Type) -> Type {
        let converted = self.kinds.signature(&self.env, &self.scope, written);
        let ty = self.or_error(converted);
        if self.check_ambiguity(ty, written.span) { ty } else { Type::error() }
    }

    /// Converts a type whose variables are all in scope, and in which `_` stands for any type.
    pub fn annotation(&mut self, written: &ast::Type, kind: Type) -> Type {
        let (level, metas) = (self.level(), &mut self.metas);
        let wildcard = &mut || metas.fresh(level, false);
        let converted = self.kinds.annotation(&self.env, &self.scope, written, kind, wildcard);
        self.or_error(converted)
    }
}
