//! The C preprocessor, as Haskell programs use it.

mod condition;
mod macros;

use super::Source;
use super::error::{Fault, SyntaxError};
use crate::span::Span;
use macros::Macros;

const MAX_INCLUDE_DEPTH: usize = 50;
const MAX_INCLUDES: usize = 2_000;

/// Maps offsets in preprocessed text to the text that the user wrote.
#[derive(Default)]
pub struct SourceMap {
    /// In the order of the output.
    pieces: Vec<Piece>,
}

struct Piece {
    output_start: u32,
    source: Span,
    /// If not, all of the piece is blamed on the whole of `source`: a macro call or `#include`.
    verbatim: bool,
}

impl SourceMap {
    #[inline(always)]
    pub fn span(&self, start: usize, end: usize) -> Span {
        let span = Span::new(start as u32, end as u32);
        if self.pieces.is_empty() { span } else { self.translate(span) }
    }

    fn translate(&self, span: Span) -> Span {
        let locate = |inside: u32, offset: u32, edge: fn(Span) -> u32| {
            let piece = &self.pieces[self.pieces.partition_point(|p| p.output_start <= inside) - 1];
            let copied = piece.source.start + offset - piece.output_start;
            if piece.verbatim { copied.min(piece.source.end) } else { edge(piece.source) }
        };
        let last = span.end.saturating_sub(1).max(span.start);
        Span::new(locate(span.start, span.start, |s| s.start), locate(last, span.end, |s| s.end))
    }
}

pub fn preprocess(text: &str, source: Source) -> Result<(String, SourceMap), SyntaxError> {
    let mut preprocessor = Preprocessor {
        source,
        macros: Macros::new(source.defines),
        output: String::with_capacity(text.len()),
        map: SourceMap::default(),
        includes: Vec::new(),
        include_count: 0,
    };
    preprocessor.file(text)?;
    Ok((preprocessor.output, preprocessor.map))
}

struct Preprocessor<'a> {
    source: Source<'a>,
    macros: Macros,
    output: String,
    map: SourceMap,
    /// The path and the place of each `#include` in progress, outermost first.
    includes: Vec<(String, Span)>,
    include_count: usize,
}

/// An `#if` whose `#endif` is still to come.
struct Conditional {
    span: Span,
    active: bool,
    /// Whether no later branch can be active.
    decided: bool,
    seen_else: bool,
}

impl Preprocessor<'_> {
    fn file(&mut self, text: &str) -> Result<(), SyntaxError> {
        let mut conditionals = Vec::<Conditional>::new();
        let mut position = 0;
        while position < text.len() {
            if text[position..].starts_with('#') {
                let (line, length) = directive_line(&text[position + 1..]);
                let span = self.blame(position, position + 1 + length);
                if self.directive(line.trim(), span, &mut conditionals)? {
                    position += 1 + length;
                    continue;
                }
            }
            position = if conditionals.last().is_none_or(|conditional| conditional.active) {
                self.line(text, position)?
            } else {
                text[position..].find('\n').map_or(text.len(), |end| position + end + 1)
            };
        }
        conditionals.pop().map_or(Ok(()), |open| Err(Fault::Unterminated("`#if`").at(open.span)))
    }

    /// Expands one line, and any further lines that its comments and macro calls reach into.
    fn line(&mut self, text: &str, start: usize) -> Result<usize, SyntaxError> {
        let (mut copied, mut position) = (start, start);
        while position < text.len() {
            let rest = &text[position..];
            let replaced = self.macros.replace_first(rest);
            match replaced.map_err(|fault| fault.at(self.blame(position, position + 1)))? {
                (length, None) => position += length,
                (length, Some(replacement)) => {
                    self.emit(&text[copied..position], self.blame(copied, position), true);
                    self.emit(&replacement, self.blame(position, position + length), false);
                    position += length;
                    copied = position;
                }
            }
            if rest.starts_with('\n') {
                break;
            }
        }
        self.emit(&text[copied..position], self.blame(copied, position), true);
        Ok(position)
    }

    fn blame(&self, start: usize, end: usize) -> Span {
        self.includes.first().map_or(Span::new(start as u32, end as u32), |&(_, span)| span)
    }

    fn emit(&mut self, text: &str, source: Span, copied: bool) {
        if !text.is_empty() {
            let verbatim = copied && self.includes.is_empty();
            let output_start = self.output.len() as u32;
            self.map.pieces.push(Piece { output_start, source, verbatim });
            self.output.push_str(text);
        }
    }

    /// Obeys a line that starts with `#`, unless it is Haskell, as `#-}` is.
    fn directive(
        &mut self,
        line: &str,
        span: Span,
        conditionals: &mut Vec<Conditional>,
    ) -> Result<bool, SyntaxError> {
        let (word, rest) = line.split_at(macros::identifier_length(line));
        let rest = rest.trim_start();
        let active = conditionals.last().is_none_or(|conditional| conditional.active);
        let at = |fault: Fault| fault.at(span);
        match word {
            "if" | "ifdef" | "ifndef" => {
                let taken = active && self.holds(word, rest).map_err(at)?;
                let decided = taken || !active;
                conditionals.push(Conditional { span, active: taken, decided, seen_else: false });
            }
            "elif" | "else" => {
                let open = conditionals.last_mut().filter(|open| !open.seen_else);
                let open = open.ok_or_else(|| at(Fault::WithoutIf(word.to_owned())))?;
                open.active = !open.decided && self.holds(word, rest).map_err(at)?;
                open.decided |= open.active;
                open.seen_else = word == "else";
            }
            "endif" => {
                conditionals.pop().ok_or_else(|| at(Fault::WithoutIf(word.to_owned())))?;
            }
            _ if !active => {}
            "define" => self.macros.define(rest).map_err(at)?,
            "undef" => self.macros.undefine(rest),
            "include" => self.include(rest, span)?,
            "error" => return Err(at(Fault::ErrorDirective(rest.to_owned()))),
            "warning" | "pragma" | "line" => {}
            "" => return Ok(line.is_empty() || line.starts_with(|c: char| c.is_ascii_digit())),
            _ => return Err(at(Fault::UnknownDirective(word.to_owned()))),
        }
        Ok(true)
    }

    fn holds(&mut self, directive: &str, argument: &str) -> Result<bool, Fault> {
        Ok(match directive {
            "ifdef" => self.macros.is_defined(argument),
            "ifndef" => !self.macros.is_defined(argument),
            "else" => true,
            _ => condition::evaluate(argument, &mut self.macros)? != 0,
        })
    }

    fn include(&mut self, argument: &str, span: Span) -> Result<(), SyntaxError> {
        let written = argument.trim_matches(['"', '<', '>']);
        let including = self.includes.last().and_then(|(path, _)| path.rsplit_once('/'));
        let path =
            including.map_or(written.to_owned(), |(folder, _)| format!("{folder}/{written}"));
        self.include_count += 1;
        if self.includes.len() >= MAX_INCLUDE_DEPTH {
            return Err(Fault::Limit("levels of `#include`", MAX_INCLUDE_DEPTH).at(span));
        } else if self.include_count > MAX_INCLUDES {
            return Err(Fault::Limit("uses of `#include`", MAX_INCLUDES).at(span));
        }
        let Some(text) = (self.source.include)(&path) else {
            return Err(Fault::MissingInclude(path).at(span));
        };
        self.includes.push((path, span));
        self.file(&(text + "\n"))?;
        self.includes.pop();
        Ok(())
    }
}

/// The text of a directive without its comments and line continuations, and its length as written.
fn directive_line(text: &str) -> (String, usize) {
    let mut line = String::new();
    let mut rest = text;
    while !rest.is_empty() && !rest.starts_with('\n') {
        let length = macros::lexeme_length(rest);
        if rest.starts_with("\\\n") {
            rest = &rest[2..];
            continue;
        }
        // An empty comment stays: in a macro's body it pastes two words together.
        if !rest.starts_with("/*") || rest.starts_with("/**/") {
            line.push_str(&rest[..length]);
        }
        rest = &rest[length..];
    }
    (line, text.len() - rest.len())
}
