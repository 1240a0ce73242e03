//! What can be wrong at the type level, and how each fault is explained.

use super::termination::Growth;
use crate::diagnostic::Diagnostic;
use crate::extension::Extension;
use crate::names::{Name, Symbol};
use crate::span::Span;
use crate::syntax::ast::Ident;
use crate::types::{Role, SIZE_LIMIT, Type};

pub(super) type Result<T = (), E = Error> = std::result::Result<T, E>;

/// A fault in a type or a declaration. It becomes a [`Diagnostic`] with `into`.
#[derive(Debug)]
pub struct Error {
    problem: Box<Problem>,
    span: Span,
}

/// A place in this module, or else the name of another module.
type Place = Result<Span, Option<Symbol>>;

#[derive(Debug)]
pub(super) enum Problem {
    NeedsExtension(Extension, &'static str),

    KindMismatch { subject: String, expected: Type, found: Type, argument_of: Option<String> },
    TooManyArguments { subject: String, kind: Type },
    NoKindParameter(String),
    HeadAgainstKind { name: Name, kind: Type },
    DataResultKind { name: Name, kind: Type },
    UsedTooEarly(Name),
    NotPromotable { name: Name, reason: &'static str },

    Impredicative(Type),
    QuantifiedConstraint(Type),
    Unsaturated { name: Name, is_family: bool, expected: usize, found: usize },
    TypeTooLarge(Name),
    LiteralTooLarge,
    SynonymCycle(Vec<Ident>),

    ConstructorResult { name: Name, found: Type, parent: Type },
    RefinedNewtype(Name),
    FieldTypes(Name, [Name; 2]),
    RolesOfNonData(Name),
    RoleCount { name: Name, expected: usize, found: usize },
    RoleTooFree { name: Name, parameter: Symbol, needed: Role },

    SuperclassCycle(Vec<Ident>),
    DefaultAgainstMethod { name: Name, expected: Type, found: Type },
    DefaultWithPatterns(Name),
    SecondDefault(Name),

    MalformedHead(&'static str),
    NotAFamily { name: Name, sort: &'static str },
    ForeignEquation { family: Name, found: Name },
    InstanceOfClosedFamily(Name),
    EquationArity { family: Name, expected: usize, found: usize },
    UnboundInEquation(Symbol),
    FamilyInPattern(Type),
    ConflictingEquations { this: Type, other: Type, other_span: Option<Span> },
    ConflictingImports(Type, Type),
    OutsideInstance { family: Name, class: Name },
    NotAssociated { family: Name, class: Name },
    AssociatedMismatch { family: Name, expected: Type, found: Type },

    NotAClass(Type),
    BuiltInClass(Name),
    DuplicateInstance { head: Type, other: Place },
    MayNotTerminate { from: Type, to: Type, growth: Growth },
    Uncovered { head: Type, dependency: String, variable: Symbol, context_suffices: bool },
    Inconsistent { heads: [Type; 2], dependency: String, other: Place },

    NotAUnaryClass(Type),
    DerivingKind { class: Type, ty: Type, kind: Type },
    CannotDerive { head: Type, reason: String, hint: Option<&'static str> },
}

impl Problem {
    pub fn at(self, span: Span) -> Error {
        Error { problem: Box::new(self), span }
    }
}

impl Error {
    /// Names the function whose argument is at `span`, if that whole argument is of the wrong kind.
    pub(super) fn in_argument(mut self, span: Span, function: String) -> Error {
        if let Problem::KindMismatch { argument_of, .. } = &mut *self.problem
            && self.span == span
        {
            *argument_of = Some(function);
        }
        self
    }
}

impl From<Error> for Diagnostic {
    fn from(Error { problem, span }: Error) -> Diagnostic {
        use Problem::*;
        macro_rules! error {
            ($($message:tt)*) => { Diagnostic::error(span, format!($($message)*)) };
        }
        match *problem {
            NeedsExtension(extension, feature) => extension.missing(span, feature),

            KindMismatch { subject, expected, found, argument_of } => {
                let place =
                    argument_of.map(|it| format!(" for an argument of `{it}`")).unwrap_or_default();
                let diagnostic = error!("`{subject}` has the wrong kind{place}")
                    .label(format!("expected kind `{expected}`, found `{found}`"));
                match kind_hint(&subject, expected, found) {
                    Some(hint) => diagnostic.hint(hint),
                    None => diagnostic,
                }
            }
            TooManyArguments { subject, kind } => {
                error!("`{subject}` is applied to too many arguments")
                    .label(format!("`{subject}` has kind `{kind}`, and takes no argument"))
            }
            NoKindParameter(subject) => error!("`{subject}` takes no kind argument"),
            HeadAgainstKind { name, kind } => {
                error!("the declaration of `{name}` does not fit its kind signature")
                    .note(format!("the signature says `{name} :: {kind}`"))
            }
            DataResultKind { name, kind } => {
                error!("the constructors of `{name}` need a result of kind `Type`")
                    .label(format!("with its parameters it has kind `{kind}`"))
            }
            UsedTooEarly(name) => error!("`{name}` cannot be used here").note(
                "it is declared in the same recursive group, or is a pattern synonym or a \
                constructor of a data instance",
            ),
            NotPromotable { name, reason } => error!("`{name}` cannot be used as a type: {reason}"),

            Impredicative(ty) => error!("the polymorphic type `{ty}` is not allowed here")
                .note("only a function's argument or result, or a field, may be polymorphic")
                .hint("wrap it in a newtype"),
            QuantifiedConstraint(ty) => {
                error!("the quantified constraint `{ty}` must end in a class")
            }
            Unsaturated { name, is_family, expected, found } => {
                let sort = if is_family { "family" } else { "synonym" };
                let expected = count(expected, "argument");
                error!("the type {sort} `{name}` needs {expected}, but is given {found}")
                    .note(format!("a type {sort} cannot be partially applied"))
            }
            TypeTooLarge(name) => error!("the expansion of `{name}` is too large")
                .note(format!("the limit for a type is {SIZE_LIMIT} parts")),
            LiteralTooLarge => error!("a type-level number must be less than 2^64"),
            SynonymCycle(members) => {
                cycle(error!("type synonyms form a cycle: {}", list(&members)), &members)
                    .hint("a recursive type must be a `newtype` or a `data` type")
            }

            ConstructorResult { name, found, parent } => {
                error!("the constructor `{name}` does not return its own type `{parent}`")
                    .label(format!("it returns `{found}`"))
            }
            RefinedNewtype(name) => error!(
                "the newtype constructor `{name}` has existential variables, a context or a \
                result of its own"
            )
            .hint("declare the type with `data`"),
            FieldTypes(field, [first, second]) => {
                error!("the field `{field}` has different types in `{first}` and `{second}`")
            }
            RolesOfNonData(name) => {
                error!("`{name}` is not a data type, so it cannot have a role annotation")
            }
            RoleCount { name, expected, found } => {
                let (expected, found) = (count(expected, "parameter"), count(found, "role"));
                error!("`{name}` has {expected}, but its annotation lists {found}")
            }
            RoleTooFree { name, parameter, needed } => {
                let needed = if needed == Role::Nominal { "nominal" } else { "representational" };
                error!("the parameter `{parameter}` of `{name}` needs the role `{needed}`")
                    .note("a role annotation may only be stricter than the constructors require")
            }

            SuperclassCycle(members) => {
                cycle(error!("superclasses form a cycle: {}", list(&members)), &members)
            }
            DefaultAgainstMethod { name, expected, found } => {
                error!("the default signature of `{name}` may only change the context")
                    .label(format!("expected `{expected}`, found `{found}`"))
            }
            DefaultWithPatterns(family) => {
                error!("the arguments of the default for `{family}` must be distinct variables")
            }
            SecondDefault(family) => error!("`{family}` has more than one default"),

            MalformedHead(sort) => error!("an instance must begin with the name of a {sort}"),
            NotAFamily { name, sort } => {
                error!("`{name}` is not a {sort} family, so it cannot have this instance")
            }
            ForeignEquation { family, found } => {
                error!("an equation of the closed family `{family}` defines `{found}`")
            }
            InstanceOfClosedFamily(family) => {
                error!("the type family `{family}` is closed, so it cannot have an instance")
                    .hint("add the equation to its declaration")
            }
            EquationArity { family, expected, found } => {
                let expected = count(expected, "parameter");
                error!("the type family `{family}` has {expected}, but this equation has {found}")
            }
            UnboundInEquation(variable) => {
                error!("the type variable `{variable}` is not bound by the left-hand side")
            }
            FamilyInPattern(ty) => error!("an instance cannot match on a type family")
                .label(format!("`{ty}` applies one"))
                .hint("use a variable, and an equality in the context"),
            ConflictingEquations { this, other, other_span } => {
                let diagnostic = error!("the family instances `{other}` and `{this}` conflict")
                    .note("instances that overlap must give the same result");
                with_other(diagnostic, other_span.ok_or(None))
            }
            ConflictingImports(first, second) => {
                error!("the imported family instances `{first}` and `{second}` conflict")
                    .note("they come from modules that do not import each other")
            }
            OutsideInstance { family, class } => {
                error!("an equation of `{family}` must be inside an instance of `{class}`")
            }
            NotAssociated { family, class } => {
                error!("`{family}` is not an associated type of the class `{class}`")
            }
            AssociatedMismatch { family, expected, found } => {
                error!("the arguments of `{family}` must repeat those of the instance")
                    .label(format!("expected `{expected}`, found `{found}`"))
            }

            NotAClass(head) => error!("`{head}` is not a class, so it cannot have an instance"),
            BuiltInClass(class) => error!("only the compiler makes instances of `{class}`"),
            DuplicateInstance { head, other } => {
                with_other(error!("duplicate instance `{head}`"), other)
            }
            MayNotTerminate { from, to, growth } => {
                let label = match growth {
                    Growth::NoSmaller => format!("`{to}` is no smaller than `{from}`"),
                    Growth::Repeats(it) => format!("`{it}` occurs more often in `{to}` than there"),
                    Growth::NestedFamily => format!("`{to}` holds a type family application"),
                };
                error!("resolving `{from}` may never end")
                    .label(label)
                    .hint(Extension::UndecidableInstances.hint())
            }
            Uncovered { head, dependency, variable, context_suffices } => {
                let diagnostic =
                    error!("the instance `{head}` breaks the functional dependency `{dependency}`")
                        .label(format!("the coverage condition fails: nothing fixes `{variable}`"));
                match context_suffices {
                    true => diagnostic.hint(Extension::UndecidableInstances.hint()),
                    false => diagnostic,
                }
            }
            Inconsistent { heads: [this, that], dependency, other } => with_other(
                error!(
                    "the instances `{that}` and `{this}` conflict under the functional dependency \
                    `{dependency}`"
                ),
                other,
            ),

            NotAUnaryClass(class) => {
                error!("cannot derive `{class}`: it is not a class with one argument left")
            }
            DerivingKind { class, ty, kind } => error!("cannot derive `{class}` for `{ty}`")
                .label(format!("`{class}` needs a type of kind `{kind}`")),
            CannotDerive { head, reason, hint } => {
                hint.into_iter().fold(error!("cannot derive `{head}`: {reason}"), Diagnostic::hint)
            }
        }
    }
}

fn kind_hint(subject: &str, expected: Type, found: Type) -> Option<String> {
    let ((wanted, wanted_end), (given, given_end)) = (expected.split_funs(), found.split_funs());
    if wanted_end == Type::star() && given_end == Type::constraint() {
        Some(format!("`{subject}` is a constraint, which belongs before a `=>`"))
    } else if wanted_end == Type::constraint() && given_end == Type::star() {
        Some(format!("`{subject}` is a type, but a class constraint is needed here"))
    } else if given.len() > wanted.len() && wanted_end == given_end {
        Some(format!("`{subject}` needs {}", count(given.len() - wanted.len(), "more argument")))
    } else {
        None
    }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn list(members: &[Ident]) -> String {
    members.iter().map(|member| format!("`{}`", member.name)).collect::<Vec<_>>().join(", ")
}

fn cycle(diagnostic: Diagnostic, members: &[Ident]) -> Diagnostic {
    members[1..].iter().fold(diagnostic, |it, member| it.secondary(member.span, "in the cycle"))
}

fn with_other(diagnostic: Diagnostic, other: Place) -> Diagnostic {
    match other {
        Ok(span) => diagnostic.secondary(span, "the other instance"),
        Err(Some(module)) => diagnostic.note(format!("the other instance is in `{module}`")),
        Err(None) => diagnostic.note("the other instance is in an imported module"),
    }
}
