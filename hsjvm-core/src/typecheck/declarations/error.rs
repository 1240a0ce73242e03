//! The faults of method bodies and foreign declarations that are not type errors.

use crate::diagnostic::Diagnostic;
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::types::{Minimal, Type};

pub(in crate::typecheck) enum Problem {
    MissingMethods { head: Type, missing: Minimal },
    NotFunctorial { head: Type, constructor: Name, fault: &'static str },
    HiddenConstructor(Type, Name),
    Convention(Symbol),
    MisplacedNoAlloc,
}

impl Problem {
    pub fn at(self, span: Span) -> Diagnostic {
        match self {
            Problem::MissingMethods { head, missing } => {
                let message = format!("the instance `{head}` does not define {}", show(&missing));
                Diagnostic::warning("missing-methods", span, message)
            }
            Problem::NotFunctorial { head, constructor, fault } => {
                let message =
                    format!("cannot derive `{head}`: the constructor `{constructor}` {fault}");
                Diagnostic::error(span, message)
            }
            Problem::HiddenConstructor(head, name) => {
                let message =
                    format!("cannot derive `{head}`: the constructor `{name}` is not in scope");
                Diagnostic::error(span, message)
            }
            Problem::Convention(name) => {
                Diagnostic::error(span, format!("the calling convention `{name}` is not available"))
                    .hint("programs run on the JVM, so use the convention `java`")
            }
            Problem::MisplacedNoAlloc => {
                Diagnostic::error(span, "`NOALLOC` cannot be used on a method or a foreign import")
                    .hint("define it by a top-level function, and put the pragma on that")
            }
        }
    }
}

fn show(formula: &Minimal) -> String {
    let (parts, conjunction) = match formula {
        Minimal::Method(name) => return format!("`{name}`"),
        Minimal::All(parts) => (parts, " and "),
        Minimal::Any(parts) => (parts, " or "),
    };
    let show_part = |part: &Minimal| match part {
        Minimal::Method(_) => show(part),
        _ => format!("({})", show(part)),
    };
    let mut shown: Vec<String> = parts.iter().map(show_part).collect();
    let last = shown.pop().unwrap_or_default();
    format!("{}{conjunction}{last}", shown.join(", "))
}
