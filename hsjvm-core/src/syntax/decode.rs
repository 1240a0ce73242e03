//! From a file's bytes to its text.

use crate::diagnostic::Diagnostic;
use crate::span::Span;

/// The largest source file, in bytes.
const MAX_SOURCE_SIZE: usize = 64 << 20;

/// Stands for a byte that is not UTF-8. It is a noncharacter, which Unicode reserves for such
/// internal use. The lexer skips it in comments and refuses it elsewhere.
pub(super) const INVALID: char = '\u{FDD0}';

/// Decodes UTF-8, or UTF-16 that has a byte-order mark, and drops the mark. Lines may end in
/// LF, CRLF or CR, and come out ending in LF. Every span is an offset into the result.
pub fn decode(bytes: &[u8]) -> Result<String, Box<Diagnostic>> {
    if bytes.len() > MAX_SOURCE_SIZE {
        let message = format!("this file is larger than the limit of {} MB", MAX_SOURCE_SIZE >> 20);
        return Err(Box::new(Diagnostic::error(Span::default(), message)));
    }
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => from_utf8(rest),
    };
    if !text.as_bytes().contains(&b'\r') {
        return Ok(text);
    }
    Ok(text.replace(if text.contains('\n') { "\r\n" } else { "\r" }, "\n"))
}

fn from_utf8(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|_| INVALID));
    }
    text
}

fn from_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> String {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let odd_byte = (bytes.len() % 2 == 1).then_some(INVALID);
    char::decode_utf16(units).map(|c| c.unwrap_or(INVALID)).chain(odd_byte).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_gives_the_same_text() {
        let saved = "x = 'λ'\r\ny = 1";
        let utf16 = |bytes: fn(u16) -> [u8; 2]| -> Vec<u8> {
            format!("\u{FEFF}{saved}").encode_utf16().flat_map(bytes).collect()
        };
        let with_mark = format!("\u{FEFF}{saved}").into_bytes();
        for bytes in [saved.into(), with_mark, utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)] {
            assert_eq!(decode(&bytes).unwrap(), "x = 'λ'\ny = 1");
        }
    }

    #[test]
    fn carriage_returns_alone_end_lines() {
        assert_eq!(decode(b"-- one\rx = 1\r").unwrap(), "-- one\nx = 1\n");
    }

    #[test]
    fn a_latin1_byte_is_marked() {
        assert_eq!(decode(b"-- caf\xE9!").unwrap(), format!("-- caf{INVALID}!"));
    }
}
