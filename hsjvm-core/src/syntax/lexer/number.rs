//! Numeric literals.

use num_bigint::BigInt;

use super::Lexer;
use crate::extension::Extension;
use crate::syntax::ast::Literal;
use crate::syntax::error::Fault;
use crate::syntax::token::Kind;

/// Converting digits to binary takes quadratic time.
const MAX_DIGITS: usize = 200_000;
const MAX_BINARY_EXPONENT: usize = 100_000;

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> Kind {
        let start = self.position;
        let radix = self.radix_prefix();
        let mut digits = Vec::new();
        self.digits(radix, &mut digits);
        let whole_digits = digits.len();
        let mut exponent = None;
        if radix == 10 || radix == 16 && self.extensions.has(Extension::HexFloatLiterals) {
            if self.byte_at(self.position) == b'.' && self.is_digit(self.position + 1, radix) {
                self.position += 1;
                self.digits(radix, &mut digits);
                exponent = Some(0);
            }
            exponent = self.exponent(if radix == 10 { b'e' } else { b'p' }).or(exponent);
        }
        if self.bytes[start..self.position].contains(&b'_') {
            self.require(Extension::NumericUnderscores, "an underscore in a number", start);
        }
        let places = (digits.len() - whole_digits) as i32;
        let literal = match exponent {
            _ if digits.len() > MAX_DIGITS => Err(Fault::Limit("digits in a number", MAX_DIGITS)),
            None => Ok(Literal::Integer(value_of(&digits, radix))),
            Some(exponent) if radix == 10 => Ok(Literal::Fractional {
                mantissa: value_of(&digits, radix),
                exponent: exponent - places,
            }),
            Some(exponent) => times_power_of_two(value_of(&digits, radix), exponent - 4 * places),
        };
        let literal = literal.unwrap_or_else(|fault| {
            self.report(start, self.position, fault);
            Literal::Integer(BigInt::ZERO)
        });
        self.push_literal(literal)
    }

    fn radix_prefix(&mut self) -> u32 {
        let radix = match (self.byte_at(self.position), self.byte_at(self.position + 1)) {
            (b'0', b'x' | b'X') => 16,
            (b'0', b'o' | b'O') => 8,
            (b'0', b'b' | b'B') if self.extensions.has(Extension::BinaryLiterals) => 2,
            _ => return 10,
        };
        if !self.is_digit(self.after_underscores(self.position + 2), radix) {
            return 10;
        }
        self.position += 2;
        radix
    }

    fn is_digit(&self, offset: usize, radix: u32) -> bool {
        (self.byte_at(offset) as char).is_digit(radix)
    }

    fn after_underscores(&self, mut offset: usize) -> usize {
        while self.byte_at(offset) == b'_' {
            offset += 1;
        }
        offset
    }

    fn digits(&mut self, radix: u32, digits: &mut Vec<u8>) {
        loop {
            let offset = self.after_underscores(self.position);
            let Some(digit) = (self.byte_at(offset) as char).to_digit(radix) else { return };
            digits.push(digit as u8);
            self.position = offset + 1;
        }
    }

    /// Reads an exponent, which saturates far beyond the range of any floating-point type.
    fn exponent(&mut self, marker: u8) -> Option<i32> {
        let at = self.after_underscores(self.position);
        let sign = self.byte_at(at + 1);
        let first = at + 1 + usize::from(sign == b'+' || sign == b'-');
        if self.byte_at(at).to_ascii_lowercase() != marker || !self.is_digit(first, 10) {
            return None;
        }
        self.position = first;
        let mut digits = Vec::new();
        self.digits(10, &mut digits);
        let size = digits.iter().fold(0, |size, &d| (size * 10 + i32::from(d)).min(200_000_000));
        Some(if sign == b'-' { -size } else { size })
    }
}

fn value_of(digits: &[u8], radix: u32) -> BigInt {
    if digits.len() <= 16 {
        return digits.iter().fold(0, |n, &digit| n * u64::from(radix) + u64::from(digit)).into();
    }
    BigInt::from_radix_be(num_bigint::Sign::Plus, digits, radix).unwrap_or_default()
}

fn times_power_of_two(mantissa: BigInt, exponent: i32) -> Result<Literal, Fault> {
    let size = exponent.unsigned_abs();
    if size as usize > MAX_BINARY_EXPONENT {
        Err(Fault::Limit("binary places in a number", MAX_BINARY_EXPONENT))
    } else if exponent >= 0 {
        Ok(Literal::Fractional { mantissa: mantissa << size, exponent: 0 })
    } else {
        Ok(Literal::Fractional { mantissa: mantissa * BigInt::from(5).pow(size), exponent })
    }
}
