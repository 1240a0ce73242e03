//! A diagnostic as one line of JSON.

use super::{Palette, position, severity_name, text};
use crate::diagnostic::{Diagnostic, Label};
use crate::span::SourceFile;

/// One JSON object, on one line. Lines and columns count from 1, and the end is exclusive.
pub fn json(file: &SourceFile, diagnostic: &Diagnostic) -> String {
    let label = |label: &Label| {
        let (start, end) = (position(file, label.span.start), position(file, label.span.end));
        format!(
            r#""line":{},"column":{},"end_line":{},"end_column":{},"label":{}"#,
            start.line,
            start.column,
            end.line,
            end.column,
            quote(&label.message),
        )
    };
    format!(
        concat!(
            r#"{{"severity":"{}","flag":{},"message":{},"file":{},{},"#,
            r#""secondary":{},"notes":{},"hints":{},"rendered":{}}}"#,
        ),
        severity_name(diagnostic.severity),
        diagnostic.flag.as_deref().map_or("null".to_owned(), quote),
        quote(&diagnostic.message),
        quote(&file.path),
        label(&diagnostic.primary),
        array(&diagnostic.secondary, |secondary| format!("{{{}}}", label(secondary))),
        array(&diagnostic.notes, |note| quote(note)),
        array(&diagnostic.hints, |hint| quote(hint)),
        quote(&text(file, diagnostic, Palette::PLAIN)),
    )
}

fn array<T>(items: &[T], encode: impl Fn(&T) -> String) -> String {
    format!("[{}]", items.iter().map(encode).collect::<Vec<_>>().join(","))
}

/// A JSON string.
pub fn quote(text: &str) -> String {
    let mut quoted = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => quoted.extend(['\\', character]),
            '\n' => quoted += "\\n",
            '\0'..='\x1f' => quoted += &format!("\\u{:04x}", character as u32),
            _ => quoted.push(character),
        }
    }
    quoted + "\""
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::span::Span;

    #[test]
    fn every_part_of_a_diagnostic_is_a_field() {
        let file = SourceFile::new("a\\A.hs".into(), "x y\n".into());
        let diagnostic = Diagnostic::error(Span::new(2, 3), "no \"y\"")
            .secondary(Span::new(0, 1), "x")
            .hint("\t");
        let expected = concat!(
            r#"{"severity":"error","flag":null,"message":"no \"y\"","file":"a\\A.hs","#,
            r#""line":1,"column":3,"end_line":1,"end_column":4,"label":"","#,
            r#""secondary":[{"line":1,"column":1,"end_line":1,"end_column":2,"label":"x"}],"#,
            r#""notes":[],"hints":["\u0009"],"rendered":"a\\A.hs:1:3: error: no \"y\"\n"#,
        );
        assert_eq!(&json(&file, &diagnostic)[..expected.len()], expected);
    }
}
