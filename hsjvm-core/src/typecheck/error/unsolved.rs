//! Choosing which unsolved constraints to report: each independent fault, and none that follows
//! from another.

use super::listed;
use crate::diagnostic::Diagnostic;
use crate::extension::Extension;
use crate::known::types as known;
use crate::names::{HashSet, Name};
use crate::span::Span;
use crate::typecheck::checker::{Checker, DerivedInstance};
use crate::typecheck::constraint::{Goal, Reason, Site, SiteSort, Wanted};
use crate::types::{Printer, Shape, Type};

/// How directly an unsolved constraint shows a fault. The firmer ones are reported first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Firmness {
    Mismatch,
    MissingInstance,
    /// It might be solved if more were known, so any other error may be its cause.
    Undetermined,
}

impl Checker<'_> {
    pub fn report_unsolved(&mut self) {
        let holes = std::mem::take(&mut self.holes);
        let mut faulty_declarations: HashSet<u32> = holes.iter().map(|it| it.declaration).collect();
        for hole in holes {
            let ty = Printer::default().show(self.tidy(hole.ty));
            let message = format!("found the hole `{}`, of type `{ty}`", hole.name);
            self.report(Diagnostic::error(hole.span, message).label(format!("`{ty}` is needed")));
        }
        if self.metas.exploded {
            return;
        }
        let hopeless = std::mem::take(&mut self.hopeless);
        self.wanted.extend(hopeless);
        let had_errors = self.diagnostics.iter().any(Diagnostic::is_error);
        let mut unsolved: Vec<_> = std::mem::take(&mut self.wanted)
            .into_iter()
            .map(|it| (self.firmness(&it), it))
            .collect();
        unsolved.sort_by_key(|(firmness, wanted)| (*firmness, wanted.span.start));
        let mut mismatched_lines = HashSet::default();
        let mut mismatched_declarations = HashSet::default();
        let mut blamed_metas = HashSet::default();
        let mut blamed_spans: Vec<Span> = Vec::new();
        for (firmness, wanted) in unsolved {
            let line = self.source.line_number(wanted.span.start);
            let metas = self.metas.zonk(wanted.goal.constraint()).metas();
            let overlaps = |it: &Span| it.start < wanted.span.end && wanted.span.start < it.end;
            let waits_for_blamed = metas.iter().any(|meta| blamed_metas.contains(meta));
            // A literal takes on whatever type it meets, so it is the first victim of a mismatch.
            let is_literal = matches!(wanted.goal, Goal::Holds(it) if it.reason == Reason::Literal);
            let follows_on = match firmness {
                Firmness::Mismatch => blamed_spans.iter().any(overlaps) || waits_for_blamed,
                Firmness::MissingInstance => {
                    mismatched_lines.contains(&line)
                        || (is_literal && mismatched_declarations.contains(&wanted.declaration))
                }
                Firmness::Undetermined => {
                    had_errors
                        || faulty_declarations.contains(&wanted.declaration)
                        || waits_for_blamed
                }
            };
            blamed_metas.extend(metas);
            if follows_on {
                continue;
            }
            if firmness == Firmness::Mismatch {
                mismatched_lines.insert(line);
                mismatched_declarations.insert(wanted.declaration);
                blamed_spans.push(wanted.span);
            }
            if firmness < Firmness::Undetermined {
                faulty_declarations.insert(wanted.declaration);
            }
            self.implication = wanted.implication;
            let mut diagnostic = self.explain(wanted);
            if let Some(DerivedInstance { head, .. }) = self.derived_instance() {
                diagnostic.message = format!("cannot derive `{head}`: {}", diagnostic.message);
            }
            self.report(diagnostic);
        }
    }

    /// The derived instance that the current implication belongs to, if any.
    pub(super) fn derived_instance(&self) -> Option<DerivedInstance> {
        let mut sites = self.enclosing(self.implication).filter_map(|it| it.site);
        self.derived.get(&sites.find(|site| site.sort == SiteSort::Derived)?.span).copied()
    }

    fn firmness(&mut self, wanted: &Wanted) -> Firmness {
        let is_open = |ty: Type| ty.has_families() && ty.has_metas();
        match wanted.goal {
            Goal::Equal { parts: (a, b), .. } if is_open(a) || is_open(b) => Firmness::Undetermined,
            Goal::Equal { .. } => Firmness::Mismatch,
            Goal::Holds(predicate) if self.is_undetermined(predicate.constraint) => {
                Firmness::Undetermined
            }
            Goal::Holds(_) => Firmness::MissingInstance,
        }
    }

    fn explain(&mut self, wanted: Wanted) -> Diagnostic {
        let mut printer = Printer::default();
        if let Some(message) = custom_message(wanted.goal.constraint(), &mut printer) {
            let mut lines = message.lines();
            let diagnostic = Diagnostic::error(wanted.span, lines.next().unwrap_or_default());
            return lines.fold(diagnostic, Diagnostic::note);
        }
        match wanted.goal {
            Goal::Equal { parts, found, expected } => {
                self.explain_mismatch(parts, found, expected, wanted.span, &mut printer)
            }
            Goal::Holds(predicate) => self.explain_predicate(predicate, wanted.span, &mut printer),
        }
    }

    /// Says why a binding is less polymorphic than its user may think, if it is.
    pub(super) fn note_monomorphism(&self, diagnostic: Diagnostic, name: Name) -> Diagnostic {
        let Some((binder, rule)) = self.monomorphic.iter().find(|it| it.0.name == name) else {
            return diagnostic;
        };
        let why = match rule {
            Extension::MonoLocalBinds => "it uses local variables, and `MonoLocalBinds` is on",
            _ => "the monomorphism restriction applies",
        };
        labelled(diagnostic, binder.span, format!("`{name}` has only one type: {why}"))
            .hint(format!("give `{name}` a type signature"))
    }

    /// Points at the places that bind the rigid variables of `ty`.
    pub(super) fn locate_skolems(
        &self,
        mut diagnostic: Diagnostic,
        ty: Type,
        printer: &mut Printer,
    ) -> Diagnostic {
        let mut skolems = ty.skolems();
        let site_of = |skolem| self.skolem_info(skolem).site;
        skolems.sort_by_key(|&skolem| site_of(skolem).map(|site| site.span));
        for together in skolems.chunk_by(|&a, &b| site_of(a) == site_of(b)) {
            let Some(Site { sort, span }) = site_of(together[0]) else { continue };
            let names: Vec<_> = together.iter().map(|&it| printer.show(Type::skolem(it))).collect();
            let names = listed(&names, "and");
            let text = match sort {
                SiteSort::Signature(name) => format!("whoever uses `{name}` chooses {names}"),
                SiteSort::Instance | SiteSort::Derived => {
                    format!("the instance must work for every {names}")
                }
                SiteSort::Pattern(constructor) => format!("`{constructor}` hides {names}"),
                SiteSort::Inferred(name) => format!("the type of `{name}` is general in {names}"),
                SiteSort::Annotation | SiteSort::Class | SiteSort::Expectation => {
                    format!("this must work for every {names}")
                }
            };
            diagnostic = match span == diagnostic.primary.span {
                true => diagnostic.note(text),
                false => labelled(diagnostic, span, text),
            };
        }
        diagnostic
    }
}

/// Adds a second label. If that place has one already, the text becomes a note.
pub(super) fn labelled(diagnostic: Diagnostic, span: Span, text: String) -> Diagnostic {
    match diagnostic.secondary.iter().any(|label| label.span == span) {
        true => diagnostic.note(text),
        false => diagnostic.secondary(span, text),
    }
}

/// The message of a `TypeError` in the type, if there is one.
fn custom_message(ty: Type, printer: &mut Printer) -> Option<String> {
    if let Shape::Family(family, &[message, ..]) = ty.shape()
        && family == known::type_error()
    {
        return Some(render_message(message, printer));
    }
    let mut found = None;
    if ty.has_families() {
        ty.for_each_child(&mut |it| found = found.take().or_else(|| custom_message(it, printer)));
    }
    found
}

fn render_message(message: Type, printer: &mut Printer) -> String {
    match message.shape() {
        Shape::Str(text) => text.to_string(),
        Shape::Con(name, &[text]) if name == known::message_text() => render_message(text, printer),
        Shape::Con(name, &[ty]) if name == known::message_type() => printer.show(ty),
        Shape::Con(name, &[left, right]) if name == known::message_beside() => {
            render_message(left, printer) + &render_message(right, printer)
        }
        Shape::Con(name, &[above, below]) if name == known::message_above() => {
            render_message(above, printer) + "\n" + &render_message(below, printer)
        }
        _ => printer.show(message),
    }
}
