//! What can be wrong with a module's text, and how each fault is explained.

use crate::diagnostic::Diagnostic;
use crate::extension::{Extension, Refusal};
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::spelling::{alternatives, near_misses};

/// More than this many errors mean that the file is not what it was taken for.
pub const MAX_ERRORS: usize = 50;

#[derive(Debug)]
pub struct SyntaxError {
    pub span: Span,
    pub fault: Fault,
}

#[derive(Debug)]
pub enum Fault {
    /// What is counted, and the most that is allowed.
    Limit(&'static str, usize),
    Unterminated(&'static str),
    Malformed(&'static str),

    CodeBesideProse,
    WithoutIf(String),
    UnknownDirective(String),
    ErrorDirective(String),
    MissingInclude(String),
    MacroArity {
        name: String,
        expected: usize,
        found: usize,
    },
    RefusedExtension(String, Refusal),
    NeedsExtension(&'static str, Extension),

    InvalidEncoding,
    BadCharacter(char),
    UnterminatedString,
    NotOneCharacter,
    UnknownEscape,
    EscapeOutOfRange,

    Unexpected(Box<Unexpected>),
    Misaligned {
        first: Span,
    },
    /// What had to stand here, such as "a pattern".
    Expected(&'static str),
    /// What stands here, and where it cannot.
    Misplaced(&'static str, &'static str),
    NakedExpression,
    /// What is wrong with a part of the pattern at `whole`.
    NotAPattern {
        problem: &'static str,
        whole: Span,
    },
    QualifiedBinder(Name),
    ClauseArity {
        name: Name,
        other: Span,
        expected: usize,
        found: usize,
    },
    EmptyDo,
    DoEndsInBinding,
    EmptyUpdate,
    NewtypeShape(&'static str),
    CallingConvention(Symbol),
}

/// A token that the grammar does not allow where it stands.
#[derive(Debug, Default)]
pub struct Unexpected {
    pub found: Found,
    /// As the user would write them, if they are few.
    pub expected: Vec<String>,
    pub clue: Option<Clue>,
}

#[derive(Debug, Default, PartialEq)]
pub enum Found {
    #[default]
    Token,
    /// A line whose indentation ends what came before.
    NewLine,
    EndOfFile,
}

/// The likely cause of a parse error.
#[derive(Debug)]
pub enum Clue {
    Unclosed(Span),
    /// The line closed the block that has this item, by standing to the left of it.
    ClosedBlock(Span),
    /// The line continues this item, by standing to the right of it.
    Continues(Span),
    BindingInDo,
    MissingDo,
    AlignedIn,
    Extension(Extension),
}

impl Fault {
    pub fn at(self, span: Span) -> SyntaxError {
        SyntaxError { span, fault: self }
    }

    pub fn is_early_end(&self) -> bool {
        matches!(self, Fault::Unexpected(unexpected) if unexpected.found == Found::EndOfFile)
    }
}

pub fn diagnostics(mut errors: Vec<SyntaxError>, text: &str) -> Vec<Diagnostic> {
    errors.sort_by_key(|error| error.span.start);
    errors.dedup_by_key(|error| error.span.start);
    errors.into_iter().take(MAX_ERRORS).map(|error| error.diagnostic(text)).collect()
}

impl SyntaxError {
    fn diagnostic(self, text: &str) -> Diagnostic {
        let error = |message: &str| Diagnostic::error(self.span, message);
        match self.fault {
            Fault::Limit(what, limit) => error(&format!("too many {what}: the limit is {limit}")),
            Fault::Unterminated(what) => {
                error(&format!("unterminated {what}")).label("starts here")
            }
            Fault::Malformed(what) => error(&format!("malformed {what}")),
            Fault::CodeBesideProse => {
                error("this line of literate code is next to a line of prose")
                    .hint("put a blank line between them, or start the other line with `>`")
            }
            Fault::WithoutIf(word) => error(&format!("`#{word}` without a matching `#if`")),
            Fault::UnknownDirective(word) => error(&format!("unknown CPP directive `#{word}`")),
            Fault::ErrorDirective(message) => error(&format!("#error {message}")),
            Fault::MissingInclude(path) => {
                error(&format!("cannot read the included file `{path}`"))
            }
            Fault::MacroArity { name, expected, found } => error(&format!(
                "the macro `{name}` takes {}, but is given {found}",
                arguments(expected)
            )),
            Fault::RefusedExtension(name, Refusal::Unsupported) => {
                error(&format!("hsjvm does not support the extension `{name}`"))
            }
            Fault::RefusedExtension(name, Refusal::Unknown) => {
                let unknown = error(&format!("unknown extension `{name}`"));
                match near_misses(&name, Extension::names()).first() {
                    Some(similar) => unknown.hint(format!("did you mean `{similar}`?")),
                    None => unknown,
                }
            }
            Fault::NeedsExtension(what, extension) => extension.missing(self.span, what),
            Fault::InvalidEncoding => error("these bytes are not valid UTF-8")
                .hint("save the file as UTF-8; other encodings can only be skipped in comments"),
            Fault::BadCharacter(c) => {
                let bad = error(&format!("the character U+{:04X} is not allowed here", c as u32));
                match c {
                    '‘'..='‟' => bad.hint("Haskell's quotation marks are `\"` and `'`"),
                    '\t' => bad.hint("write a tab in a literal as `\\t`"),
                    '\0' => bad.hint("a file in UTF-16 must start with a byte-order mark"),
                    _ => bad,
                }
            }
            Fault::UnterminatedString => error("unterminated string literal")
                .label("no closing `\"` on this line")
                .hint("to continue a string, end this line and start the next with `\\`"),
            Fault::NotOneCharacter => error("a character literal holds exactly one character")
                .hint("write a string between double quotes"),
            Fault::UnknownEscape => {
                error("unknown escape sequence").hint("write a backslash itself as `\\\\`")
            }
            Fault::EscapeOutOfRange => error("this numeric escape sequence is out of range")
                .note("the largest character is `\\1114111`"),
            Fault::Unexpected(unexpected) => unexpected.diagnostic(self.span, text),
            Fault::Misaligned { first } => error("parse error: this line is indented too little")
                .secondary(first, "top-level declarations must align with this one"),
            Fault::Expected(what) => error(&format!("parse error: expected {what}")),
            Fault::Misplaced(what, place) => error(&format!("{what} is not allowed {place}")),
            Fault::NakedExpression => error("parse error: an expression is not a declaration")
                .hint("indent it to continue the declaration above, or give it a name with `=`"),
            Fault::NotAPattern { problem, whole } => {
                let diagnostic = error("parse error in a pattern").label(problem);
                match text.get(whole.start as usize..whole.end as usize) {
                    Some(pattern) if pattern.contains('\n') => diagnostic
                        .note("the pattern continues on the next line, which is indented further")
                        .hint("if that line starts something new, align it with this one"),
                    _ => diagnostic,
                }
            }
            Fault::QualifiedBinder(name) => {
                error(&format!("the qualified name `{name}` cannot be bound"))
            }
            Fault::ClauseArity { name, other, expected, found } => {
                error(&format!("the equations for `{name}` have different numbers of arguments"))
                    .label(format!("this one has {}", arguments(expected)))
                    .secondary(other, format!("this one has {}", arguments(found)))
            }
            Fault::EmptyDo => error("this `do` block is empty")
                .hint("its statements must be indented further than the enclosing block"),
            Fault::DoEndsInBinding => {
                error("the last statement of a `do` block must be an expression")
                    .hint("add a last line such as `pure ()`")
            }
            Fault::EmptyUpdate => error("a record update needs at least one field"),
            Fault::NewtypeShape(rule) => {
                error(&format!("a newtype {rule}")).hint("declare it with `data` instead")
            }
            Fault::CallingConvention(word) => {
                error(&format!("hsjvm does not support the calling convention `{word}`"))
                    .note("a jar cannot link to C")
                    .hint("call Java instead: `foreign import java \"static java.lang.Math.sin\"`")
            }
        }
    }
}

impl Unexpected {
    fn diagnostic(self, span: Span, text: &str) -> Diagnostic {
        let token = text.get(span.start as usize..span.end as usize).unwrap_or_default();
        let message = match self.found {
            Found::Token if token.len() > 30 || token.contains('\n') => "parse error".to_owned(),
            Found::Token => format!("parse error at `{token}`"),
            Found::NewLine => "parse error: what precedes this line is not complete".to_owned(),
            Found::EndOfFile => "parse error: the file ends too early".to_owned(),
        };
        let mut diagnostic = Diagnostic::error(span, message);
        if !self.expected.is_empty() {
            let place = match self.found {
                Found::Token => "",
                Found::NewLine => " before this",
                Found::EndOfFile => " after this",
            };
            diagnostic =
                diagnostic.label(format!("expected {}{place}", alternatives(&self.expected)));
        }
        match self.clue {
            Some(Clue::Unclosed(open)) => diagnostic.secondary(open, "this is not closed"),
            Some(Clue::ClosedBlock(item)) => diagnostic
                .secondary(item, "a line that is indented less than this ends its block")
                .hint("to add to that block, align the line with it"),
            Some(Clue::Continues(item)) => diagnostic
                .secondary(item, "a line that is indented more than this continues it")
                .hint("to start something new, align the line with it"),
            Some(Clue::BindingInDo) => {
                diagnostic.hint("in a `do` block, write `let x = ...` or `x <- ...`")
            }
            Some(Clue::MissingDo) => {
                diagnostic.hint("`<-` belongs in a `do` block; is `do` missing?")
            }
            Some(Clue::AlignedIn) => diagnostic
                .hint("a `let` statement has no `in`; in an expression, indent `in` beyond `let`"),
            Some(Clue::Extension(extension)) => diagnostic.hint(extension.hint()),
            None if self.found == Found::NewLine => {
                diagnostic.hint("if this line continues the previous one, indent it further")
            }
            None => diagnostic,
        }
    }
}

fn arguments(count: usize) -> String {
    format!("{count} argument{}", if count == 1 { "" } else { "s" })
}
