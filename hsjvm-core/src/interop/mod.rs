//! Checks `foreign import java` and `foreign export java`, and plans how values cross over.

mod bridge;
pub(crate) mod class_file;
mod classes;
mod conversion;
mod fit;
mod haskell_type;
mod import;
mod java_type;

pub use bridge::{
    Action, Bridge, DataClass, Export, Form, FunctionalMethod, MemberName, Stub, Treatment, Variant,
};
pub use classes::ClassPath;
pub use conversion::{Conversion, Scalar, ScalarType, Signature};
pub use import::Import;
pub use java_type::{JavaType, Primitive, method_type};

use crate::diagnostic::Diagnostic;
use crate::names::{HashMap, Name, Namespace, Symbol};
use crate::span::Span;
use crate::types::{Environment, Type};
use classes::Classes;
use haskell_type::Site;
use std::fmt::Write;

/// The JVM's limit on the parameters of a method, in which `long` and `double` count twice.
const PARAMETER_SLOTS: usize = 254;

/// Java's keywords and literals, and the methods of `Object` that a record may not shadow.
const RESERVED: &str = "abstract assert boolean break byte case catch char class const continue \
    default do double else enum extends false final finally float for goto if implements import \
    instanceof int interface long native new null package private protected public return short \
    static strictfp super switch synchronized this throw throws transient true try void volatile \
    while _ clone finalize getClass hashCode notify notifyAll toString wait";

/// Why a foreign declaration is refused.
pub struct Problem(Box<Diagnostic>);

impl Problem {
    fn new(message: impl Into<String>) -> Problem {
        Problem(Box::new(Diagnostic::error(Span::default(), message)))
    }

    fn note(self, note: impl Into<String>) -> Problem {
        Problem(Box::new(self.0.note(note)))
    }

    fn hint(self, hint: impl Into<String>) -> Problem {
        Problem(Box::new(self.0.hint(hint)))
    }

    pub fn at(mut self, span: Span) -> Diagnostic {
        self.0.primary.span = span;
        *self.0
    }
}

/// Checks the foreign declarations of one module, and gathers its [`Bridge`].
pub struct Checker<'a> {
    environment: &'a Environment<'a>,
    classes: Classes<'a>,
    class_owners: HashMap<Symbol, Name>,
    stub_indices: HashMap<Stub, usize>,
    bridge: Bridge,
}

impl<'a> Checker<'a> {
    pub fn new(environment: &'a Environment<'a>, class_path: &'a dyn ClassPath) -> Checker<'a> {
        Checker {
            environment,
            classes: Classes::new(class_path),
            class_owners: HashMap::default(),
            stub_indices: HashMap::default(),
            bridge: Bridge::default(),
        }
    }

    pub fn export(&mut self, entity: &str, ty: Type) -> Result<Export, Problem> {
        let parts: Vec<&str> = entity.trim().split('.').collect();
        let [package @ .., class, method] = &parts[..] else {
            return Err(Problem::new(format!("`{entity}` does not name a method of a class"))
                .hint("write a name such as `com.example.Pricing.total`"));
        };
        if let Some(part) = parts.iter().find(|part| identifier(part) != **part) {
            return Err(Problem::new(format!("`{part}` cannot be part of an exported Java name")));
        }
        if let Some(root @ (&"java" | &"hsjvm")) = package.first() {
            return Err(Problem::new(format!("the package `{root}` is reserved")));
        }
        let package: String = package.iter().flat_map(|part| [part, "/"]).collect();
        let (class, method) = (Symbol::new(&format!("{package}{class}")), Symbol::new(method));
        if self.bridge.exports.iter().any(|it| it.class == class && it.method == method) {
            return Err(Problem::new(format!("`{}` is exported twice", entity.trim())));
        }
        let signature = self.signature(ty, Site { package: Some(&package), depth: 0 })?;
        check_width(signature.parameters.iter())?;
        if let Some(owner) = self.class_owners.get(&class) {
            let class = JavaType::class(class);
            return Err(Problem::new(format!(
                "the Java class `{class}` already stands for `{owner}`"
            ))
            .hint("export the function from a class with another name"));
        }
        let global =
            |text: &str| Name::global(Namespace::Value, self.environment.module(), text.into());
        let (binding, describer) =
            (global(&format!("$export${}", parts.join("$"))), global("$describe"));
        let export = Export { class, method, signature, binding, describer };
        self.bridge.exports.push(export.clone());
        Ok(export)
    }

    pub fn data_classes(&self) -> &[DataClass] {
        &self.bridge.data_classes
    }

    /// The class and the name of the method that does what `stub` says.
    pub fn stub(&mut self, stub: &Stub) -> (Symbol, Symbol) {
        let stubs = &mut self.bridge.stubs;
        let index = *self.stub_indices.entry(stub.clone()).or_insert(stubs.len());
        if index == stubs.len() {
            stubs.push(stub.clone());
        }
        let module = self.environment.module();
        // The hash keeps the classes apart on a file system that ignores case.
        let class = *self.bridge.glue_class.get_or_insert_with(|| {
            let name = identifier(&module.as_str().replace('.', "_"));
            Symbol::new(&format!("hsjvm/java/{name}_{:04x}", module.content_hash() as u16))
        });
        (class, Stub::method_name(index).as_str().into())
    }

    pub fn finish(self) -> Bridge {
        Bridge { consulted: self.classes.consulted, ..self.bridge }
    }
}

fn check_width<'c>(parameters: impl Iterator<Item = &'c Conversion>) -> Result<(), Problem> {
    let slots = |conversion: &Conversion| match conversion.java_type() {
        JavaType::Primitive(Primitive::Long | Primitive::Double) => 2,
        _ => 1,
    };
    if parameters.map(slots).sum::<usize>() > PARAMETER_SLOTS {
        return Err(Problem::new("this needs more parameters than a Java method can have"));
    }
    Ok(())
}

/// The Java identifier for a Haskell name.
fn identifier(name: &str) -> String {
    let mut text = String::new();
    for c in name.chars() {
        match c {
            '\'' => text.push('_'),
            _ if c == '_' || c.is_alphanumeric() => text.push(c),
            _ => write!(text, "_{:x}", u32::from(c)).expect("a string takes any text"),
        }
    }
    if text.is_empty() || text.starts_with(char::is_numeric) {
        text.insert(0, '_');
    }
    if RESERVED.split(' ').any(|word| word == text) {
        text.push('_');
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn haskell_names_become_java_identifiers() {
        let names = ["price", "go'", "new", ":+", "größe", "1st", ""];
        assert_eq!(
            names.map(identifier),
            ["price", "go_", "new_", "_3a_2b", "größe", "_1st", "__"]
        );
    }
}
