//! The exceptions that desugared code raises, worded as GHC words them.

use super::Desugarer;
use crate::ila::term::Expr;
use crate::known::desugar as known;
use crate::names::Name;
use crate::span::Span;
use crate::typed::MatchKind;

#[derive(Clone, Copy)]
pub(super) enum Failure {
    Match(MatchKind),
    /// Of a pattern binding or a lazy pattern, whose text the message quotes.
    Irrefutable,
    MultiIf,
    Update,
    MissingField(Option<Name>),
    MissingMethod(Name),
}

impl Desugarer<'_> {
    pub(super) fn failure(&self, failure: Failure, span: Span) -> Expr {
        let unmatched =
            |what: &str| (known::pattern_match_failure(), format!("Non-exhaustive {what}"));
        let (raise, reason) = match failure {
            Failure::Match(MatchKind::Function(name)) => {
                unmatched(&format!("patterns in function {name}"))
            }
            Failure::Match(MatchKind::Lambda) => unmatched("patterns in lambda"),
            Failure::Match(MatchKind::Case) => unmatched("patterns in case"),
            Failure::Irrefutable => unmatched(&format!("patterns in {}", self.pattern_text(span))),
            Failure::MultiIf => unmatched("guards in multi-way if"),
            Failure::Update => unmatched("patterns in record update"),
            Failure::MissingField(label) => {
                let label = label.map_or(String::new(), |label| format!(" {label}"));
                (known::missing_field(), format!("Missing field in record construction{label}"))
            }
            Failure::MissingMethod(method) => (
                known::missing_method(),
                format!("No instance nor default method for class operation {method}"),
            ),
        };
        Expr::call(raise, vec![Expr::text(&format!("{}: {reason}\n", self.location(span)))])
    }

    pub(super) fn selector_failure(&self, field: Name) -> Expr {
        let message = Expr::text(&format!("No match in record selector {field}"));
        Expr::call(known::selector_failure(), vec![message])
    }

    /// `File.hs:3:5-9`, or `File.hs:(3,5)-(4,2)`.
    pub(super) fn location(&self, span: Span) -> String {
        let source = self.context.source;
        let (first, after) = (source.position(span.start), source.position(span.end));
        let (path, line, column, last) = (&source.path, first.line, first.column, after.column - 1);
        if line != after.line {
            format!("{path}:({line},{column})-({},{last})", after.line)
        } else if last > column {
            format!("{path}:{line}:{column}-{last}")
        } else {
            format!("{path}:{line}:{column}")
        }
    }

    /// The words at `span`, up to the `=` or the first guard of a binding.
    fn pattern_text(&self, span: Span) -> String {
        let text = self.context.source.text.get(span.start as usize..span.end as usize);
        let mut braces = 0;
        let in_pattern = |word: &&str| {
            braces += word.matches('{').count() as isize - word.matches('}').count() as isize;
            braces > 0 || !matches!(*word, "=" | "|")
        };
        let words = text.unwrap_or("").trim_start_matches('~').split_whitespace();
        words.take_while(in_pattern).take(20).collect::<Vec<_>>().join(" ")
    }
}
