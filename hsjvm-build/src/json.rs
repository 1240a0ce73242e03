//! Reads the JSON that Cargo prints. It is here because `cargo_metadata` would make every user
//! compile serde and syn.

use std::iter::Peekable;
use std::ops::Index;
use std::str::Chars;

pub use hsjvm_core::render::json_string as quote;

#[derive(Clone, Debug, PartialEq)]
pub enum Json {
    Null,
    Bool(bool),
    /// As it was written.
    Number(String),
    String(String),
    Array(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Option<Json> {
        let mut reader = Reader(text.chars().peekable());
        let value = reader.value()?;
        reader.peek().is_none().then_some(value)
    }

    pub fn as_str(&self) -> Option<&str> {
        if let Json::String(text) = self { Some(text) } else { None }
    }

    /// The items of an array. Anything else has none.
    pub fn items(&self) -> &[Json] {
        if let Json::Array(items) = self { items } else { &[] }
    }
}

/// A field of an object. What is absent is `Null`.
impl Index<&str> for Json {
    type Output = Json;

    fn index(&self, name: &str) -> &Json {
        let Json::Object(fields) = self else { return &Json::Null };
        fields.iter().find(|field| field.0 == name).map_or(&Json::Null, |field| &field.1)
    }
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    /// The next character that is not white space.
    fn peek(&mut self) -> Option<char> {
        while self.0.next_if(char::is_ascii_whitespace).is_some() {}
        self.0.peek().copied()
    }

    fn expect(&mut self, wanted: char) -> Option<()> {
        self.peek()?;
        self.0.next_if_eq(&wanted).map(drop)
    }

    fn value(&mut self) -> Option<Json> {
        match self.peek()? {
            '"' => self.string().map(Json::String),
            '[' => self.list(']', Reader::value).map(Json::Array),
            '{' => self.list('}', Reader::field).map(Json::Object),
            _ => self.word(),
        }
    }

    fn field(&mut self) -> Option<(String, Json)> {
        let name = self.string()?;
        self.expect(':')?;
        Some((name, self.value()?))
    }

    fn list<T>(&mut self, close: char, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        self.0.next();
        let mut items = Vec::new();
        while self.expect(close).is_none() {
            if !items.is_empty() {
                self.expect(',')?;
            }
            items.push(item(self)?);
        }
        Some(items)
    }

    fn word(&mut self) -> Option<Json> {
        let is_part = |c: &char| c.is_ascii_alphanumeric() || "+-.".contains(*c);
        let word: String = std::iter::from_fn(|| self.0.next_if(is_part)).collect();
        match word.as_str() {
            "null" => Some(Json::Null),
            "true" | "false" => Some(Json::Bool(word == "true")),
            _ => word.parse::<f64>().is_ok().then_some(Json::Number(word)),
        }
    }

    fn string(&mut self) -> Option<String> {
        self.expect('"')?;
        let mut units = Vec::new();
        loop {
            match self.0.next()? {
                '"' => return String::from_utf16(&units).ok(),
                '\\' => units.push(self.escape()?),
                other => units.extend_from_slice(other.encode_utf16(&mut [0; 2])),
            }
        }
    }

    fn escape(&mut self) -> Option<u16> {
        match self.0.next()? {
            'u' => u16::from_str_radix(&self.0.by_ref().take(4).collect::<String>(), 16).ok(),
            letter => Some(b"\"\\/\x08\x0c\n\r\t"["\"\\/bfnrt".find(letter)?].into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_nested_values_and_escapes() {
        let json =
            Json::parse(r#" {"a": [1e3, true, null], "é\n": "\ud83d\ude00\\\"" } "#).unwrap();
        assert_eq!(json["a"].items(), [Json::Number("1e3".into()), Json::Bool(true), Json::Null]);
        assert_eq!(json["é\n"].as_str(), Some("😀\\\""));
        assert_eq!(json["absent"]["deeper"], Json::Null);
    }

    #[test]
    fn refuses_what_is_not_json() {
        for text in ["", "[1,]", "[1 2]", "{\"a\"}", "\"open", "\"\\q\"", "1 1", "Compiling"] {
            assert_eq!(Json::parse(text), None, "{text}");
        }
    }
}
