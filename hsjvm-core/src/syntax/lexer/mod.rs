//! From text to tokens. Tokens are read on demand, so that a header costs only its own.

mod characters;
mod number;
mod pragma;
mod text;

use super::ast::Literal;
use super::cpp::SourceMap;
use super::decode::INVALID;
use super::error::{Fault, SyntaxError};
use super::token::{Kind, Token};
use crate::extension::{Extension, Extensions};
use crate::names::{Name, Namespace, Symbol};
use characters::{continues_identifier, is_capital, is_symbol, starts_identifier};

pub struct Lexer<'a> {
    text: &'a str,
    bytes: &'a [u8],
    map: &'a SourceMap,
    extensions: Extensions,
    position: usize,
    /// An offset on the current line, and its column counted from 0.
    measured: (usize, u32),
    starts_line: bool,
    previous: Kind,
    /// Where the previous token ended.
    previous_end: usize,
    inside_pragma: bool,
    /// Whether `via` is a keyword: from `deriving` to the next line that is not indented.
    inside_deriving: bool,
    /// Of the token being read.
    name: Option<Name>,
    tokens: Vec<Token>,
    pub literals: Vec<Literal>,
    pub errors: Vec<SyntaxError>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, map: &'a SourceMap, extensions: Extensions) -> Lexer<'a> {
        Lexer {
            text,
            bytes: text.as_bytes(),
            map,
            extensions,
            position: 0,
            measured: (0, 0),
            starts_line: true,
            previous: Kind::Semicolon,
            previous_end: 0,
            inside_pragma: false,
            inside_deriving: false,
            name: None,
            tokens: Vec::new(),
            literals: Vec::new(),
            errors: Vec::new(),
        }
    }

    /// The token with this index; past the last one, `End`.
    pub fn token(&mut self, index: usize) -> Token {
        while index >= self.tokens.len() {
            let token = self.next_token();
            self.tokens.push(token);
        }
        self.tokens.as_slice()[index]
    }

    fn next_token(&mut self) -> Token {
        let (start, kind) = loop {
            self.skip_white_space();
            let start = self.position;
            self.measure_to(start);
            self.name = None;
            if let Some(kind) = self.scan() {
                break (start, kind);
            }
        };
        let column = self.measured.1 + 1;
        let token = Token {
            kind,
            span: self.map.span(start, self.position),
            column,
            starts_line: self.starts_line && !matches!(kind, Kind::ClosePragma),
            name: self.name,
            literal: (self.literals.len() as u32).wrapping_sub(1),
        };
        self.inside_deriving = matches!(kind, Kind::Deriving) || self.inside_deriving && column > 1;
        (self.starts_line, self.previous, self.previous_end) = (false, kind, self.position);
        token
    }

    fn measure_to(&mut self, offset: usize) {
        let (mut position, mut column) = self.measured;
        while position < offset {
            match self.bytes[position] {
                b'\n' => column = 0,
                b'\t' => column = column / 8 * 8 + 8,
                0x80..0xC0 => {}
                _ => column += 1,
            }
            position += 1;
        }
        self.measured = (position, column);
    }

    /// The byte at an offset; past the end, a line break.
    #[inline(always)]
    fn byte_at(&self, offset: usize) -> u8 {
        if offset < self.bytes.len() { self.bytes[offset] } else { b'\n' }
    }

    #[inline(always)]
    fn char_at(&self, offset: usize) -> char {
        match self.byte_at(offset) {
            ascii @ 0..0x80 => ascii as char,
            _ => self.text[offset..].chars().next().unwrap_or('\n'),
        }
    }

    #[inline(always)]
    fn end_of_run(&self, mut offset: usize, belongs: fn(char) -> bool) -> usize {
        loop {
            let c = self.char_at(offset);
            if offset >= self.bytes.len() || !belongs(c) {
                return offset;
            }
            offset += if c < '\u{80}' { 1 } else { c.len_utf8() };
        }
    }

    fn report(&mut self, start: usize, end: usize, fault: Fault) {
        self.errors.push(fault.at(self.map.span(start, end)));
    }

    fn require(&mut self, extension: Extension, what: &'static str, start: usize) {
        if !self.extensions.has(extension) {
            self.report(start, self.position, Fault::NeedsExtension(what, extension));
        }
    }

    fn skip_white_space(&mut self) {
        while self.position < self.bytes.len() {
            match self.bytes[self.position] {
                b'\n' => self.starts_line = true,
                b' ' | b'\t' | b'\r' | 0x0B | 0x0C => {}
                _ => return,
            }
            self.position += 1;
        }
    }

    fn skip_line(&mut self) {
        while self.byte_at(self.position) != b'\n' {
            self.position += 1;
        }
    }

    /// Skips a line that starts with `#` and is meant for some other program. Without CPP, the
    /// rest of a file that needs it could only give misleading errors.
    fn skip_directive(&mut self) -> bool {
        let start = self.position;
        let end = self.end_of_run(start + 1, continues_identifier);
        match &self.bytes[start + 1..end] {
            b"" if self.byte_at(end) == b'!' => self.skip_line(),
            b"line" | b"pragma" => self.skip_line(),
            b"define" | b"if" | b"ifdef" | b"ifndef" | b"include" => {
                self.report(start, end, Fault::NeedsExtension("this directive", Extension::CPP));
                self.position = self.bytes.len();
            }
            _ => return false,
        }
        true
    }

    fn skip_block_comment(&mut self) {
        let start = self.position;
        self.position = match block_comment_length(&self.text[start..]) {
            Some(length) => start + length,
            None => {
                self.report(start, start + 2, Fault::Unterminated("comment"));
                self.bytes.len()
            }
        };
    }

    /// Reads a token, or skips a comment or a faulty character.
    fn scan(&mut self) -> Option<Kind> {
        let start = self.position;
        if start == self.bytes.len() {
            return Some(Kind::End);
        }
        let punctuation = match (self.char_at(start), self.byte_at(start + 1)) {
            ('{', b'-') if self.byte_at(start + 2) == b'#' => return self.pragma(),
            ('{', b'-') => {
                self.skip_block_comment();
                return None;
            }
            ('#', _) if self.measured.1 == 0 && self.skip_directive() => return None,
            ('#', b'-') if self.inside_pragma && self.byte_at(start + 2) == b'}' => {
                self.inside_pragma = false;
                self.position += 2;
                Kind::ClosePragma
            }
            ('(', _) => Kind::OpenParen,
            (')', _) => Kind::CloseParen,
            ('[', _) => Kind::OpenBracket,
            (']', _) => Kind::CloseBracket,
            ('{', _) => Kind::OpenBrace,
            ('}', _) => Kind::CloseBrace,
            (',', _) => Kind::Comma,
            (';', _) => Kind::Semicolon,
            ('`', _) => Kind::Backquote,
            ('"', _) => return Some(self.string()),
            ('\'', _) => return Some(self.character_or_tick()),
            ('0'..='9', _) => return Some(self.number()),
            (c, _) if is_capital(c) => return Some(self.qualified_name()),
            (c, _) if starts_identifier(c) => return Some(self.variable_or_keyword()),
            (c, _) if is_symbol(c) => return self.operator(),
            (c, _) => {
                self.position += c.len_utf8();
                if !c.is_whitespace() {
                    self.refuse_character(start, c);
                }
                return None;
            }
        };
        self.position += 1;
        Some(punctuation)
    }

    fn refuse_character(&mut self, start: usize, c: char) {
        let fault = if c == INVALID { Fault::InvalidEncoding } else { Fault::BadCharacter(c) };
        self.report(start, start + c.len_utf8(), fault);
    }

    fn set_name(&mut self, qualifier: Option<&str>, text: &str) {
        let qualifier = qualifier.map(Symbol::new);
        self.name = Some(Name::source(Namespace::Value, qualifier, Symbol::new(text)));
    }

    fn push_literal(&mut self, literal: Literal) -> Kind {
        self.literals.push(literal);
        Kind::Literal
    }

    fn variable_or_keyword(&mut self) -> Kind {
        let start = self.position;
        self.position = self.end_of_run(start, continues_identifier);
        let word = &self.text[start..self.position];
        let kind = match (word.as_bytes(), self.previous) {
            (_, Kind::FieldDot) => Kind::VarId,
            (b"forall", _) => Kind::Forall,
            (b"foreign", _) if self.extensions.has(Extension::ForeignFunctionInterface) => {
                Kind::Foreign
            }
            (b"pattern", _) if self.extensions.has(Extension::PatternSynonyms) => Kind::Pattern,
            (b"cases", Kind::Backslash)
                if self.extensions.has(Extension::LambdaCase) && !self.binds_cases() =>
            {
                Kind::Cases
            }
            (b"family", Kind::Type | Kind::Data) => Kind::Family,
            (b"role", Kind::Type) => Kind::Role,
            (b"stock", Kind::Deriving) => Kind::Stock,
            (b"anyclass", Kind::Deriving) => Kind::AnyClass,
            (b"via", _) if self.inside_deriving => Kind::Via,
            (word, _) => match reserved_word(word) {
                Some(keyword) => return keyword,
                None => Kind::VarId,
            },
        };
        self.set_name(None, word);
        kind
    }

    /// `\cases -> e` is an ordinary lambda, as it was before `cases` became a keyword.
    fn binds_cases(&self) -> bool {
        self.text[self.position..].trim_start().starts_with("->")
    }

    /// `A`, `A.B.C`, `A.b` or `A.+`.
    fn qualified_name(&mut self) -> Kind {
        let start = self.position;
        let (mut last, mut kind) = (start, Kind::ConId);
        self.position = self.end_of_run(start, continues_identifier);
        while matches!(kind, Kind::ConId) && self.byte_at(self.position) == b'.' {
            let next = self.position + 1;
            let first = self.char_at(next);
            if starts_identifier(first) {
                self.position = self.end_of_run(next, continues_identifier);
                kind = if is_capital(first) { Kind::ConId } else { Kind::VarId };
            } else if is_symbol(first) {
                self.position = self.end_of_run(next, is_symbol);
                kind = if first == ':' { Kind::ConSym } else { Kind::VarSym };
            } else {
                break;
            }
            last = next;
        }
        let text = self.text;
        self.set_name((last > start).then(|| &text[start..last - 1]), &text[last..self.position]);
        kind
    }

    fn operator(&mut self) -> Option<Kind> {
        let start = self.position;
        self.position = self.end_of_run(start, is_symbol);
        let mut text = &self.text[start..self.position];
        if let Some(ascii) = unicode_syntax(text) {
            // The stars and the quantifier are ordinary operators without the extension.
            if self.extensions.has(Extension::UnicodeSyntax) || !matches!(ascii, "*" | "forall") {
                self.require(Extension::UnicodeSyntax, "this symbol", start);
                text = ascii;
            }
        }
        let kind = match text.as_bytes() {
            b".." => return Some(Kind::DotDot),
            b"::" => return Some(Kind::DoubleColon),
            b"=" => return Some(Kind::Equals),
            b"\\" => return Some(Kind::Backslash),
            b"|" => return Some(Kind::Bar),
            b"<-" => return Some(Kind::LeftArrow),
            b"->" => return Some(Kind::RightArrow),
            b"=>" => return Some(Kind::DoubleArrow),
            b"@" if self.is_prefix(start) => return Some(Kind::TypeAt),
            b"@" => return Some(Kind::As),
            b"!" if self.is_prefix(start) => return Some(Kind::Bang),
            b"~" if self.is_prefix(start) => return Some(Kind::Tilde),
            b"." if self.selects_field(start) => return Some(Kind::FieldDot),
            b"." => Kind::Dot,
            b"-" => Kind::Minus,
            b"*" if self.extensions.has(Extension::StarIsType) => Kind::Star,
            b"forall" => Kind::Forall,
            [b'-', rest @ ..] if rest.iter().all(|&byte| byte == b'-') => {
                self.skip_line();
                return None;
            }
            [b':', ..] => Kind::ConSym,
            _ => Kind::VarSym,
        };
        self.set_name(None, text);
        Some(kind)
    }

    /// Whether the operator just read touches what follows it, and not what precedes it.
    fn is_prefix(&self, start: usize) -> bool {
        let opens = match self.char_at(self.position) {
            '{' => self.byte_at(self.position + 1) != b'-',
            c => matches!(c, '(' | '[' | '"') || continues_identifier(c),
        };
        opens && !self.touches_previous(start)
    }

    fn touches_previous(&self, start: usize) -> bool {
        let closes = |c| matches!(c, ')' | ']' | '}' | '"') || continues_identifier(c);
        self.previous_end == start && self.text[..start].ends_with(closes)
    }

    fn selects_field(&self, start: usize) -> bool {
        let next = self.char_at(self.position);
        self.extensions.has(Extension::OverloadedRecordDot)
            && starts_identifier(next)
            && !is_capital(next)
            && (self.previous == Kind::OpenParen || self.touches_previous(start))
    }
}

fn reserved_word(word: &[u8]) -> Option<Kind> {
    Some(match word {
        b"case" => Kind::Case,
        b"class" => Kind::Class,
        b"data" => Kind::Data,
        b"default" => Kind::Default,
        b"deriving" => Kind::Deriving,
        b"do" => Kind::Do,
        b"else" => Kind::Else,
        b"if" => Kind::If,
        b"import" => Kind::Import,
        b"in" => Kind::In,
        b"infix" => Kind::Infix,
        b"infixl" => Kind::InfixLeft,
        b"infixr" => Kind::InfixRight,
        b"instance" => Kind::Instance,
        b"let" => Kind::Let,
        b"module" => Kind::Module,
        b"newtype" => Kind::Newtype,
        b"of" => Kind::Of,
        b"then" => Kind::Then,
        b"type" => Kind::Type,
        b"where" => Kind::Where,
        b"_" => Kind::Underscore,
        _ => return None,
    })
}

fn unicode_syntax(operator: &str) -> Option<&'static str> {
    if operator.len() != 3 {
        return None;
    }
    Some(match operator {
        "∷" => "::",
        "⇒" => "=>",
        "→" => "->",
        "←" => "<-",
        "★" => "*",
        "∀" => "forall",
        _ => return None,
    })
}

/// The length of the nested comment that starts `text`, if one does and it ends.
pub fn block_comment_length(text: &str) -> Option<usize> {
    let bytes = text.strip_prefix("{-")?.as_bytes();
    let (mut position, mut depth) = (0, 1);
    while depth > 0 {
        if position + 1 >= bytes.len() {
            return None;
        }
        match (bytes[position], bytes[position + 1]) {
            (b'{', b'-') => (position, depth) = (position + 2, depth + 1),
            (b'-', b'}') => (position, depth) = (position + 2, depth - 1),
            _ => position += 1,
        }
    }
    Some(position + 2)
}
