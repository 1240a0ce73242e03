//! Java's types, and their spellings in class files and in source.

use crate::codec_enum;
use crate::names::Symbol;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    Boolean,
    Byte,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
}

/// Each primitive with its descriptor, its keyword and its wrapper class.
const PRIMITIVES: [(Primitive, char, &str, &str); 8] = [
    (Primitive::Boolean, 'Z', "boolean", "java/lang/Boolean"),
    (Primitive::Byte, 'B', "byte", "java/lang/Byte"),
    (Primitive::Char, 'C', "char", "java/lang/Character"),
    (Primitive::Short, 'S', "short", "java/lang/Short"),
    (Primitive::Int, 'I', "int", "java/lang/Integer"),
    (Primitive::Long, 'J', "long", "java/lang/Long"),
    (Primitive::Float, 'F', "float", "java/lang/Float"),
    (Primitive::Double, 'D', "double", "java/lang/Double"),
];

impl Primitive {
    pub fn keyword(self) -> &'static str {
        PRIMITIVES[self as usize].2
    }

    pub fn wrapper(self) -> Symbol {
        PRIMITIVES[self as usize].3.into()
    }

    pub fn from_keyword(keyword: &str) -> Option<Primitive> {
        PRIMITIVES.iter().find(|entry| entry.2 == keyword).map(|entry| entry.0)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum JavaType {
    Void,
    Primitive(Primitive),
    /// An internal name, such as `java/util/Map$Entry`, and any type arguments.
    Class(Symbol, Vec<JavaType>),
    Array(Box<JavaType>),
    /// A type variable or a wildcard, with its erasure.
    Variable(Box<JavaType>),
}

impl JavaType {
    pub fn class(name: impl Into<Symbol>) -> JavaType {
        JavaType::Class(name.into(), Vec::new())
    }

    pub fn object() -> JavaType {
        JavaType::class("java/lang/Object")
    }

    pub fn is_reference(&self) -> bool {
        !matches!(self, JavaType::Void | JavaType::Primitive(_))
    }

    pub fn erasure(&self) -> JavaType {
        match self {
            JavaType::Class(name, _) => JavaType::class(*name),
            JavaType::Array(element) => JavaType::Array(Box::new(element.erasure())),
            JavaType::Variable(bound) => bound.erasure(),
            _ => self.clone(),
        }
    }

    pub fn descriptor(&self) -> String {
        self.erasure().signature()
    }

    /// The descriptor, with type arguments.
    pub fn signature(&self) -> String {
        match self {
            JavaType::Void => "V".to_owned(),
            JavaType::Primitive(primitive) => PRIMITIVES[*primitive as usize].1.to_string(),
            JavaType::Class(name, arguments) if arguments.is_empty() => format!("L{name};"),
            JavaType::Class(name, arguments) => {
                format!("L{name}<{}>;", arguments.iter().map(Self::signature).collect::<String>())
            }
            JavaType::Array(element) => format!("[{}", element.signature()),
            JavaType::Variable(bound) => bound.signature(),
        }
    }

    /// What a `checkcast` calls this reference type.
    pub fn internal_name(&self) -> String {
        match self.erasure() {
            JavaType::Class(name, _) => name.to_string(),
            other => other.signature(),
        }
    }

    /// Reads one type off the front of a descriptor or a generic signature.
    pub fn read(text: &mut &str) -> Option<JavaType> {
        let first = text.chars().next()?;
        *text = &text[first.len_utf8()..];
        let unknown = || JavaType::Variable(Box::new(JavaType::object()));
        Some(match first {
            'V' => JavaType::Void,
            '[' => JavaType::Array(Box::new(JavaType::read(text)?)),
            '+' => JavaType::read(text)?,
            '-' => JavaType::read(text).map(|_| unknown())?,
            '*' => unknown(),
            'T' => {
                *text = text.split_once(';')?.1;
                unknown()
            }
            'L' => JavaType::read_class(text)?,
            _ => JavaType::Primitive(PRIMITIVES.iter().find(|entry| entry.1 == first)?.0),
        })
    }

    fn read_class(text: &mut &str) -> Option<JavaType> {
        let (mut name, mut arguments) = (String::new(), Vec::new());
        loop {
            let end = text.find([';', '<', '.'])?;
            let delimiter = text.as_bytes()[end];
            name.push_str(&text[..end]);
            *text = &text[end + 1..];
            match delimiter {
                b';' => return Some(JavaType::Class(name.as_str().into(), arguments)),
                b'<' => arguments = JavaType::read_until('>', text)?,
                _ => {
                    name.push('$');
                    arguments.clear();
                }
            }
        }
    }

    fn read_until(end: char, text: &mut &str) -> Option<Vec<JavaType>> {
        let mut types = Vec::new();
        while !text.starts_with(end) {
            types.push(JavaType::read(text)?);
        }
        *text = &text[1..];
        Some(types)
    }

    /// The parameters and the result in a method's descriptor or signature.
    pub fn read_method(text: &str) -> Option<(Vec<JavaType>, JavaType)> {
        let mut rest = text.split_once('(')?.1;
        Some((JavaType::read_until(')', &mut rest)?, JavaType::read(&mut rest)?))
    }

    /// This type from a generic signature, given the erasure that the descriptor states.
    pub fn erased_as(self, erasure: JavaType) -> JavaType {
        match (self, erasure) {
            (JavaType::Variable(_), erasure) => JavaType::Variable(Box::new(erasure)),
            (JavaType::Array(element), JavaType::Array(erased)) => {
                JavaType::Array(Box::new(element.erased_as(*erased)))
            }
            (generic, erasure) if generic.erasure() == erasure => generic,
            (_, erasure) => erasure,
        }
    }
}

/// `(JD)V`, when `spell` is [`JavaType::descriptor`].
pub fn method_type(
    parameters: &[JavaType],
    result: &JavaType,
    spell: fn(&JavaType) -> String,
) -> String {
    format!("({}){}", parameters.iter().map(spell).collect::<String>(), spell(result))
}

pub fn listed(types: &[JavaType]) -> String {
    types.iter().map(JavaType::to_string).collect::<Vec<_>>().join(", ")
}

impl fmt::Display for JavaType {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            JavaType::Void => out.write_str("void"),
            JavaType::Primitive(primitive) => out.write_str(primitive.keyword()),
            JavaType::Class(name, arguments) => {
                out.write_str(&name.as_str().replace(['/', '$'], "."))?;
                if arguments.is_empty() { Ok(()) } else { write!(out, "<{}>", listed(arguments)) }
            }
            JavaType::Array(element) => write!(out, "{element}[]"),
            JavaType::Variable(bound) => bound.fmt(out),
        }
    }
}

codec_enum!(Primitive {
    0 => Boolean, 1 => Byte, 2 => Char, 3 => Short, 4 => Int, 5 => Long, 6 => Float, 7 => Double,
});
codec_enum!(JavaType {
    0 => Void,
    1 => Primitive(primitive),
    2 => Class(name, arguments),
    3 => Array(element),
    4 => Variable(bound),
});

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn generic_signatures_are_read() {
        let text = "<T:Ljava/lang/Object;>([JLa/Map<TT;+La/B;>.Entry<*>;)La/List<La/B;>;";
        let (parameters, result) = JavaType::read_method(text).unwrap();
        assert_eq!(listed(&parameters), "long[], a.Map.Entry<java.lang.Object>");
        assert_eq!(result.signature(), "La/List<La/B;>;");
        assert_eq!(
            method_type(&parameters, &result, JavaType::descriptor),
            "([JLa/Map$Entry;)La/List;"
        );
    }

    #[test]
    fn a_cut_signature_is_refused() {
        assert_eq!(JavaType::read_method("(La/List<J"), None);
    }
}
