//! Literals. One whose type turns out to be primitive becomes a box, with no call.

use super::Desugarer;
use crate::ila::term::Expr;
use crate::ila::value::{self, Constant, Constructor};
use crate::known::desugar as known;
use crate::names::Name;
use crate::typed::{self, EvidenceId, Literal, Number};
use num_bigint::{BigInt, Sign};
use num_traits::ToPrimitive;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(super) enum Primitive {
    Int,
    Integer,
    Double,
    Float,
}

/// A number of a primitive type.
pub(super) enum Known {
    Int(i64),
    Integer(BigInt),
    Double(f64),
    Float(f32),
}

impl Known {
    fn negated(self) -> Known {
        match self {
            Known::Int(value) => Known::Int(value.wrapping_neg()),
            Known::Integer(value) => Known::Integer(-value),
            Known::Double(value) => Known::Double(-value),
            Known::Float(value) => Known::Float(-value),
        }
    }

    pub(super) fn boxed(&self) -> Expr {
        let boxed = |constructor, value| Expr::Con(constructor, vec![Expr::Literal(value)]);
        match self {
            Known::Int(value) => Expr::int(*value),
            Known::Integer(value) => integer(value),
            Known::Double(value) => boxed(Constructor::double(), value::Literal::double(*value)),
            Known::Float(value) => boxed(Constructor::float(), value::Literal::float(*value)),
        }
    }
}

fn integer(value: &BigInt) -> Expr {
    match value.to_i64() {
        Some(small) => Expr::int(small),
        None => Expr::Constant(Arc::new(Constant::BigInteger(value.clone()))),
    }
}

/// The low 64 bits, which is what `fromInteger` keeps.
fn wrap(value: &BigInt) -> i64 {
    let low = value.iter_u64_digits().next().unwrap_or(0) as i64;
    if value.sign() == Sign::Minus { low.wrapping_neg() } else { low }
}

/// Rust's parser rounds correctly, and copes with any exponent.
fn floating<T: std::str::FromStr>(number: &Number) -> Option<T> {
    match number {
        Number::Integer(value) => value.to_string().parse().ok(),
        Number::Fractional { mantissa, exponent } => format!("{mantissa}e{exponent}").parse().ok(),
    }
}

pub(super) fn literal(literal: &Literal) -> Expr {
    match literal {
        Literal::Int(value) => Expr::int(*value),
        Literal::Integer(value) => integer(value),
        Literal::Char(code) => Expr::Con(Constructor::char(), vec![Expr::long(i64::from(*code))]),
        Literal::String(code_points) => Expr::string(code_points.clone()),
    }
}

impl Desugarer<'_> {
    pub(super) fn number(&mut self, number: &Number, evidence: EvidenceId) -> Expr {
        if let Some(known) = self.primitive_number(number, evidence) {
            return known.boxed();
        }
        match number {
            Number::Integer(value) => {
                self.method(known::from_integer(), evidence, vec![integer(value)])
            }
            Number::Fractional { mantissa, exponent } => {
                let parts = vec![integer(mantissa), Expr::int(i64::from(*exponent))];
                let ratio = Expr::call(known::decimal_rational(), parts);
                self.method(known::from_rational(), evidence, vec![ratio])
            }
        }
    }

    /// The value of a literal of a primitive type, or of its negation.
    pub(super) fn known_number(&mut self, expr: &typed::Expr) -> Option<Known> {
        match expr {
            typed::Expr::At(_, inner) => self.known_number(inner),
            typed::Expr::Negate(inner, _) => self.known_number(inner).map(Known::negated),
            typed::Expr::Number(number, evidence) => self.primitive_number(number, *evidence),
            typed::Expr::Literal(Literal::Int(value)) => Some(Known::Int(*value)),
            typed::Expr::Literal(Literal::Integer(value)) => Some(Known::Integer(value.clone())),
            _ => None,
        }
    }

    fn primitive_number(&mut self, number: &Number, evidence: EvidenceId) -> Option<Known> {
        let class = match number {
            Number::Integer(_) => known::num_class(),
            Number::Fractional { .. } => known::fractional_class(),
        };
        match (self.primitive_instance(class, self.placer.instance(evidence)?)?, number) {
            (Primitive::Int, Number::Integer(value)) => Some(Known::Int(wrap(value))),
            (Primitive::Integer, Number::Integer(value)) => Some(Known::Integer(value.clone())),
            (Primitive::Double, _) => floating(number).map(Known::Double),
            (Primitive::Float, _) => floating(number).map(Known::Float),
            _ => None,
        }
    }

    fn primitive_instance(&mut self, class: Name, dictionary: Name) -> Option<Primitive> {
        let environment = self.context.environment;
        *self.literal_types.entry(dictionary).or_insert_with(|| {
            let candidates = [
                (known::int_type(), Primitive::Int),
                (known::integer_type(), Primitive::Integer),
                (known::double_type(), Primitive::Double),
                (known::float_type(), Primitive::Float),
            ];
            let is_instance = |ty| {
                environment.instances(class, Some(ty)).iter().any(|it| it.dictionary == dictionary)
            };
            candidates.into_iter().find(|&(ty, _)| is_instance(ty)).map(|(_, primitive)| primitive)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_wrap_to_64_bits() {
        assert_eq!(wrap(&((BigInt::from(1) << 64) + 5)), 5);
        assert_eq!(wrap(&(BigInt::from(1) << 63)), i64::MIN);
        assert_eq!(wrap(&BigInt::from(-7)), -7);
    }

    #[test]
    fn extreme_exponents_saturate() {
        let power = |exponent| floating(&Number::Fractional { mantissa: 1.into(), exponent });
        assert_eq!(power(i32::MAX), Some(f64::INFINITY));
        assert_eq!(power(i32::MIN), Some(0.0));
        assert_eq!(power(-1), Some(0.1));
    }
}
