//! Character and string literals.

use super::{Lexer, continues_identifier};
use crate::syntax::ast::Literal;
use crate::syntax::decode::INVALID;
use crate::syntax::error::Fault;
use crate::syntax::token::Kind;

/// By code point.
const CONTROL_NAMES: [&str; 33] = [
    "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR",
    "SO", "SI", "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC",
    "FS", "GS", "RS", "US", "SP",
];

impl Lexer<'_> {
    pub(super) fn string(&mut self) -> Kind {
        let start = self.position;
        let mut string = Vec::new();
        self.position += 1;
        loop {
            match (self.byte_at(self.position), self.byte_at(self.position + 1)) {
                (b'"', _) => break self.position += 1,
                (b'\n', _) => break self.report(start, self.position, Fault::UnterminatedString),
                (b'\\', b'&') => self.position += 2,
                (b'\\', b' ' | b'\t'..=b'\r') => self.gap(),
                _ => string.push(self.code_point()),
            }
        }
        self.push_literal(Literal::String(string))
    }

    fn gap(&mut self) {
        let start = self.position;
        self.position = self.end_of_run(start + 1, char::is_whitespace);
        if self.byte_at(self.position) == b'\\' {
            self.position += 1;
        } else {
            self.report(start, start + 1, Fault::Unterminated("string gap"));
        }
    }

    /// A quote starts a character literal, or promotes a constructor as in `'Just`.
    pub(super) fn character_or_tick(&mut self) -> Kind {
        let start = self.position;
        self.position += 1;
        let first = self.char_at(self.position);
        let closed = self.byte_at(self.position + first.len_utf8()) == b'\'';
        if first == '\\' || closed && first != '\'' && first != '\n' {
            let literal = Literal::Char(self.code_point());
            if self.byte_at(self.position) == b'\'' {
                self.position += 1;
            } else {
                self.report(start, self.position, Fault::Unterminated("character literal"));
            }
            return self.push_literal(literal);
        }
        let end = self.end_of_run(self.position, continues_identifier);
        if first == '\'' || first.is_lowercase() && self.text[..end].ends_with('\'') {
            self.position = end;
            self.report(start, end, Fault::NotOneCharacter);
            return self.push_literal(Literal::Char(0));
        }
        Kind::Tick
    }

    fn code_point(&mut self) -> u32 {
        let start = self.position;
        let c = self.char_at(start);
        self.position += c.len_utf8();
        match c {
            '\\' => self.escape().unwrap_or_else(|fault| {
                self.report(start, self.position, fault);
                0
            }),
            '\0'..' ' | '\x7f' | INVALID => {
                self.refuse_character(start, c);
                0
            }
            _ => c as u32,
        }
    }

    /// Reads what follows a backslash.
    fn escape(&mut self) -> Result<u32, Fault> {
        let rest = &self.text[self.position..];
        let (length, value) = match rest.as_bytes() {
            [b'a', ..] => (1, 7),
            [b'b', ..] => (1, 8),
            [b't', ..] => (1, 9),
            [b'n', ..] => (1, 10),
            [b'v', ..] => (1, 11),
            [b'f', ..] => (1, 12),
            [b'r', ..] => (1, 13),
            [itself @ (b'\\' | b'"' | b'\''), ..] => (1, *itself),
            [b'^', control @ b'@'..=b'_', ..] => (2, control - b'@'),
            [b'D', b'E', b'L', ..] => (3, 127),
            [b'0'..=b'9', ..] => return self.numeric_escape(0, 10),
            [b'o' | b'O', b'0'..=b'7', ..] => return self.numeric_escape(1, 8),
            [b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => {
                return self.numeric_escape(1, 16);
            }
            // `SOH` comes before `SO`, so the longer name wins.
            _ => match CONTROL_NAMES.iter().position(|name| rest.starts_with(name)) {
                Some(code) => (CONTROL_NAMES[code].len(), code as u8),
                None => {
                    let culprit = rest.chars().next().filter(|&c| c != '\n');
                    self.position += culprit.map_or(0, char::len_utf8);
                    return Err(Fault::UnknownEscape);
                }
            },
        };
        self.position += length;
        Ok(value.into())
    }

    fn numeric_escape(&mut self, prefix: usize, radix: u32) -> Result<u32, Fault> {
        self.position += prefix;
        let mut value = 0u32;
        while let Some(digit) = (self.byte_at(self.position) as char).to_digit(radix) {
            value = value.saturating_mul(radix).saturating_add(digit);
            self.position += 1;
        }
        if value <= char::MAX as u32 { Ok(value) } else { Err(Fault::EscapeOutOfRange) }
    }
}
