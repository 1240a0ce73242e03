//! Explains a parse error from the tokens around it.

use super::Parser;
use crate::extension::Extension;
use crate::syntax::error::{Clue, Fault, Found, SyntaxError, Unexpected};
use crate::syntax::layout::Placed;
use crate::syntax::token::Kind;

impl Parser<'_> {
    /// The error for the token at `at`, where the grammar's terminals `expected` could stand.
    pub(super) fn explain(
        &mut self,
        tokens: &[Placed],
        at: usize,
        expected: &[String],
    ) -> SyntaxError {
        let placed = tokens.get(at);
        let token = self.lexer.token(placed.map_or(self.next, |placed| placed.index));
        let before = &tokens[..at];
        let (found, span) = match token.kind {
            Kind::End => {
                let last = before.iter().rfind(|placed| !placed.implied);
                (Found::EndOfFile, last.map_or(token.span, |placed| placed.token.span))
            }
            _ if token.starts_line && placed.is_none_or(|placed| placed.implied) => {
                (Found::NewLine, token.span)
            }
            _ => (Found::Token, token.span),
        };
        if token.kind == Kind::Import && at == 0 {
            return Fault::Misplaced("an import", "after a declaration").at(span);
        }
        let unclosed = unclosed(before).map(|open| Clue::Unclosed(open.token.span));
        let clue = match token.kind {
            _ if found != Found::Token => unclosed,
            Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace => unclosed,
            kind => self.indentation_clue(&tokens[..tokens.len().min(at + 1)], kind),
        };
        let clue = extension_clue(tokens).or(clue);
        Fault::Unexpected(Box::new(Unexpected { found, expected: describe(expected), clue }))
            .at(span)
    }

    /// Looks at how the line of the last token is indented.
    fn indentation_clue(&mut self, tokens: &[Placed], culprit: Kind) -> Option<Clue> {
        let start =
            tokens.iter().rposition(|placed| placed.token.starts_line && !placed.implied)?;
        let (first, previous) = (tokens[start], tokens[..start].last()?);
        let last = tokens[tokens.len() - 1];
        let starts_item = matches!(culprit, Kind::Equals | Kind::LeftArrow | Kind::RightArrow)
            || culprit == Kind::DoubleColon;
        let in_do = self.opener(tokens, last.item) == Some(Kind::Do);
        if culprit == Kind::In && previous.implied && previous.item == last.index {
            Some(Clue::AlignedIn)
        } else if culprit == Kind::LeftArrow && !in_do {
            Some(Clue::MissingDo)
        } else if previous.implied && previous.token.kind == Kind::CloseBrace {
            Some(Clue::ClosedBlock(self.lexer.token(previous.item).span))
        } else if starts_item && first.item < first.index && first.item == last.item {
            Some(Clue::Continues(self.lexer.token(first.item).span))
        } else if culprit == Kind::Equals && in_do {
            Some(Clue::BindingInDo)
        } else {
            None
        }
    }

    /// The keyword of the block whose item starts at the token with index `item`.
    fn opener(&self, tokens: &[Placed], item: usize) -> Option<Kind> {
        let end = tokens.iter().position(|placed| placed.index == item && !placed.implied)?;
        let mut depth = 0;
        let open = tokens[..end].iter().rposition(|placed| {
            depth += i32::from(placed.token.kind == Kind::CloseBrace);
            depth -= i32::from(placed.token.kind == Kind::OpenBrace);
            depth < 0
        })?;
        tokens[..open].last().map(|placed| placed.token.kind)
    }
}

/// The innermost bracket that `tokens` leave open.
fn unclosed(tokens: &[Placed]) -> Option<&Placed> {
    let mut open = Vec::new();
    for placed in tokens.iter().filter(|placed| !placed.implied) {
        match placed.token.kind {
            Kind::OpenParen | Kind::OpenBracket | Kind::OpenBrace => open.push(placed),
            Kind::CloseParen | Kind::CloseBracket | Kind::CloseBrace => _ = open.pop(),
            _ => {}
        }
    }
    open.pop()
}

/// Recognises a declaration that starts with the keyword of an extension that is off.
fn extension_clue(tokens: &[Placed]) -> Option<Clue> {
    let [first, second, ..] = tokens else { return None };
    let extension = match (first.token.kind, first.token.word()?, second.token.kind) {
        (Kind::VarId, "pattern", Kind::ConId) => Extension::PatternSynonyms,
        (Kind::VarId, "foreign", Kind::Import) => Extension::ForeignFunctionInterface,
        _ => return None,
    };
    Some(Clue::Extension(extension))
}

/// Names what could come next. Tokens that merely extend the current phrase are left out.
fn describe(terminals: &[String]) -> Vec<String> {
    let has = |text: &str| terminals.iter().any(|terminal| terminal.trim_matches('"') == text);
    let extends = has("operator") && has("Constructor") && !has("if") || has("::");
    let mut closers: Vec<_> = [")", "]", "then", "else", "of", "in", "#-}", "=", "->"]
        .into_iter()
        .filter(|&text| has(text) && (text != "->" || !has("=>") && !has(")")))
        .map(|text| format!("`{text}`"))
        .collect();
    if closers.is_empty() && !extends && has("literal") && !has("}") {
        closers.push(if has("'") { "a type" } else { "an expression" }.to_owned());
    }
    if closers.len() <= 2 && !has("}") { closers } else { Vec::new() }
}
