//! Applications. The head's type is instantiated along all the arguments, the result is unified
//! with the expected type, and only then are the arguments checked: so a fault is found in the
//! smallest expression that has it.

use crate::extension::Extension;
use crate::known::types as known;
use crate::names::{Name, builtin};
use crate::span::Span;
use crate::syntax::ast::{self, ExprKind};
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Reason, Site, SiteSort};
use crate::typecheck::error::TypeError;
use crate::typed::{EvidenceId, Expr};
use crate::types::{Binder, Shape, Substitution, Type};

#[derive(Clone, Copy)]
enum Argument<'e> {
    Value(&'e ast::Expr),
    Type(&'e ast::Type),
}

/// What the head is applied to in the checked tree.
enum Operand<'e> {
    Evidence(EvidenceId),
    Value(&'e ast::Expr, Expected),
}

/// A head, part of the way along its arguments. What is left of its type is
/// `forall binders. context => rest` under `substitution`, which is applied as late as it can be.
struct Call<'e> {
    name: Option<Name>,
    head_span: Span,
    substitution: Substitution,
    binders: &'static [Binder],
    context: &'static [Type],
    rest: Type,
    checks_kinds: bool,
    operands: Vec<Operand<'e>>,
    values: u32,
}

/// The head of nested applications, and its arguments. `f $ x` counts as `f x`.
fn spine(expr: &ast::Expr) -> (&ast::Expr, Vec<Argument<'_>>) {
    let (mut head, mut reversed) = (expr, Vec::new());
    loop {
        match (&head.kind, &reversed[..]) {
            (ExprKind::Apply(function, arguments), _) => {
                reversed.extend(arguments.iter().rev().map(|argument| match argument {
                    ast::Argument::Value(value) => Argument::Value(value),
                    ast::Argument::Type(ty) => Argument::Type(ty),
                }));
                head = function;
            }
            (&ExprKind::Variable(name), &[.., Argument::Value(_), Argument::Value(function)])
                if name == known::apply() =>
            {
                reversed.pop();
                head = function;
            }
            _ => break,
        }
    }
    reversed.reverse();
    (head, reversed)
}

impl Checker<'_> {
    pub(super) fn check_application(&mut self, expr: &ast::Expr, expected: Expected) -> Expr {
        let (head, arguments) = spine(expr);
        self.check_call(head, &arguments, expr.span, expected)
    }

    pub(super) fn check_left_section(
        &mut self,
        operand: &ast::Expr,
        operator: &ast::Expr,
        span: Span,
        expected: Expected,
    ) -> Expr {
        self.check_call(operator, &[Argument::Value(operand)], span, expected)
    }

    pub(super) fn check_right_section(
        &mut self,
        operator: &ast::Expr,
        operand: &ast::Expr,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let (function, mut call) = self.start_call(operator);
        let left = self.next_parameter(&mut call);
        let operator = self.finish_call(function, &mut call);
        let right = self.next_parameter(&mut call);
        let result = call.substitution.apply(call.rest);
        self.unify(Type::fun(left.ty, result), expected, span);
        if !call.operands.is_empty() {
            self.fail(span, TypeError::ContextInsideSection);
        }
        let operand = Box::new(self.check_polymorphic(operand, right));
        Expr::RightSection { operator: Box::new(operator), operand }
    }

    fn check_call(
        &mut self,
        head: &ast::Expr,
        arguments: &[Argument<'_>],
        span: Span,
        expected: Expected,
    ) -> Expr {
        let (function, mut call) = self.start_call(head);
        for &argument in arguments {
            match argument {
                Argument::Type(written) => self.apply_type(&mut call, written),
                Argument::Value(value) => {
                    let parameter = self.next_parameter(&mut call);
                    call.operands.push(Operand::Value(value, parameter));
                }
            }
        }
        self.instantiate_call(&mut call);
        let result = call.substitution.apply(call.rest);
        let is_deep = self.extensions.has(Extension::DeepSubsumption)
            && self.needs_deep_subsumption(result, expected.ty);
        if is_deep {
            let applied = self.finish_call(function, &mut call).at(span);
            return self.subsume_deeply(applied, result, expected, span);
        }
        self.unify(result, expected, span);
        let applied = self.finish_call(function, &mut call);
        if call.values > 0 { applied.at(span) } else { applied }
    }

    fn start_call<'e>(&mut self, head: &ast::Expr) -> (Expr, Call<'e>) {
        let (name, (function, rest)) = match &head.kind {
            &ExprKind::Variable(name) => {
                (Some(name), (Expr::Var(name), self.variable_type(name, head.span)))
            }
            &ExprKind::Constructor(name) => {
                (Some(name), (Expr::Var(name), self.constructor_type(name, head.span)))
            }
            ExprKind::List(elements) if elements.is_empty() => {
                (None, (Expr::List(Vec::new()), self.constructor_type(builtin::nil(), head.span)))
            }
            ExprKind::Signature(expr, written) => (None, self.check_annotated(expr, written)),
            _ => (None, self.infer(head)),
        };
        let call = Call {
            name,
            head_span: head.span,
            substitution: Substitution::new(),
            binders: &[],
            context: &[],
            rest,
            checks_kinds: false,
            operands: Vec::new(),
            values: 0,
        };
        (function, call)
    }

    fn finish_call(&mut self, function: Expr, call: &mut Call<'_>) -> Expr {
        let mut arguments = Vec::with_capacity(call.operands.len());
        for operand in std::mem::take(&mut call.operands) {
            arguments.push(match operand {
                Operand::Evidence(evidence) => Expr::Evidence(evidence),
                Operand::Value(value, expected) => self.check_polymorphic(value, expected),
            });
        }
        function.apply(arguments)
    }

    /// Wants the context of the quantifier whose binders are used up, and opens the next, if any.
    fn next_quantifier(&mut self, call: &mut Call<'_>) -> bool {
        for &constraint in std::mem::take(&mut call.context) {
            let reason = call.name.map_or(Reason::Instantiation, Reason::Use);
            let evidence = self.want(call.substitution.apply(constraint), call.head_span, reason);
            call.operands.push(Operand::Evidence(evidence));
        }
        call.rest = self.metas.resolve(call.rest);
        let Shape::Forall(binders, context, rest) = call.rest.shape() else { return false };
        call.checks_kinds = !self.is_library && self.needs_kind_checks(call.rest);
        (call.binders, call.context, call.rest) = (binders, context, rest);
        true
    }

    fn guess(&mut self, call: &mut Call<'_>, binder: &Binder) {
        let meta = self.fresh_meta();
        call.substitution.insert(binder.name, meta);
        if call.checks_kinds {
            self.watch_kind(meta, *binder, call.head_span);
        }
    }

    fn instantiate_call(&mut self, call: &mut Call<'_>) {
        loop {
            while let [binder, later @ ..] = call.binders {
                self.guess(call, binder);
                call.binders = later;
            }
            if !self.next_quantifier(call) {
                return;
            }
        }
    }

    fn apply_type(&mut self, call: &mut Call<'_>, written: &ast::Type) {
        loop {
            while let [binder, later @ ..] = call.binders {
                call.binders = later;
                if binder.specified {
                    let argument = self.type_argument(written, binder.kind);
                    return call.substitution.insert(binder.name, argument);
                }
                self.guess(call, binder);
            }
            if !self.next_quantifier(call) {
                break;
            }
        }
        let ty = self.metas.zonk(call.substitution.apply(call.rest));
        if !ty.has_errors() {
            self.fail(written.span, TypeError::UnexpectedTypeArgument { function: call.name, ty });
        }
        call.rest = Type::error();
    }

    pub(super) fn type_argument(&mut self, written: &ast::Type, kind: Type) -> Type {
        let ty = self.annotation(written, kind);
        if ty.has_foralls() {
            self.fail(written.span, TypeError::PolymorphicTypeArgument(ty));
            return Type::error();
        }
        ty
    }

    fn next_parameter(&mut self, call: &mut Call<'_>) -> Expected {
        self.instantiate_call(call);
        call.values += 1;
        let (function, span, position) = (call.name, call.head_span, call.values);
        let (parameter, rest) = match call.rest.shape() {
            Shape::Fun(parameter, rest) => (call.substitution.apply(parameter), rest),
            _ => {
                let ty = self.metas.resolve(call.substitution.apply(call.rest));
                if let Shape::Fun(parameter, rest) = ty.shape() {
                    (parameter, rest)
                } else {
                    let (parameter, rest) = (self.fresh_meta(), self.fresh_meta());
                    let cause = Cause::Application { function, position };
                    self.unify(ty, Expected::new(Type::fun(parameter, rest), cause), span);
                    (parameter, rest)
                }
            }
        };
        call.rest = rest;
        Expected::new(parameter, Cause::Argument { function, span, position })
    }

    fn check_annotated(&mut self, expr: &ast::Expr, written: &ast::Type) -> (Expr, Type) {
        let ty = self.signature(written);
        let (outer, site) =
            (self.implication, Site { sort: SiteSort::Annotation, span: written.span });
        let (givens, body) = self.skolemise(ty, Some(written), site);
        let checked = self.check(expr, Expected::new(body, Cause::Site(site)));
        self.implication = outer;
        (checked.abstracted(givens), ty)
    }

    pub fn variable_type(&mut self, name: Name, span: Span) -> Type {
        if let Some(&ty) = self.variables.get(&name) {
            return ty;
        }
        let error = match self.env.value(name).map(|value| value.ty) {
            Some(Some(ty)) => return *self.variables.entry(name).or_insert(ty),
            Some(None) => TypeError::ExistentialSelector(name),
            None => TypeError::Undeclared(name),
        };
        self.fail(span, error);
        Type::error()
    }

    pub(super) fn constructor_type(&mut self, name: Name, span: Span) -> Type {
        if let Some(&ty) = self.variables.get(&name) {
            return ty;
        }
        let error = match (self.env.constructor(name), self.env.pattern_synonym(name)) {
            (Some(constructor), _) => {
                return *self.variables.entry(name).or_insert(constructor.signature());
            }
            (_, Some(synonym)) if synonym.bidirectional => return synonym.builder_signature(),
            (_, Some(_)) => TypeError::UnidirectionalSynonym(name),
            (None, None) => TypeError::Undeclared(name),
        };
        self.fail(span, error);
        Type::error()
    }
}
