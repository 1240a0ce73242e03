//! Macro definitions and their expansion.

use crate::names::HashMap;
use crate::syntax::error::Fault;

/// The most bytes that expansions may produce in one module, intermediate results included.
const MAX_EXPANSION: usize = 4 << 20;
const MAX_DEPTH: usize = 200;

/// Programs test these to choose between old and new code, so they describe the GHC and `base`
/// whose behaviour hsjvm follows.
const PREDEFINED: &[&str] = &[
    "__HSJVM__ 1",
    "__GLASGOW_HASKELL__ 900",
    "WORD_SIZE_IN_BITS 64",
    "MIN_VERSION_GLASGOW_HASKELL(a,b,c,d) ((a) * 100 + (b) <= 900)",
];

const PACKAGE_VERSIONS: &[(&str, u32, u32, u32)] = &[
    ("array", 0, 5, 4),
    ("base", 4, 15, 1),
    ("bytestring", 0, 10, 12),
    ("containers", 0, 6, 4),
    ("deepseq", 1, 4, 5),
    ("mtl", 2, 2, 2),
    ("stm", 2, 5, 0),
    ("text", 1, 2, 5),
    ("transformers", 0, 5, 6),
];

struct Macro {
    parameters: Option<Vec<String>>,
    body: String,
}

pub struct Macros {
    table: HashMap<String, Macro>,
    /// The macros being expanded, which do not expand again inside themselves.
    expanding: Vec<String>,
    depth: usize,
    produced: usize,
}

impl Macros {
    pub fn new(defines: &[(String, String)]) -> Macros {
        let mut macros =
            Macros { table: HashMap::default(), expanding: Vec::new(), depth: 0, produced: 0 };
        let versions = PACKAGE_VERSIONS.iter().map(|(package, a, b, c)| {
            let version = a * 1_000_000 + b * 1_000 + c;
            format!("MIN_VERSION_{package}(a,b,c) ((a) * 1000000 + (b) * 1000 + (c) <= {version})")
        });
        let given = defines.iter().map(|(name, body)| format!("{name} {body}"));
        let all = PREDEFINED.iter().map(|&line| line.to_owned()).chain(versions).chain(given);
        macros.table.extend(all.filter_map(|line| parse_definition(&line)));
        macros
    }

    pub fn define(&mut self, line: &str) -> Result<(), Fault> {
        let (name, definition) = parse_definition(line).ok_or(Fault::Malformed("`#define`"))?;
        self.table.insert(name, definition);
        Ok(())
    }

    pub fn undefine(&mut self, line: &str) {
        self.table.remove(&line[..identifier_length(line)]);
    }

    pub fn is_defined(&self, line: &str) -> bool {
        self.table.contains_key(&line[..identifier_length(line)])
    }

    /// The length of the lexeme or macro call that starts `text`, and what replaces it.
    pub fn replace_first(&mut self, text: &str) -> Result<(usize, Option<String>), Fault> {
        let mut length = lexeme_length(text);
        let name = &text[..length];
        if name.starts_with("/*") {
            if length < 4 || !name.ends_with("*/") {
                return Err(Fault::Unterminated("C comment"));
            }
            return Ok((length, Some(String::new())));
        }
        let definition = self.table.get(name).filter(|_| !self.expanding.iter().any(|n| n == name));
        let Some(Macro { parameters, body }) = definition else { return Ok((length, None)) };
        let (parameters, mut body) = (parameters.clone(), body.clone());
        if let Some(parameters) = parameters {
            let Some(inside) = text[length..].trim_start().strip_prefix('(') else {
                return Ok((length, None));
            };
            let (arguments, rest) = split_arguments(inside)?;
            length = text.len() - rest.len();
            if arguments.len() != parameters.len().max(1) {
                let (expected, found) = (parameters.len(), arguments.len());
                return Err(Fault::MacroArity { name: name.to_owned(), expected, found });
            }
            body = self.substitute(&body, &parameters, &arguments)?;
        }
        self.expanding.push(name.to_owned());
        let expansion = self.expand(&body)?;
        self.expanding.pop();
        Ok((length, Some(expansion)))
    }

    pub fn expand(&mut self, mut text: &str) -> Result<String, Fault> {
        self.charge(text.len().max(16))?;
        self.depth += 1;
        if self.depth > MAX_DEPTH {
            return Err(Fault::Limit("nested macro calls", MAX_DEPTH));
        }
        let mut output = String::new();
        while !text.is_empty() {
            let (length, replacement) = self.replace_first(text)?;
            output.push_str(replacement.as_deref().unwrap_or(&text[..length]));
            text = &text[length..];
        }
        self.depth -= 1;
        Ok(output)
    }

    fn substitute(
        &mut self,
        mut body: &str,
        parameters: &[String],
        arguments: &[&str],
    ) -> Result<String, Fault> {
        let mut output = String::new();
        while !body.is_empty() {
            // Traditional preprocessors replace parameters inside strings too.
            let length = if body.starts_with('"') { 1 } else { lexeme_length(body) };
            let lexeme = &body[..length];
            match parameters.iter().position(|parameter| parameter == lexeme) {
                Some(index) => {
                    let argument = self.expand(&arguments[index].replace('\n', " "))?;
                    output.push_str(&argument);
                }
                None => output.push_str(lexeme),
            }
            body = &body[length..];
        }
        Ok(output)
    }

    fn charge(&mut self, bytes: usize) -> Result<(), Fault> {
        self.produced += bytes;
        if self.produced > MAX_EXPANSION {
            return Err(Fault::Limit("bytes of macro expansion", MAX_EXPANSION));
        }
        Ok(())
    }
}

fn parse_definition(line: &str) -> Option<(String, Macro)> {
    let (name, mut body) = line.split_at(identifier_length(line));
    let mut parameters = None;
    if let Some(inside) = body.strip_prefix('(') {
        let list;
        (list, body) = inside.split_once(')')?;
        let names = list.split(',').map(str::trim).filter(|name| !name.is_empty());
        parameters = Some(names.map(str::to_owned).collect());
    }
    let definition = Macro { parameters, body: body.trim().to_owned() };
    (!name.is_empty()).then(|| (name.to_owned(), definition))
}

/// Splits what follows a call's `(` into the arguments and the text after its `)`.
fn split_arguments(text: &str) -> Result<(Vec<&str>, &str), Fault> {
    let mut arguments = Vec::new();
    let (mut start, mut position, mut depth) = (0, 0, 0);
    while position < text.len() {
        match text.as_bytes()[position] {
            b'(' => depth += 1,
            b')' if depth > 0 => depth -= 1,
            end @ (b',' | b')') if depth == 0 => {
                arguments.push(&text[start..position]);
                start = position + 1;
                if end == b')' {
                    return Ok((arguments, &text[start..]));
                }
            }
            _ => {}
        }
        position += lexeme_length(&text[position..]);
    }
    Err(Fault::Unterminated("macro call"))
}

pub fn identifier_length(text: &str) -> usize {
    if text.starts_with(|first: char| first.is_ascii_digit()) { 0 } else { word_length(text) }
}

pub fn word_length(text: &str) -> usize {
    text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len())
}

/// The length of the word, string, character literal, C comment or single character that starts
/// `text`. A string ends with its line at the latest.
pub fn lexeme_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    match bytes {
        [b'/', b'*', ..] => text[2..].find("*/").map_or(text.len(), |end| end + 4),
        [b'\'', b'\\', b' '..=b'~', b'\'', ..] => 4,
        [b'\'', b' '..=b'~', b'\'', ..] => 3,
        [b'"', ..] => {
            let mut end = 1;
            loop {
                match &bytes[end..] {
                    [] | [b'\n', ..] | [b'\\', b'\n', ..] => return end,
                    [b'"', ..] => return end + 1,
                    [b'\\', b'"' | b'\\', ..] => end += 2,
                    _ => end += 1,
                }
            }
        }
        _ => word_length(text).max(text.chars().next().map_or(0, char::len_utf8)),
    }
}
