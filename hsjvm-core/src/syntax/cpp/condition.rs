//! The integer expressions of `#if`.

use super::macros::{Macros, lexeme_length, word_length};
use crate::syntax::error::Fault;

const MALFORMED: Fault = Fault::Malformed("`#if` condition");
const MAX_DEPTH: usize = 200;

type Operation = fn(i64, i64) -> i64;

/// With their precedences. An operator comes before those that are prefixes of it.
const OPERATORS: &[(&str, u8, Operation)] = &[
    ("||", 1, |a, b| (a != 0 || b != 0).into()),
    ("&&", 2, |a, b| (a != 0 && b != 0).into()),
    ("|", 3, |a, b| a | b),
    ("^", 4, |a, b| a ^ b),
    ("&", 5, |a, b| a & b),
    ("==", 6, |a, b| (a == b).into()),
    ("!=", 6, |a, b| (a != b).into()),
    ("<<", 8, |a, b| a.wrapping_shl(b as u32)),
    (">>", 8, |a, b| a.wrapping_shr(b as u32)),
    ("<=", 7, |a, b| (a <= b).into()),
    (">=", 7, |a, b| (a >= b).into()),
    ("<", 7, |a, b| (a < b).into()),
    (">", 7, |a, b| (a > b).into()),
    ("+", 9, i64::wrapping_add),
    ("-", 9, i64::wrapping_sub),
    ("*", 10, i64::wrapping_mul),
    ("/", 10, |a, b| a.checked_div(b).unwrap_or(0)),
    ("%", 10, |a, b| a.checked_rem(b).unwrap_or(0)),
];

pub fn evaluate(condition: &str, macros: &mut Macros) -> Result<i64, Fault> {
    let expanded = macros.expand(&replace_defined(condition, macros)?)?;
    let mut reader = Reader { rest: &expanded, depth: 0 };
    let value = reader.conditional()?;
    if reader.rest.trim().is_empty() { Ok(value) } else { Err(MALFORMED) }
}

/// Replaces `defined X` and `defined(X)`, before `X` itself can be expanded.
fn replace_defined(condition: &str, macros: &Macros) -> Result<String, Fault> {
    let mut output = String::new();
    let mut reader = Reader { rest: condition, depth: 0 };
    while !reader.rest.is_empty() {
        let lexeme;
        (lexeme, reader.rest) = reader.rest.split_at(lexeme_length(reader.rest));
        if lexeme == "defined" {
            let parenthesised = reader.eat("(");
            output.push_str(if macros.is_defined(reader.word()?) { " 1 " } else { " 0 " });
            if parenthesised {
                reader.expect(")")?;
            }
        } else {
            output.push_str(lexeme);
        }
    }
    Ok(output)
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn eat(&mut self, text: &str) -> bool {
        self.rest.trim_start().strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn expect(&mut self, text: &str) -> Result<(), Fault> {
        if self.eat(text) { Ok(()) } else { Err(MALFORMED) }
    }

    fn word(&mut self) -> Result<&'a str, Fault> {
        let (text, word) = (self.rest.trim_start(), word_length(self.rest.trim_start()));
        self.rest = &text[word..];
        if word == 0 { Err(MALFORMED) } else { Ok(&text[..word]) }
    }

    fn nested(&mut self, read: fn(&mut Self) -> Result<i64, Fault>) -> Result<i64, Fault> {
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Fault::Limit("levels of nesting in `#if`", MAX_DEPTH));
        }
        read(self).inspect(|_| self.depth -= 1)
    }

    fn conditional(&mut self) -> Result<i64, Fault> {
        let test = self.binary(0)?;
        if !self.eat("?") {
            return Ok(test);
        }
        let if_true = self.nested(Self::conditional)?;
        self.expect(":")?;
        let if_false = self.nested(Self::conditional)?;
        Ok(if test != 0 { if_true } else { if_false })
    }

    fn binary(&mut self, above: u8) -> Result<i64, Fault> {
        let mut value = self.unary()?;
        loop {
            let rest = self.rest.trim_start();
            match OPERATORS.iter().find(|(text, ..)| rest.starts_with(text)) {
                Some(&(text, precedence, operation)) if precedence > above => {
                    self.rest = &rest[text.len()..];
                    value = operation(value, self.binary(precedence)?);
                }
                _ => return Ok(value),
            }
        }
    }

    fn unary(&mut self) -> Result<i64, Fault> {
        if self.eat("(") {
            let value = self.nested(Self::conditional)?;
            self.expect(")").map(|()| value)
        } else if self.eat("!") {
            Ok((self.nested(Self::unary)? == 0).into())
        } else if self.eat("-") {
            Ok(self.nested(Self::unary)?.wrapping_neg())
        } else if self.eat("~") {
            Ok(!self.nested(Self::unary)?)
        } else if self.eat("+") {
            self.nested(Self::unary)
        } else {
            number(self.word()?)
        }
    }
}

/// A word that is no number and no macro counts as zero.
fn number(word: &str) -> Result<i64, Fault> {
    if !word.starts_with(|first: char| first.is_ascii_digit()) {
        return Ok(0);
    }
    let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
    match digits.strip_prefix("0x") {
        Some(digits) => i64::from_str_radix(digits, 16),
        None => i64::from_str_radix(digits, if digits.starts_with('0') { 8 } else { 10 }),
    }
    .map_err(|_| MALFORMED)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn conditions_follow_c() {
        let mut macros = Macros::new(&[("N".into(), "3".into())]);
        for (condition, value) in [
            ("1 + 2 * N == 7 && !UNSET", 1),
            ("defined N + defined(M) - 010", -7),
            ("N << 1 > 5 ? 0x10 : 2", 16),
            ("MIN_VERSION_base(4,8,0) - MIN_VERSION_base(4,16,0)", 1),
        ] {
            assert_eq!(evaluate(condition, &mut macros).ok(), Some(value), "{condition}");
        }
        assert!(evaluate("1 +", &mut macros).is_err());
    }
}
