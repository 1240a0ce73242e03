//! The checker's errors. Those found on the spot are a [`TypeError`]; the others are constraints
//! that remain unsolved, which [`unsolved`] sorts and the modules beside it explain.

mod context;
mod custom;
mod mismatch;
mod predicate;
mod unsolved;

use crate::diagnostic::Diagnostic;
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::types::{Binder, Printer, REDUCTION_LIMIT, SIZE_LIMIT, Type};

pub enum TypeError {
    AmbiguousSignature {
        ty: Type,
        variables: Vec<Symbol>,
    },
    ContextInsideSection,
    DefaultNotNumeric(Type),
    ExistentialSelector(Name),
    ExistentialSynonymResult {
        name: Name,
        variable: Symbol,
    },
    ExistentialUpdate(Name),
    InstantiatedAtWrongKind {
        binder: Binder,
        ty: Type,
        kind: Type,
    },
    LazyExistential,
    LocalNoAlloc,
    /// An error if the fields are strict, and otherwise a warning.
    MissingFields {
        constructor: Name,
        fields: Vec<Name>,
        strict: bool,
    },
    NoConstructorWithFields(Vec<Name>),
    OverloadedPatternVariable(Name),
    PatternArity {
        name: Name,
        fields: usize,
        given: usize,
    },
    PolymorphicTypeArgument(Type),
    ReductionLimit(Type),
    SizeLimit,
    SynonymArity {
        name: Name,
        parameters: usize,
        arrows: usize,
    },
    TooManyTypePatterns(Name),
    /// A name that generated code uses, from a library module that is not among the imports.
    Undeclared(Name),
    UnexpectedTypeArgument {
        function: Option<Name>,
        ty: Type,
    },
    UnidirectionalSynonym(Name),
}

impl TypeError {
    pub fn into_diagnostic(self, span: Span) -> Diagnostic {
        let error = |message: String| Diagnostic::error(span, message);
        match self {
            TypeError::AmbiguousSignature { ty, variables } => {
                error(format!("the type `{}` is ambiguous", Printer::default().show_signature(ty)))
                    .label(format!("no use could determine {}", listed(&variables, "or")))
                    .hint("mention the variable outside the context and outside type families")
                    .hint("or add `{-# LANGUAGE AllowAmbiguousTypes #-}`, and pass it with `@`")
            }
            TypeError::ContextInsideSection => {
                error("this operator takes a constraint between its operands".into())
                    .hint("write the section as a lambda")
            }
            TypeError::DefaultNotNumeric(ty) => {
                error(format!("the default type `{ty}` is not an instance of `Num`"))
            }
            TypeError::ExistentialSelector(field) => {
                error(format!("the field `{field}` cannot be used as a function"))
                    .label("its type mentions an existential type variable, which would escape")
                    .hint("match on the constructor instead")
            }
            TypeError::ExistentialSynonymResult { name, variable } => error(format!(
                "the type that `{name}` matches mentions its existential variable `{variable}`"
            )),
            TypeError::ExistentialUpdate(field) => {
                error(format!("the field `{field}` cannot be updated"))
                    .label("its type mentions an existential type variable")
                    .hint("match on the constructor, and build a new value")
            }
            TypeError::InstantiatedAtWrongKind {
                binder: Binder { name, kind: expected, .. },
                ty,
                kind,
            } => error(format!(
                "kind mismatch: expected `{expected}`, but `{ty}` has the kind `{kind}`"
            ))
            .label(format!("the type variable `{name}` would be `{ty}` here")),
            TypeError::LocalNoAlloc => {
                error("`NOALLOC` can only be used on a top-level function".into())
            }
            TypeError::LazyExistential => {
                error("a lazy pattern cannot match an existential or GADT constructor".into())
                    .note("what the constructor reveals is only known once it has been matched")
                    .hint("remove the `~`")
            }
            TypeError::MissingFields { constructor, fields, strict } => {
                missing_fields(span, constructor, &fields, strict)
            }
            TypeError::NoConstructorWithFields(fields) => {
                error(format!("no constructor has all of the fields {}", listed(&fields, "and")))
            }
            TypeError::OverloadedPatternVariable(name) => {
                error(format!("`{name}` is bound by a pattern, so its type cannot have a context"))
                    .hint(format!("define it on its own: `{name} = ...`"))
            }
            TypeError::PatternArity { name, fields, given } => error(format!(
                "the constructor `{name}` has {}, but this pattern gives it {given}",
                counted(fields, "field")
            )),
            TypeError::PolymorphicTypeArgument(ty) => {
                error(format!("the polymorphic type `{ty}` cannot be a type argument"))
                    .hint("wrap it in a newtype")
            }
            TypeError::ReductionLimit(ty) => {
                error(format!("simplifying `{ty}` does not seem to end"))
                    .note(format!("instances and type families may nest {REDUCTION_LIMIT} deep"))
                    .hint("look for an instance or equation that leads back to itself")
            }
            TypeError::SizeLimit => error("a type grows too large here".into())
                .note(format!("a type may have at most {SIZE_LIMIT} parts")),
            TypeError::SynonymArity { name, parameters, arrows } => error(format!(
                "the pattern synonym `{name}` has {}, but its signature has {arrows}",
                counted(parameters, "parameter")
            )),
            TypeError::TooManyTypePatterns(name) => {
                error(format!("`{name}` has no type variable left for this type argument"))
            }
            TypeError::Undeclared(name) => {
                error(format!("this needs `{name:?}`, whose module is not imported"))
            }
            TypeError::UnexpectedTypeArgument { function, ty } => {
                error(format!("{} cannot take this type argument", subject(function)))
                    .note(format!("at this point its type is `{ty}`"))
                    .note("only the variables of a written signature can be given with `@`")
            }
            TypeError::UnidirectionalSynonym(name) => {
                error(format!("the pattern synonym `{name}` can only be used in patterns"))
                    .hint(format!("say how to build it, with `where {name} ... = ...`"))
            }
        }
    }
}

fn missing_fields(span: Span, constructor: Name, fields: &[Name], strict: bool) -> Diagnostic {
    let sort = if strict { "strict field" } else { "field" };
    let message = match fields {
        [] => format!("`{constructor}` is built without its {sort}s"),
        [only] => format!("`{constructor}` is built without its {sort} `{only}`"),
        _ => format!("`{constructor}` is built without its {sort}s {}", listed(fields, "and")),
    };
    match strict {
        true => Diagnostic::error(span, message),
        false => Diagnostic::warning("missing-fields", span, message),
    }
}

fn subject(function: Option<Name>) -> String {
    function.map_or("this expression".into(), |name| format!("`{name}`"))
}

/// "`a`, `b` and `c`"
fn listed(items: &[impl std::fmt::Display], conjunction: &str) -> String {
    let quoted: Vec<String> = items.iter().map(|item| format!("`{item}`")).collect();
    match quoted.split_last() {
        Some((last, front @ [_, ..])) => format!("{} {conjunction} {last}", front.join(", ")),
        _ => quoted.concat(),
    }
}

fn counted(count: usize, noun: &str) -> String {
    match count {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{count} {noun}s"),
    }
}

fn ordinal(position: u32) -> String {
    let suffix = match (position % 100, position % 10) {
        (11..=13, _) | (_, 0 | 4..) => "th",
        (_, 1) => "st",
        (_, 2) => "nd",
        (_, 3) => "rd",
    };
    format!("{position}{suffix}")
}
