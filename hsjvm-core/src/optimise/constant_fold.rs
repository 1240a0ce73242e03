//! Constant folding, with the results that the JVM would compute.

use crate::anf::term::{Atom, Expr};
use crate::ila::primitive::{
    Comparison, FloatingBinary, FloatingUnary, LongBinary, LongUnary, Number, Operation, Primitive,
    Special,
};
use crate::ila::value::{Constructor, Literal};
use std::cmp::Ordering;

/// A simpler form of a primitive operation, if there is one.
pub(super) fn fold(primitive: Primitive, operands: &[Atom]) -> Option<Expr> {
    let literal = |index: usize| match operands.get(index) {
        Some(Atom::Literal(literal)) => Some(*literal),
        _ => None,
    };
    let result = match (primitive, literal(0), literal(1)) {
        (Primitive::LongUnary(LongUnary::Id), ..) => return Some(Expr::Atom(operands[0])),
        (Primitive::LongUnary(operation), Some(Literal::Long(n)), _) => {
            Literal::Long(long_unary(operation, n))
        }
        (Primitive::LongBinary(operation), Some(Literal::Long(a)), Some(Literal::Long(b))) => {
            Literal::Long(long_binary(operation, a, b)?)
        }
        (Primitive::LongBinary(operation), None, Some(Literal::Long(right))) => {
            return with_constant_right(operation, operands[0], right);
        }
        (Primitive::LongBinary(operation), Some(Literal::Long(left)), None) => {
            let commutes = matches!(
                operation,
                LongBinary::Add
                    | LongBinary::Mul
                    | LongBinary::And
                    | LongBinary::Or
                    | LongBinary::Xor
            );
            return with_constant_right(operation, operands[1], left).filter(|_| commutes);
        }
        (Primitive::Compare(_, test), Some(a), Some(b)) => {
            Literal::Long(holds(test, compare(a, b)).into())
        }
        (Primitive::Compare(Number::Long, test), ..) if operands[0] == operands[1] => {
            Literal::Long(holds(test, Some(Ordering::Equal)).into())
        }
        (Primitive::FloatingUnary(number, operation), Some(a), _) => {
            floating(number, floating_unary(operation, widen(a)))?
        }
        (Primitive::FloatingBinary(number, operation), Some(a), Some(b)) => {
            floating(number, floating_binary(operation, widen(a), widen(b)))?
        }
        (Primitive::Convert(_, Number::Long), Some(a), _) => Literal::Long(widen(a) as i64),
        (Primitive::Convert(_, Number::Float), Some(Literal::Long(n)), _) => {
            Literal::float(n as f32)
        }
        (Primitive::Convert(_, number), Some(a), _) => floating(number, widen(a))?,
        _ => return None,
    };
    Some(Expr::Atom(Atom::Literal(result)))
}

/// The answer of `data.tag` or `integer.isSmall` for a known constructor.
pub(super) fn inspect(primitive: Primitive, constructor: Constructor) -> Expr {
    Expr::Atom(Atom::long(match primitive {
        Primitive::Special(Special::Tag) => constructor.tag.into(),
        _ => (constructor == Constructor::int()).into(),
    }))
}

fn long_unary(operation: LongUnary, n: i64) -> i64 {
    match operation {
        LongUnary::Id => n,
        LongUnary::Negate => n.wrapping_neg(),
        LongUnary::Not => !n,
        LongUnary::PopCount => n.count_ones().into(),
        LongUnary::LeadingZeros => n.leading_zeros().into(),
        LongUnary::TrailingZeros => n.trailing_zeros().into(),
        LongUnary::Narrow8 => (n as i8).into(),
        LongUnary::Narrow16 => (n as i16).into(),
        LongUnary::Narrow32 => (n as i32).into(),
    }
}

fn long_binary(operation: LongBinary, a: i64, b: i64) -> Option<i64> {
    let rounds_up = || Some(a.checked_rem(b)? != 0 && (a < 0) != (b < 0));
    Some(match operation {
        LongBinary::Add => a.wrapping_add(b),
        LongBinary::Sub => a.wrapping_sub(b),
        LongBinary::Mul => a.wrapping_mul(b),
        LongBinary::Quot => a.checked_div(b)?,
        LongBinary::Rem => a.checked_rem(b)?,
        LongBinary::Div => a.checked_div(b)? - i64::from(rounds_up()?),
        LongBinary::Mod => a.checked_rem(b)? + if rounds_up()? { b } else { 0 },
        LongBinary::And => a & b,
        LongBinary::Or => a | b,
        LongBinary::Xor => a ^ b,
        LongBinary::ShiftLeft => a.wrapping_shl(b as u32),
        LongBinary::ShiftRight => a.wrapping_shr(b as u32),
        LongBinary::ShiftRightUnsigned => (a as u64).wrapping_shr(b as u32) as i64,
    })
}

/// Identities, and floored division by a power of two, which HotSpot does not reduce.
fn with_constant_right(operation: LongBinary, left: Atom, right: i64) -> Option<Expr> {
    use LongBinary::{
        Add, And, Div, Mod, Mul, Or, Quot, Rem, ShiftLeft, ShiftRight, ShiftRightUnsigned, Sub, Xor,
    };
    let apply = |operation, right| {
        Expr::Prim(
            Operation::Primitive(Primitive::LongBinary(operation)),
            vec![left, Atom::long(right)],
        )
    };
    let is_power_of_two = right > 0 && right.count_ones() == 1;
    Some(match (operation, right) {
        (Add | Sub | Or | Xor | ShiftLeft | ShiftRight | ShiftRightUnsigned, 0)
        | (Mul | Quot | Div, 1)
        | (And, -1) => Expr::Atom(left),
        (Mul | And, 0) | (Rem | Mod, 1) => Expr::Atom(Atom::long(0)),
        (Div, _) if is_power_of_two => apply(ShiftRight, right.trailing_zeros().into()),
        (Mod, _) if is_power_of_two => apply(And, right - 1),
        _ => return None,
    })
}

fn widen(literal: Literal) -> f64 {
    match literal {
        Literal::Long(n) => n as f64,
        Literal::Double(bits) => f64::from_bits(bits),
        Literal::Float(bits) => f32::from_bits(bits).into(),
    }
}

/// Rounding twice is exact for these operations. A NaN's bits depend on the machine, so it is
/// left to run time.
fn floating(number: Number, value: f64) -> Option<Literal> {
    let literal =
        if number == Number::Float { Literal::float(value as f32) } else { Literal::double(value) };
    (!value.is_nan()).then_some(literal)
}

fn floating_unary(operation: FloatingUnary, a: f64) -> f64 {
    match operation {
        FloatingUnary::Negate => -a,
        FloatingUnary::Abs => a.abs(),
        FloatingUnary::Sqrt => a.sqrt(),
    }
}

fn floating_binary(operation: FloatingBinary, a: f64, b: f64) -> f64 {
    match operation {
        FloatingBinary::Add => a + b,
        FloatingBinary::Sub => a - b,
        FloatingBinary::Mul => a * b,
        FloatingBinary::Div => a / b,
    }
}

fn compare(a: Literal, b: Literal) -> Option<Ordering> {
    match (a, b) {
        (Literal::Long(a), Literal::Long(b)) => Some(a.cmp(&b)),
        _ => widen(a).partial_cmp(&widen(b)),
    }
}

fn holds(test: Comparison, ordering: Option<Ordering>) -> bool {
    match test {
        Comparison::Eq => ordering.is_some_and(Ordering::is_eq),
        Comparison::Ne => !ordering.is_some_and(Ordering::is_eq),
        Comparison::Lt => ordering.is_some_and(Ordering::is_lt),
        Comparison::Le => ordering.is_some_and(Ordering::is_le),
        Comparison::Gt => ordering.is_some_and(Ordering::is_gt),
        Comparison::Ge => ordering.is_some_and(Ordering::is_ge),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn folded(name: &str, operands: &[Literal]) -> Option<String> {
        let operands: Vec<Atom> = operands.iter().copied().map(Atom::Literal).collect();
        fold(Primitive::parse(name).unwrap(), &operands).map(|expr| expr.to_string())
    }

    #[test]
    fn division_rounds_as_haskell_does() {
        let operands = [Literal::Long(-7), Literal::Long(2)];
        let results = ["long.quot", "long.rem", "long.div", "long.mod"]
            .map(|it| folded(it, &operands).unwrap());
        assert_eq!(results, ["-3", "-1", "-4", "1"]);
    }

    #[test]
    fn what_would_fail_or_vary_is_left() {
        assert_eq!(folded("long.div", &[Literal::Long(1), Literal::Long(0)]), None);
        assert_eq!(folded("double.div", &[Literal::double(0.0); 2]), None);
    }

    #[test]
    fn nan_is_unequal_to_itself() {
        assert_eq!(folded("double.ne", &[Literal::double(f64::NAN); 2]).unwrap(), "1");
        assert_eq!(folded("double.le", &[Literal::double(f64::NAN); 2]).unwrap(), "0");
    }
}
