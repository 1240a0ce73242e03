//! Choosing which unsolved constraints to report: each independent fault, and none that follows
//! from another.

use crate::diagnostic::Diagnostic;
use crate::known::types as known;
use crate::names::HashSet;
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Goal, Site, SiteSort, Wanted};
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
        let had_errors = self.diagnostics.iter().any(Diagnostic::is_error);
        let mut unsolved: Vec<_> = std::mem::take(&mut self.wanted)
            .into_iter()
            .map(|it| (self.firmness(&it), it))
            .collect();
        unsolved.sort_by_key(|(firmness, wanted)| (*firmness, wanted.span.start));
        let mut mismatched_lines = HashSet::default();
        let mut blamed_metas = HashSet::default();
        let mut blamed_spans: Vec<Span> = Vec::new();
        for (firmness, wanted) in unsolved {
            let line = self.source.line_number(wanted.span.start);
            let metas = self.metas.zonk(wanted.goal.constraint()).metas();
            let overlaps = |it: &Span| it.start < wanted.span.end && wanted.span.start < it.end;
            let follows_on = match firmness {
                Firmness::Mismatch => blamed_spans.iter().any(overlaps),
                Firmness::MissingInstance => mismatched_lines.contains(&line),
                Firmness::Undetermined => {
                    had_errors
                        || faulty_declarations.contains(&wanted.declaration)
                        || metas.iter().any(|meta| blamed_metas.contains(meta))
                }
            };
            blamed_metas.extend(metas);
            if follows_on {
                continue;
            }
            if firmness == Firmness::Mismatch {
                mismatched_lines.insert(line);
                blamed_spans.push(wanted.span);
            }
            if firmness < Firmness::Undetermined {
                faulty_declarations.insert(wanted.declaration);
            }
            self.implication = wanted.implication;
            let diagnostic = self.explain(wanted);
            self.report(diagnostic);
        }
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

    /// Points at the places that bind the rigid variables of `ty`.
    pub(super) fn locate_skolems(
        &self,
        mut diagnostic: Diagnostic,
        ty: Type,
        printer: &mut Printer,
    ) -> Diagnostic {
        for skolem in ty.skolems() {
            let Some(Site { sort, span }) = self.skolem_info(skolem).site else { continue };
            let name = printer.show(Type::skolem(skolem));
            let text = match sort {
                SiteSort::Signature(function) => {
                    format!("`{name}` is whatever type the user of `{function}` chooses")
                }
                SiteSort::Annotation => format!("this says that `{name}` may be any type"),
                SiteSort::Instance | SiteSort::Derived => {
                    format!("this instance is for every `{name}`")
                }
                SiteSort::Class => format!("this must work for every `{name}`"),
                SiteSort::Pattern(constructor) => {
                    format!("`{name}` is a type that `{constructor}` hides")
                }
                SiteSort::Inferred(function) => {
                    format!("`{name}` is a variable of the type inferred for `{function}`")
                }
                SiteSort::Expectation => format!("this must work for every type `{name}`"),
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
