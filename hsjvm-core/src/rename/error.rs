//! What the renamer can find wrong, and how each problem is explained.

use super::fixity::Operator;
use crate::diagnostic::Diagnostic;
use crate::extension::{Extension, Warning};
use crate::names::{Name, Namespace, Symbol};
use crate::span::Span;
use crate::spelling::alternatives;
use crate::syntax::ast::{Associativity, Fixity};

pub enum Problem {
    NotInScope {
        name: Name,
        hints: Vec<String>,
    },
    Ambiguous {
        name: Name,
        meanings: Vec<Meaning>,
    },
    /// `what` completes "`name` is ... twice".
    Duplicate {
        what: &'static str,
        name: Name,
        first: Span,
    },
    WithoutBinding {
        what: &'static str,
        name: Name,
        hint: Option<String>,
    },
    NeedsExtension(&'static str, Extension),

    NotExported {
        module: Symbol,
        name: Name,
        hint: Option<String>,
    },
    /// In an import of `module`, or in the export list.
    NoMember {
        parent: Name,
        name: Name,
        module: Option<Symbol>,
        hint: Option<String>,
    },
    ExportNotInScope {
        name: Name,
        hints: Vec<String>,
    },
    ModuleNotImported(Symbol),
    ConflictingExports {
        names: [Name; 2],
        first: Span,
    },

    FixityConflict(Operator, Operator),
    BadSection {
        outer: Operator,
        inner: Operator,
    },
    /// With the operator that may have been meant.
    PatternInExpression {
        what: &'static str,
        operator: Option<&'static str>,
    },
    NoField {
        constructor: Name,
        name: Name,
        hint: Option<String>,
    },
    NotAField(Name),
    WildcardWithoutFields(Name),

    TypeWildcard,
    OutsideConstructor(&'static str),
    ConstructorAsType(Name),
    MalformedHead(&'static str),
    WrongFamily {
        family: Name,
        found: Name,
    },
    NotAClass(Name),
    NotInClass {
        class: Name,
        name: Name,
        hint: Option<String>,
    },
    HiddenMember {
        class: Name,
        name: Name,
    },
    SecondDefaults {
        first: Span,
    },

    NotInvertible(Name),
    UnboundParameter(Name),
    RecursiveSynonym(Name),

    Unused(Warning, Name),
    UnusedImport(Symbol),
    UnusedItem(Name, Symbol),
}

/// One of the things that an ambiguous name could be.
pub struct Meaning {
    pub qualifier: Symbol,
    pub imported_from: Option<Symbol>,
    /// Of its import or declaration.
    pub span: Option<Span>,
}

/// In the order of the source. After an error, names look unused that are not, so no warning stays.
pub fn diagnostics(mut problems: Vec<(Span, Problem)>) -> Vec<Diagnostic> {
    problems.sort_by_key(|(span, _)| span.start);
    let mut diagnostics: Vec<_> =
        problems.into_iter().map(|(span, problem)| problem.diagnostic(span)).collect();
    if diagnostics.iter().any(Diagnostic::is_error) {
        diagnostics.retain(Diagnostic::is_error);
    }
    // A signature of several names, for one, is renamed several times.
    diagnostics.dedup_by(|a, b| a.primary.span == b.primary.span && a.message == b.message);
    diagnostics
}

impl Problem {
    fn diagnostic(self, span: Span) -> Diagnostic {
        let error = |message: String| Diagnostic::error(span, message);
        let warning =
            |warning: Warning, message| Diagnostic::warning(warning.flag(), span, message);
        match self {
            Problem::NotInScope { name, hints } => {
                hinted(error(format!("the {} `{name}` is not in scope", describe(name))), hints)
            }
            Problem::Ambiguous { name, meanings } => ambiguous(span, name, &meanings),
            Problem::Duplicate { what, name, first } => error(format!("`{name}` is {what} twice"))
                .secondary(first, format!("first {what} here")),
            Problem::WithoutBinding { what, name, hint } => {
                hinted(error(format!("the {what} for `{name}` has no definition beside it")), hint)
            }
            Problem::NeedsExtension(what, extension) => extension.missing(span, what),

            Problem::NotExported { module, name, hint } => {
                hinted(error(format!("the module `{module}` does not export `{name}`")), hint)
            }
            Problem::NoMember { parent, name, module: Some(module), hint } => hinted(
                error(format!("the module `{module}` does not export `{name}` with `{parent}`")),
                hint,
            ),
            Problem::NoMember { parent, name, module: None, hint } => hinted(
                error(format!("`{parent}` has no constructor, field or method `{name}` in scope")),
                hint,
            ),
            Problem::ExportNotInScope { name, hints } => hinted(
                error(format!("the exported {} `{name}` is not in scope", describe(name))),
                hints,
            ),
            Problem::ModuleNotImported(module) => {
                error(format!("the exported module `{module}` is not imported"))
            }
            Problem::ConflictingExports { names: [a, b], first } => {
                error(format!("two different things are exported as `{a}`"))
                    .label(format!("this exports `{b:?}`"))
                    .secondary(first, format!("this exports `{a:?}`"))
            }

            Problem::FixityConflict(left, right) => {
                error(format!("cannot mix {left} and {right} in one expression"))
                    .secondary(left.span, "")
                    .hint("add parentheses to say which applies first")
            }
            Problem::BadSection { outer, inner } => error(format!(
                "the operator {outer} of a section must bind less tightly than {inner}"
            ))
            .secondary(inner.span, "")
            .hint("put the operand in parentheses"),
            Problem::PatternInExpression { what, operator } => hinted(
                error(format!("{what} is not allowed in an expression")),
                operator
                    .map(|operator| format!("for the operator `{operator}`, put a space after it")),
            ),
            Problem::NoField { constructor, name, hint } => hinted(
                error(format!("the constructor `{constructor}` has no field `{name}`")),
                hint,
            ),
            Problem::NotAField(name) => error(format!("`{name}` is not a record field")),
            Problem::WildcardWithoutFields(name) => {
                error(format!("`..` needs named fields, and the constructor `{name}` has none"))
            }

            Problem::TypeWildcard => error("a wildcard `_` is not allowed in this type".to_owned())
                .hint("write the type out, or leave the whole signature away to have it inferred"),
            Problem::OutsideConstructor(what) => {
                error(format!("{what} is allowed only on the fields of a constructor"))
            }
            Problem::ConstructorAsType(name) => error(format!("the type `{name}` is not in scope"))
                .note(format!("`{name}` is a data constructor"))
                .hint(format!("to use it as a type, {}", Extension::DataKinds.hint())),
            Problem::MalformedHead(what) => {
                error(format!("an instance must be of {what}, applied to types"))
            }
            Problem::WrongFamily { family, found } => error(format!(
                "an equation of the closed family `{family}` cannot define `{found}`"
            )),
            Problem::NotAClass(name) => {
                error(format!("`{name}` is not a class, so it has no instances"))
            }
            Problem::NotInClass { class, name, hint } => {
                let what = if name.namespace() == Namespace::Type { "family" } else { "method" };
                hinted(error(format!("`{name}` is not a {what} of the class `{class}`")), hint)
            }
            Problem::HiddenMember { class, name } => {
                error(format!("`{name}` belongs to the class `{class}`, but is not in scope"))
                    .hint(format!("import `{class}(..)`"))
            }
            Problem::SecondDefaults { first } => {
                error("a module can have only one `default` declaration".to_owned())
                    .secondary(first, "the first is here")
            }

            Problem::NotInvertible(name) => {
                error(format!("the pattern synonym `{name}` cannot be used to build a value"))
                    .label("this pattern is not also an expression of its parameters")
                    .hint("declare it with `<-` instead of `=`")
            }
            Problem::UnboundParameter(name) => {
                error(format!("the synonym's pattern does not bind its parameter `{name}`"))
            }
            Problem::RecursiveSynonym(name) => {
                error(format!("the pattern synonym `{name}` is recursive"))
            }

            Problem::Unused(sort, name) => {
                warning(sort, format!("`{name}` is defined but not used"))
            }
            Problem::UnusedImport(module) => {
                warning(Warning::UnusedImports, format!("the import of `{module}` is redundant"))
                    .hint(format!("to import only its instances, write `import {module} ()`"))
            }
            Problem::UnusedItem(name, module) => warning(
                Warning::UnusedImports,
                format!("the import of `{name}` from `{module}` is redundant"),
            ),
        }
    }
}

fn hinted(diagnostic: Diagnostic, hints: impl IntoIterator<Item = String>) -> Diagnostic {
    hints.into_iter().fold(diagnostic, Diagnostic::hint)
}

fn describe(name: Name) -> &'static str {
    match (name.namespace(), name.is_constructor(), name.is_operator()) {
        (Namespace::Value, true, _) => "constructor",
        (Namespace::Value, false, true) => "operator",
        (Namespace::Value, false, false) => "variable",
        (Namespace::Type, false, false) => "type variable",
        (Namespace::Type, ..) => "type or class",
    }
}

fn ambiguous(span: Span, name: Name, meanings: &[Meaning]) -> Diagnostic {
    let mut diagnostic = Diagnostic::error(span, format!("the name `{name}` is ambiguous"));
    let mut spellings = Vec::new();
    for meaning in meanings {
        let origin = match meaning.imported_from {
            Some(module) => format!("it could be the one imported from `{module}`"),
            None => "it could be the one defined here".to_owned(),
        };
        diagnostic = match meaning.span {
            Some(span) => diagnostic.secondary(span, origin),
            None => diagnostic.note(origin),
        };
        spellings.push(format!("`{}.{}`", meaning.qualifier, name.text()));
    }
    spellings.dedup();
    match spellings.len() {
        1 => diagnostic.hint("hide one of them in its import"),
        _ => diagnostic
            .hint(format!("write {}, or hide one in its import", alternatives(&spellings))),
    }
}

/// "`+` (infixl 6)"
impl std::fmt::Display for Operator {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Fixity { associativity, precedence } = self.fixity.unwrap_or(Fixity::DEFAULT);
        let keyword = match associativity {
            Associativity::Left => "infixl",
            Associativity::Right => "infixr",
            Associativity::None => "infix",
        };
        match self.name {
            Some(name) => write!(formatter, "`{name}` ({keyword} {precedence})"),
            None => write!(formatter, "prefix `-` ({keyword} {precedence})"),
        }
    }
}
