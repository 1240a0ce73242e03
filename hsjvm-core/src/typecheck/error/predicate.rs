//! Explaining a constraint for which there is no evidence.

use std::sync::Arc;

use super::context::labelled;
use super::listed;
use crate::diagnostic::Diagnostic;
use crate::known::types as known;
use crate::names::{Name, Symbol, builtin};
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Predicate, Reason, Site, SiteSort};
use crate::typecheck::solve::{Lookup, is_standard};
use crate::types::{Instance, Printer, Shape, Type, unify_rigid};

/// The label for the place where a constraint arose.
pub(super) fn origin(reason: Reason) -> String {
    match reason {
        Reason::Use(name) => format!("needed by this use of `{name}`"),
        Reason::Literal => "needed by this literal".into(),
        Reason::Negation => "needed by this negation".into(),
        Reason::Sequence => "needed by this arithmetic sequence".into(),
        Reason::DoBlock => "needed by this statement".into(),
        Reason::FailablePattern => "needed because this pattern may fail to match".into(),
        Reason::Field(label) => format!("needed to select the field `{label}`"),
        Reason::Superclass(class) => format!("needed as a superclass of `{class}`"),
        Reason::Derived(class) => format!("needed to derive `{class}`"),
        Reason::Instantiation => "needed here".into(),
        Reason::Provided(synonym) => {
            format!("the signature of `{synonym}` says a match provides it")
        }
    }
}

impl Checker<'_> {
    /// Whether a stuck constraint might be solved if its metas were known.
    pub(super) fn is_undetermined(&self, constraint: Type) -> bool {
        let Shape::Con(class, arguments) = constraint.shape() else {
            return constraint.has_metas();
        };
        let is_unknown = |ty: &Type| ty.head().is_none() && ty.has_metas();
        let instances = self.env.all_instances(class);
        constraint.has_metas()
            && (arguments.iter().all(is_unknown)
                || (instances.is_empty() && arguments.iter().any(is_unknown))
                || instances.iter().any(|it| unify_rigid(arguments, &it.arguments, &|_| true)))
    }

    pub(super) fn explain_predicate(
        &mut self,
        predicate: Predicate,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let Predicate { constraint, reason, .. } = predicate;
        let root = self.metas.zonk(predicate.root);
        let mut diagnostic = match (constraint.shape(), self.lookup(constraint)) {
            (Shape::Con(class, &[from, to]), _) if class == builtin::coercible() => {
                self.explain_coercion(from, to, span, printer)
            }
            (Shape::Con(class, &[label, record, _]), _)
                if class == known::has_field_class() && record.head().is_some() =>
            {
                self.explain_missing_field(label, record, span, printer)
            }
            _ if self.is_undetermined(constraint) => {
                let diagnostic = explain_ambiguity(constraint, span, printer);
                match self.restricted_binder_of(constraint) {
                    Some(name) => self.note_monomorphism(diagnostic, name),
                    None => diagnostic.hint("add a type annotation"),
                }
            }
            (_, Lookup::Overlapping(all)) => explain_overlap(constraint, &all, span, printer),
            _ => self.explain_missing_instance(constraint, reason, span, printer),
        };
        if root != constraint {
            diagnostic = diagnostic.note(format!("it is needed for `{}`", printer.show(root)));
        }
        let is_generated =
            self.derived_instance().is_some() && !matches!(reason, Reason::Superclass(_));
        if is_generated {
            return diagnostic;
        }
        diagnostic.label(origin(reason))
    }

    /// A binding that was not generalised, and whose type shares a meta with the constraint.
    fn restricted_binder_of(&mut self, constraint: Type) -> Option<Name> {
        let metas = constraint.metas();
        self.monomorphic.iter().map(|(binder, _)| binder.name).find(|name| {
            self.metas.zonk(self.variables[name]).metas().iter().any(|meta| metas.contains(meta))
        })
    }

    fn explain_missing_instance(
        &mut self,
        constraint: Type,
        reason: Reason,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let shown = printer.show(constraint);
        let last = constraint.split_app().map(|(_, argument)| argument);
        let subject = last.and_then(Type::head);
        let skolems = constraint.skolems().into_iter().map(|it| self.skolem_info(it));
        let binder = skolems.max_by_key(|info| info.level).and_then(|info| info.site);
        if let (Some(site), None) = (binder, subject) {
            let diagnostic =
                Diagnostic::error(span, format!("the constraint `{shown}` is missing"));
            return match self.derived_instance().filter(|it| it.is_clause) {
                Some(it) => {
                    diagnostic.hint(format!("write `deriving instance {shown} => {}`", it.head))
                }
                None => suggest_context(diagnostic, &shown, site),
            };
        }
        let mut diagnostic = Diagnostic::error(span, format!("no instance for `{shown}`"));
        if let Some(ty) = last.filter(|ty| ty.alias().is_some()) {
            let (alias, plain) = (printer.show(ty), printer.show(ty.plain()));
            diagnostic = diagnostic.note(format!("`{alias}` is `{plain}`"));
        }
        let class = constraint.head().map_or("", |class| class.as_str());
        let is_derivable =
            ["Eq", "Ord", "Show", "Read", "Enum", "Bounded", "Functor"].contains(&class);
        let is_own = subject.is_some_and(|name| name.module() == Some(self.env.module()));
        match (subject, last) {
            (Some(name), _) if name == builtin::function_type() && reason != Reason::Literal => {
                match self.derived_instance() {
                    Some(_) => diagnostic.hint("write the instance by hand"),
                    None => diagnostic.hint("this is a function; is an argument missing?"),
                }
            }
            (Some(name), _) if is_derivable && is_own => {
                diagnostic.hint(format!("add `deriving {class}` to the declaration of `{name}`"))
            }
            (_, Some(ty)) if reason == Reason::Literal => diagnostic
                .note(format!("the literal stands where `{}` is expected", printer.show(ty))),
            (Some(name), _) if is_whole_number(name.text()) && class.starts_with(['F', 'R']) => {
                diagnostic.hint("convert with `fromIntegral`, or divide with `div`")
            }
            _ => diagnostic,
        }
    }

    fn explain_coercion(
        &self,
        from: Type,
        to: Type,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let message = format!("cannot coerce `{}` to `{}`", printer.show(from), printer.show(to));
        let mut diagnostic = Diagnostic::error(span, message);
        for declared in [from, to].iter().filter_map(|ty| self.env.type_constructor(ty.head()?)) {
            if let Some(data) = declared.as_data().filter(|data| data.representation.is_some())
                && let Some(hidden) = data.constructors.iter().find(|&&it| !self.can_name(it))
            {
                diagnostic = diagnostic.hint(format!("import the newtype constructor `{hidden}`"));
            }
        }
        if [from, to].iter().any(|ty| matches!(ty.shape(), Shape::Meta(_))) {
            diagnostic = diagnostic.hint("one side is unknown; add a type annotation");
        }
        self.locate_skolems(diagnostic, Type::fun(from, to), printer)
    }

    fn explain_missing_field(
        &self,
        label: Type,
        record: Type,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let (record_text, mut fields) = (printer.show(record), self.fields_of(record));
        let text = match label.shape() {
            Shape::Str(text) => text.to_string(),
            _ => printer.show(label),
        };
        if fields.iter().any(|field| field.as_str() == text) {
            let message = format!("the field `{text}` of `{record_text}` cannot be selected here");
            return Diagnostic::error(span, message)
                .note("the field must be in scope, and neither polymorphic nor existential");
        }
        fields.sort();
        fields.dedup();
        let diagnostic = Diagnostic::error(span, format!("`{record_text}` has no field `{text}`"));
        match fields.is_empty() {
            true => diagnostic,
            false => diagnostic.note(format!("it has {}", listed(&fields, "and"))),
        }
    }
}

fn is_whole_number(ty: Symbol) -> bool {
    ty == known::int_type().text() || ty == known::integer_type().text()
}

fn explain_overlap(
    constraint: Type,
    instances: &[Arc<Instance>],
    span: Span,
    printer: &mut Printer,
) -> Diagnostic {
    const MOST_SHOWN: usize = 5;
    let heads: Vec<Type> = instances.iter().take(MOST_SHOWN).map(|it| it.head()).collect();
    let others = if instances.len() > MOST_SHOWN { ", among others" } else { "" };
    let hint = match constraint.has_skolems() {
        true => "the choice depends on a type variable, so add the constraint to the context",
        false => "mark the more specific instance `{-# OVERLAPPING #-}`",
    };
    Diagnostic::error(span, format!("overlapping instances for `{}`", printer.show(constraint)))
        .note(format!("{} may apply{others}", listed(&heads, "and")))
        .hint(hint)
}

fn explain_ambiguity(constraint: Type, span: Span, printer: &mut Printer) -> Diagnostic {
    let shown = printer.show(constraint);
    let unknown: Vec<_> =
        constraint.metas().into_iter().map(|it| printer.show(Type::meta(it))).collect();
    let message =
        format!("ambiguous type: nothing determines {} in `{shown}`", listed(&unknown, "or"));
    let diagnostic = Diagnostic::error(span, message);
    match constraint.head().filter(|&class| !is_standard(class)) {
        Some(class) => {
            diagnostic.note(format!("no default applies: `{class}` is not a standard class"))
        }
        None => diagnostic,
    }
}

/// Says where a constraint on a variable bound at `site` belongs.
fn suggest_context(diagnostic: Diagnostic, constraint: &str, site: Site) -> Diagnostic {
    let place = match site.sort {
        SiteSort::Signature(name) => format!("the signature of `{name}`"),
        SiteSort::Annotation => "the annotation".into(),
        SiteSort::Instance | SiteSort::Derived => "the instance".into(),
        SiteSort::Class => "the class or of the method".into(),
        SiteSort::Pattern(constructor) => format!("the constructor `{constructor}`"),
        SiteSort::Expectation => "the expected polymorphic type".into(),
        SiteSort::Inferred(name) => {
            return diagnostic.hint(format!("give `{name}` a type signature with `{constraint}`"));
        }
    };
    let diagnostic = diagnostic.hint(format!("add `{constraint}` to the context of {place}"));
    match site.span == diagnostic.primary.span {
        true => diagnostic,
        false => labelled(diagnostic, site.span, format!("this does not give `{constraint}`")),
    }
}
