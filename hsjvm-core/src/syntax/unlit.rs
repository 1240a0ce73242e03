//! Literate Haskell.

use super::error::{Fault, SyntaxError};
use crate::span::Span;

#[derive(Clone, Copy, PartialEq)]
enum Line {
    Blank,
    Prose,
    Bird,
}

/// Overwrites all but the code with spaces, so that offsets keep their meaning.
pub fn unlit(text: &str) -> Result<String, SyntaxError> {
    let mut code = String::with_capacity(text.len());
    let mut previous = (Line::Blank, Span::default());
    let mut open_block = None;
    for line in text.split_inclusive('\n') {
        let content = line.trim_end();
        let span = Span::new(code.len() as u32, (code.len() + content.len()) as u32);
        let mut sort = Line::Blank;
        if open_block.is_some() && !line.starts_with("\\end{code}") || line.starts_with('#') {
            code.push_str(line);
        } else if let Some(rest) = line.strip_prefix('>') {
            sort = Line::Bird;
            code.push(' ');
            code.push_str(rest);
        } else {
            if content.trim_start() == "\\begin{code}" {
                open_block = Some(span);
            } else if open_block.take().is_none() && !content.is_empty() {
                sort = Line::Prose;
            }
            let prose = line.strip_suffix('\n').unwrap_or(line);
            code.push_str(&" ".repeat(prose.len()));
            code.push_str(&line[prose.len()..]);
        }
        match (previous, sort) {
            ((Line::Bird, span), Line::Prose) => return Err(Fault::CodeBesideProse.at(span)),
            ((Line::Prose, _), Line::Bird) => return Err(Fault::CodeBesideProse.at(span)),
            _ => previous = (sort, span),
        }
    }
    open_block.map_or(Ok(code), |span| Err(Fault::Unterminated("`\\begin{code}` block").at(span)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn code_keeps_its_offsets() {
        let text = "é\n\n> x = 1\n\n\\begin{code}\ny = 2\n\\end{code}\nend";
        let code = unlit(text).unwrap();
        assert_eq!(code.split_whitespace().collect::<String>(), "x=1y=2");
        assert_eq!((code.find('x'), code.find('y')), (text.find('x'), text.find('y')));
    }
}
