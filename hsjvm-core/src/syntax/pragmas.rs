//! The pragmas at the head of a file, which say how to read the rest.

use super::cpp::SourceMap;
use super::error::{Fault, SyntaxError};
use super::lexer::block_comment_length;
use crate::extension::{Extensions, Options};

/// Applies the `LANGUAGE` and `OPTIONS_GHC` pragmas of `text` to `options`.
pub fn read(text: &str, map: &SourceMap, mut options: Options) -> (Options, Vec<SyntaxError>) {
    let mut switches = Vec::new();
    for (pragma, body) in head_pragmas(text) {
        let words = body.split(|c: char| c.is_whitespace() || c == ',').filter(|w| !w.is_empty());
        match pragma.to_ascii_uppercase().as_str() {
            "LANGUAGE" => switches.extend(words.map(|word| (word, word))),
            "OPTIONS_GHC" | "OPTIONS" => {
                for flag in words {
                    options.warnings.apply_flag(flag);
                    let extension =
                        if flag == "-cpp" { Some("CPP") } else { flag.strip_prefix("-X") };
                    switches.extend(extension.map(|name| (name, flag)));
                }
            }
            _ => {}
        }
    }
    // An edition comes first wherever it stands, so that it does not undo the other pragmas.
    if let Some(edition) = switches.iter().rev().find_map(|(name, _)| Extensions::of_language(name))
    {
        options.extensions = options.extensions.with_edition(edition);
    }
    let mut errors = Vec::new();
    for (name, written) in switches {
        if Extensions::of_language(name).is_none()
            && let Err(refusal) = options.extensions.switch(name)
        {
            let start = written.as_ptr().addr() - text.as_ptr().addr();
            let span = map.span(start, start + written.len());
            errors.push(Fault::RefusedExtension(name.to_owned(), refusal).at(span));
        }
    }
    (options, errors)
}

/// The name and body of each pragma before the first token.
fn head_pragmas(mut text: &str) -> Vec<(&str, &str)> {
    let mut pragmas = Vec::new();
    loop {
        text = text.trim_start();
        if text.starts_with("--") || text.starts_with('#') {
            text = text.split_once('\n').map_or("", |(_, rest)| rest);
        } else if let Some(length) = block_comment_length(text) {
            let pragma = text[..length].strip_prefix("{-#").and_then(|p| p.strip_suffix("#-}"));
            if let Some((name, body)) =
                pragma.and_then(|p| p.trim().split_once(char::is_whitespace))
            {
                pragmas.extend(body.lines().map(|line| (name, without_comment(line))));
            }
            text = &text[length..];
        } else {
            return pragmas;
        }
    }
}

fn without_comment(line: &str) -> &str {
    line.split_once("-- ").map_or(line, |(code, _)| code)
}
