//! Turns what was read as an expression into the pattern that it spells.

use super::Builder;
use super::expression::{Phrase, phrase_span};
use crate::extension::Extension;
use crate::names::builtin;
use crate::span::Span;
use crate::symbol;
use crate::syntax::ast::*;
use crate::syntax::error::Fault;

impl Builder<'_> {
    pub(super) fn patterns(&mut self, exprs: Vec<Expr>) -> Vec<Pattern> {
        exprs.into_iter().map(|expr| self.pattern(expr)).collect()
    }

    pub(super) fn pattern(&mut self, Expr { kind, span }: Expr) -> Pattern {
        let kind = match kind {
            ExprKind::Hole(text) if text == symbol!("_") => PatternKind::Wildcard,
            ExprKind::Variable(name) => PatternKind::Variable(self.binder(Ident { name, span })),
            ExprKind::Constructor(name) => return Pattern::constructor(name, Vec::new(), span),
            ExprKind::Literal(literal) => PatternKind::Literal(literal),
            ExprKind::Apply(function, arguments) => {
                self.applied_pattern(*function, arguments, span)
            }
            ExprKind::Tuple(components) => PatternKind::Tuple(self.patterns(components)),
            ExprKind::List(elements) => PatternKind::List(self.patterns(elements)),
            ExprKind::Construct(record) => {
                let Record { constructor, fields, wildcard } = *record;
                let fields = fields
                    .into_iter()
                    .map(|FieldValue { field, value }| FieldValue {
                        field,
                        value: self.pattern(value),
                    })
                    .collect();
                PatternKind::Record(Box::new(Record { constructor, fields, wildcard }))
            }
            ExprKind::Signature(inner, ty) => {
                self.require(Extension::ScopedTypeVariables, "a signature in a pattern", ty.span);
                let ty = Box::new(PatternType { binds: Vec::new(), ty: *ty });
                PatternKind::Signature(self.boxed_pattern(*inner), ty)
            }
            ExprKind::Unresolved(unresolved) => match *unresolved {
                UnresolvedExpr::Infix(phrase) => return self.infix_pattern(phrase),
                UnresolvedExpr::Parenthesised(inner) => self.pattern(inner).kind,
                UnresolvedExpr::As(name, inner) => {
                    PatternKind::As(self.binder(name), self.boxed_pattern(inner))
                }
                UnresolvedExpr::Lazy(inner) => PatternKind::Lazy(self.boxed_pattern(inner)),
                UnresolvedExpr::Bang(inner) => {
                    self.require(Extension::BangPatterns, "a bang pattern", span);
                    PatternKind::Bang(self.boxed_pattern(inner))
                }
                UnresolvedExpr::View(function, inner) => {
                    self.require(Extension::ViewPatterns, "a view pattern", span);
                    PatternKind::View(Box::new(function), self.boxed_pattern(inner))
                }
            },
            _ => self.not_a_pattern(span, "this is an expression, not a pattern", span),
        };
        Pattern { kind, span }
    }

    /// Blames the missing extension if `head` is the word `pattern`. Its error takes the place of
    /// any other at that word.
    pub(super) fn suspect_pattern_keyword(&mut self, head: &Expr) {
        if matches!(head.kind, ExprKind::Variable(name) if name.as_str() == "pattern") {
            self.require(Extension::PatternSynonyms, "a pattern synonym", head.span);
        }
    }

    fn boxed_pattern(&mut self, expr: Expr) -> Box<Pattern> {
        Box::new(self.pattern(expr))
    }

    fn not_a_pattern(&mut self, part: Span, problem: &'static str, whole: Span) -> PatternKind {
        self.report(part, Fault::NotAPattern { problem, whole });
        PatternKind::Wildcard
    }

    fn applied_pattern(&mut self, function: Expr, given: Vec<Argument>, span: Span) -> PatternKind {
        let ExprKind::Constructor(name) = function.kind else {
            self.suspect_pattern_keyword(&function);
            return self.not_a_pattern(function.span, "only a constructor takes arguments", span);
        };
        let (mut types, mut arguments) = (Vec::new(), Vec::new());
        for argument in given {
            match argument {
                Argument::Type(ty) if arguments.is_empty() => {
                    types.push(PatternType { binds: Vec::new(), ty });
                }
                argument => arguments.push(self.argument_pattern(argument)),
            }
        }
        PatternKind::Constructor { constructor: Ident::new(name, function.span), types, arguments }
    }

    pub(super) fn argument_pattern(&mut self, argument: Argument) -> Pattern {
        match argument {
            Argument::Value(value) => self.pattern(value),
            Argument::Type(Type { span, .. }) => {
                let problem = "a type argument must directly follow a constructor";
                Pattern::new(self.not_a_pattern(span, problem, span), span)
            }
        }
    }

    pub(super) fn infix_pattern(&mut self, phrase: Phrase) -> Pattern {
        let span = phrase_span(&phrase, |operand| operand.span);
        if let Some(pattern) = self.successor_pattern(&phrase, span) {
            return pattern;
        }
        let mut elements = Vec::with_capacity(phrase.len());
        let mut minus = None;
        for element in phrase {
            match (element, minus.take()) {
                (Infix::Operand(operand), None) => {
                    elements.push(Infix::Operand(self.pattern(operand)))
                }
                (Infix::Operand(operand), Some(minus)) => {
                    elements.push(Infix::Operand(self.negative_literal(minus, operand)));
                }
                (Infix::Negate(span), None) => minus = Some(span),
                (Infix::Negate(span), Some(_)) => self.report(span, Fault::Expected("a number")),
                (Infix::Operator(mut operator), _) => {
                    if !operator.name.is_constructor() {
                        self.not_a_pattern(operator.span, "this operator is no constructor", span);
                    } else if operator.name.text() == builtin::cons().text() {
                        operator.name = builtin::cons();
                    }
                    elements.push(Infix::Operator(operator));
                }
            }
        }
        match elements.pop() {
            Some(Infix::Operand(only)) if elements.is_empty() => only,
            last => {
                elements.extend(last);
                Pattern::new(PatternKind::Unresolved(elements), span)
            }
        }
    }

    fn negative_literal(&mut self, minus: Span, operand: Expr) -> Pattern {
        let kind = match operand.kind {
            ExprKind::Literal(Literal::Integer(value)) => {
                PatternKind::Literal(Literal::Integer(-value))
            }
            ExprKind::Literal(Literal::Fractional { mantissa, exponent }) => {
                PatternKind::Literal(Literal::Fractional { mantissa: -mantissa, exponent })
            }
            _ => self.not_a_pattern(operand.span, "only a number can follow `-`", operand.span),
        };
        Pattern::new(kind, minus.to(operand.span))
    }
}
