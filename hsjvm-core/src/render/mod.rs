//! Diagnostics as text for people, and as JSON for editors.

mod excerpt;
mod json;

pub use json::{json, quote as json_string};

use crate::diagnostic::{Diagnostic, Severity};
use crate::span::{Position, SourceFile};

/// The terminal escapes that surround each part of a message.
#[derive(Clone, Copy)]
pub struct Palette {
    error: &'static str,
    warning: &'static str,
    frame: &'static str,
    bold: &'static str,
    reset: &'static str,
}

impl Palette {
    pub const PLAIN: Palette = Palette { error: "", warning: "", frame: "", bold: "", reset: "" };

    pub const COLOURED: Palette = Palette {
        error: "\x1b[1;31m",
        warning: "\x1b[1;33m",
        frame: "\x1b[1;34m",
        bold: "\x1b[1m",
        reset: "\x1b[0m",
    };

    fn of(self, severity: Severity) -> &'static str {
        match severity {
            Severity::Error => self.error,
            Severity::Warning => self.warning,
        }
    }
}

fn severity_name(severity: Severity) -> &'static str {
    match severity {
        Severity::Error => "error",
        Severity::Warning => "warning",
    }
}

/// The place, the message, the marked source, then notes and hints. It ends in a line break.
pub fn text(file: &SourceFile, diagnostic: &Diagnostic, palette: Palette) -> String {
    let Palette { frame, bold, reset, .. } = palette;
    let Position { line, column } = position(file, diagnostic.primary.span.start);
    let (colour, severity) = (palette.of(diagnostic.severity), severity_name(diagnostic.severity));
    let flag = diagnostic.flag.as_ref().map(|flag| format!(" [-W{flag}]")).unwrap_or_default();
    let mut out = format!(
        "{bold}{}:{line}:{column}:{reset} {colour}{severity}:{reset} {bold}{}{reset}{flag}\n",
        file.path, diagnostic.message,
    );
    let margin = excerpt::write(&mut out, file, diagnostic, palette);
    for (title, remarks) in [("note", &diagnostic.notes), ("hint", &diagnostic.hints)] {
        for remark in remarks {
            let remark = remark.replace('\n', &format!("\n{margin}         "));
            out += &format!("{margin} {frame}={reset} {bold}{title}:{reset} {remark}\n");
        }
    }
    out
}

/// The position of an offset. The end of the file counts as the end of its last line of text.
fn position(file: &SourceFile, offset: u32) -> Position {
    let is_past_text = offset as usize >= file.text.len();
    file.position(if is_past_text { file.text.trim_end().len() as u32 } else { offset })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::span::Span;

    fn plain(source: &str, diagnostic: Diagnostic) -> String {
        text(&SourceFile::new("A.hs".into(), source.into()), &diagnostic, Palette::PLAIN)
    }

    #[test]
    fn labels_appear_in_source_order_with_gaps_marked() {
        let source = format!("f :: Int\n{}f = 'x'\n", "\n".repeat(9));
        let diagnostic = Diagnostic::error(Span::new(22, 25), "mismatched types")
            .label("this is a Char")
            .secondary(Span::new(5, 8), "expected because of this")
            .note("expected Int\nfound    Char")
            .hint("use `ord`");
        let expected = "\
A.hs:11:5: error: mismatched types
   |
 1 | f :: Int
   |      --- expected because of this
  ...
11 | f = 'x'
   |     ^^^ this is a Char
   = note: expected Int
           found    Char
   = hint: use `ord`
";
        assert_eq!(plain(&source, diagnostic), expected);
    }

    #[test]
    fn markers_allow_for_tabs_and_wide_characters() {
        let shown = plain("\t\"世\" x\n", Diagnostic::warning("unused", Span::new(7, 8), "unused"));
        let expected = "\
A.hs:1:13: warning: unused [-Wunused]
  |
1 |         \"世\" x
  |              ^
";
        assert_eq!(shown, expected);
    }

    #[test]
    fn a_long_line_is_cut_around_the_marker() {
        let source = format!("{}here{}", "a".repeat(5000), "b".repeat(5000));
        let shown = plain(&source, Diagnostic::error(Span::new(5000, 5004), "long"));
        let lines: Vec<_> = shown.lines().collect();
        assert!(
            lines[2].starts_with("1 | ...a") && lines[2].ends_with("b...") && shown.len() < 300
        );
        assert_eq!(lines[2].find("here"), lines[3].find("^^^^"));
    }

    #[test]
    fn the_end_of_the_file_is_shown_on_its_last_line() {
        let shown = plain("f = (\n\n", Diagnostic::error(Span::new(7, 7), "unclosed"));
        assert_eq!(shown, "A.hs:1:6: error: unclosed\n  |\n1 | f = (\n  |      ^\n");
    }
}
