//! Literals, in expressions and in patterns.

use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;

use crate::extension::Extension;
use crate::known::types as known;
use crate::span::Span;
use crate::syntax::ast;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Expected, Reason};
use crate::typed::{Expr, Literal, Number, Pattern};
use crate::types::Type;

impl Checker<'_> {
    pub(super) fn check_literal(
        &mut self,
        it: &ast::Literal,
        span: Span,
        expected: Expected,
    ) -> Expr {
        let ty = self.metas.resolve(expected.ty);
        let mut want = |class| self.want_class(class, ty, span, Reason::Literal);
        match it {
            ast::Literal::Integer(value) => match integer_at(ty, value) {
                Some(literal) => Expr::Literal(literal),
                None => Expr::Number(Number::Integer(value.clone()), want(known::num_class())),
            },
            ast::Literal::Fractional { mantissa, exponent } => {
                let number = Number::Fractional { mantissa: mantissa.clone(), exponent: *exponent };
                Expr::Number(number, want(known::fractional_class()))
            }
            ast::Literal::Char(code) => {
                self.unify(Type::constant(known::char_type()), expected, span);
                Expr::Literal(Literal::Char(*code))
            }
            ast::Literal::String(text) => {
                let string = self.string_type();
                if self.extensions.has(Extension::OverloadedStrings) && ty != string {
                    let class = known::is_string_class();
                    let evidence = self.want_class(class, ty, span, Reason::Literal);
                    return Expr::OverloadedString(text.clone(), evidence);
                }
                self.unify(string, expected, span);
                Expr::Literal(Literal::String(text.clone()))
            }
        }
    }

    pub(super) fn negate(&mut self, operand: Expr, ty: Type, span: Span) -> Expr {
        match operand {
            Expr::Literal(Literal::Int(value)) => Expr::Literal(Literal::Int(value.wrapping_neg())),
            Expr::Literal(Literal::Integer(value)) => Expr::Literal(Literal::Integer(-value)),
            _ => {
                let evidence = self.want_class(known::num_class(), ty, span, Reason::Negation);
                Expr::Negate(Box::new(operand), evidence)
            }
        }
    }

    pub(super) fn check_literal_pattern(
        &mut self,
        literal: &ast::Literal,
        span: Span,
        expected: Expected,
    ) -> Pattern {
        let value = match magnitude_if_negative(literal) {
            Some(magnitude) => {
                let magnitude = self.check_literal(&magnitude, span, expected);
                self.negate(magnitude, expected.ty, span)
            }
            None => self.check_literal(literal, span, expected),
        };
        match value {
            Expr::Literal(literal) => Pattern::Literal(literal),
            _ => {
                let equality =
                    self.want_class(known::eq_class(), expected.ty, span, Reason::Literal);
                Pattern::Equal(Box::new(value), equality)
            }
        }
    }
}

/// Most literals are known to be `Int` where they stand, and need no constraint.
fn integer_at(ty: Type, value: &BigInt) -> Option<Literal> {
    match ty.head()? {
        name if name == known::int_type() => value.to_i64().map(Literal::Int),
        name if name == known::integer_type() => Some(Literal::Integer(value.clone())),
        _ => None,
    }
}

fn magnitude_if_negative(literal: &ast::Literal) -> Option<ast::Literal> {
    match literal {
        ast::Literal::Integer(value) if value.sign() == Sign::Minus => {
            Some(ast::Literal::Integer(-value))
        }
        ast::Literal::Fractional { mantissa, exponent } if mantissa.sign() == Sign::Minus => {
            Some(ast::Literal::Fractional { mantissa: -mantissa, exponent: *exponent })
        }
        _ => None,
    }
}
