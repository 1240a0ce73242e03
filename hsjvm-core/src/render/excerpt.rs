//! The source lines that a diagnostic points at, with their markers.

use super::{Palette, position};
use crate::diagnostic::{Diagnostic, Label};
use crate::span::SourceFile;
use std::ops::Range;

/// A longer line is cut to this many columns.
const WIDEST_LINE: u32 = 140;

/// How many columns a cut line keeps before its marker.
const LEAD_IN: u32 = 40;

struct Mark<'a> {
    line: u32,
    columns: Range<u32>,
    message: &'a str,
    is_primary: bool,
}

impl Mark<'_> {
    /// A label that spans several lines marks the rest of its first.
    fn new<'a>(file: &SourceFile, label: &'a Label, is_primary: bool) -> Mark<'a> {
        let (start, end) = (position(file, label.span.start), position(file, label.span.end));
        let end = if end.line > start.line { u32::MAX } else { end.column };
        Mark { line: start.line, columns: start.column..end, message: &label.message, is_primary }
    }
}

/// Appends the excerpt, and returns the blank margin that its line numbers take up.
pub(super) fn write(
    out: &mut String,
    file: &SourceFile,
    diagnostic: &Diagnostic,
    palette: Palette,
) -> String {
    let Palette { frame, reset, .. } = palette;
    let mut marks = vec![Mark::new(file, &diagnostic.primary, true)];
    marks.extend(diagnostic.secondary.iter().map(|label| Mark::new(file, label, false)));
    marks.sort_by_key(|mark| mark.line);
    let width = marks[marks.len() - 1].line.to_string().len();
    let margin = " ".repeat(width);

    *out += &format!("{margin} {frame}|{reset}\n");
    let mut previous: Option<(u32, u32)> = None;
    for mark in &marks {
        let window = Window::new(file.line(mark.line), mark.columns.start);
        if previous.is_some_and(|(line, _)| line + 1 < mark.line) {
            *out += &format!("{margin}{frame}...{reset}\n");
        }
        if previous != Some((mark.line, window.first_column)) {
            *out += format!("{frame}{:width$} |{reset} {}", mark.line, window.text).trim_end();
            out.push('\n');
        }
        previous = Some((mark.line, window.first_column));

        let start = window.screen_offset(mark.columns.start);
        let length = window.screen_offset(mark.columns.end).saturating_sub(start).max(1);
        let (colour, marker) =
            if mark.is_primary { (palette.of(diagnostic.severity), "^") } else { (frame, "-") };
        let underline = format!("{}{} {}", " ".repeat(start), marker.repeat(length), mark.message);
        *out += &format!("{margin} {frame}|{reset} {colour}{}{reset}\n", underline.trim_end());
    }
    margin
}

/// The part of a line that is shown, with tabs expanded and control characters replaced.
struct Window {
    text: String,
    first_column: u32,
    /// Where each column from `first_column` on starts on the screen, then where the last ends.
    offsets: Vec<usize>,
}

impl Window {
    fn new(line: &str, marked_column: u32) -> Window {
        let is_cut = marked_column > WIDEST_LINE - LEAD_IN / 2;
        let first_column = if is_cut { marked_column - LEAD_IN } else { 1 };
        let mut text = String::from(if is_cut { "..." } else { "" });
        let mut offsets = vec![text.len()];
        let mut columns = expand_tabs(line.trim_end()).skip(first_column as usize - 1);
        for character in columns.by_ref().take(WIDEST_LINE as usize) {
            text.push(if character.is_control() { char::REPLACEMENT_CHARACTER } else { character });
            offsets.push(offsets[offsets.len() - 1] + screen_width(character));
        }
        if columns.next().is_some() {
            text += "...";
        }
        Window { text, first_column, offsets }
    }

    fn screen_offset(&self, column: u32) -> usize {
        let index = column.saturating_sub(self.first_column) as usize;
        self.offsets[index.min(self.offsets.len() - 1)]
    }
}

/// One character for each column of the line.
fn expand_tabs(line: &str) -> impl Iterator<Item = char> {
    let mut width = 0;
    line.chars().flat_map(move |character| {
        let (shown, count) = if character == '\t' { (' ', 8 - width % 8) } else { (character, 1) };
        width += count;
        std::iter::repeat_n(shown, count)
    })
}

/// The cells that a terminal gives a character: none for an accent, two for CJK and emoji.
fn screen_width(character: char) -> usize {
    match character as u32 {
        0x300..=0x36f | 0x200b..=0x200f | 0xfe00..=0xfe0f => 0,
        0x1100..=0x115f | 0x2e80..=0xa4cf | 0xac00..=0xd7a3 | 0xf900..=0xfaff => 2,
        0xff00..=0xff60 | 0x1f300..=0x1faff | 0x20000..=0x3fffd => 2,
        _ => 1,
    }
}
