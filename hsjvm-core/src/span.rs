//! Places in a module's text.

/// A range of bytes in the decoded text of the module being compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    #[inline(always)]
    pub fn new(start: u32, end: u32) -> Span {
        Span { start, end }
    }

    /// The smallest span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

crate::codec_struct!(Span { start, end });

/// A line and a column, both counted from 1. Tab stops are 8 columns apart, as in layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// A module's text, with the means to turn offsets into lines and columns.
#[derive(Clone, Debug)]
pub struct SourceFile {
    /// The path as messages show it.
    pub path: String,
    pub text: String,
    line_starts: Vec<u32>,
}

impl SourceFile {
    pub fn new(path: String, text: String) -> SourceFile {
        let mut line_starts = vec![0];
        line_starts.extend(text.match_indices('\n').map(|(offset, _)| offset as u32 + 1));
        SourceFile { path, text, line_starts }
    }

    /// The number of the line that holds `offset`.
    pub fn line_number(&self, offset: u32) -> u32 {
        self.line_starts.partition_point(|&start| start <= offset) as u32
    }

    /// The text of a line, without its line break.
    pub fn line(&self, number: u32) -> &str {
        let start = self.line_starts.get(number as usize - 1);
        start.and_then(|&start| self.text[start as usize..].lines().next()).unwrap_or("")
    }

    pub fn position(&self, offset: u32) -> Position {
        let line = self.line_number(offset);
        let start = self.line_starts[line as usize - 1];
        let width = self.text[start as usize..]
            .char_indices()
            .take_while(|&(index, _)| start + (index as u32) < offset)
            .fold(0, |width, (_, c)| if c == '\t' { width / 8 * 8 + 8 } else { width + 1 });
        Position { line, column: width + 1 }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_characters_and_tab_stops() {
        let file = SourceFile::new("A.hs".into(), "a\né\tb\n".into());
        assert_eq!(file.position(0), Position { line: 1, column: 1 });
        assert_eq!(file.position(5), Position { line: 2, column: 9 });
        assert_eq!(file.line(2), "é\tb");
    }
}
