//! Pragmas among declarations. Those that hsjvm does not act on are comments.

use super::{Lexer, continues_identifier};
use crate::syntax::token::Kind;

impl<'a> Lexer<'a> {
    /// Reads from `{-#` up to the names that the pragma is about.
    pub(super) fn pragma(&mut self) -> Option<Kind> {
        let start = self.position;
        let (word, mut end) = self.word_after(start + 3);
        let name = word.to_ascii_uppercase();
        let (second, after_second) = self.word_after(end);
        let kind = match name.as_str() {
            _ if matches!(second, "instance" | "pattern") => None,
            "INLINE" | "NOINLINE" | "NOTINLINE" | "OPAQUE" | "INLINABLE" | "INLINEABLE"
            | "NOALLOC" | "FUSED" => Some(Kind::NamesPragma),
            "SPECIALISE" | "SPECIALIZE" => Some(Kind::SpecialisePragma),
            "COMPLETE" => Some(Kind::CompletePragma),
            "MINIMAL" => Some(Kind::MinimalPragma),
            "OVERLAPPING" | "OVERLAPPABLE" | "OVERLAPS" | "INCOHERENT" => Some(Kind::OverlapPragma),
            _ => None,
        };
        match kind {
            None | Some(Kind::OverlapPragma) => self.skip_block_comment(),
            Some(_) => {
                if matches!(second, "CONLIKE" | "INLINE" | "NOINLINE") {
                    end = after_second;
                }
                self.position = self.after_phase(end);
                self.inside_pragma = true;
            }
        }
        self.set_name(None, &name);
        kind
    }

    fn word_after(&self, offset: usize) -> (&'a str, usize) {
        let start = self.end_of_run(offset, char::is_whitespace);
        let end = self.end_of_run(start, continues_identifier);
        (&self.text[start..end], end)
    }

    /// Skips a phase such as `[1]` or `[~2]`, which means something only to GHC's simplifier.
    fn after_phase(&self, offset: usize) -> usize {
        let open = self.end_of_run(offset, char::is_whitespace);
        if self.byte_at(open) != b'[' {
            return offset;
        }
        let close = self.end_of_run(open + 1, |c| matches!(c, '0'..='9' | '~' | ' '));
        if self.byte_at(close) == b']' && close > open + 1 { close + 1 } else { offset }
    }
}
