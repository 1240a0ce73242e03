//! Choosing which unsolved constraints to report: each independent fault, and none that follows
//! from another.

use super::custom::custom_message;
use crate::diagnostic::Diagnostic;
use crate::names::HashSet;
use crate::span::Span;
use crate::typecheck::checker::{Checker, DerivedInstance};
use crate::typecheck::constraint::{Goal, Reason, Wanted};
use crate::types::{Meta, Printer, Type};

/// How directly an unsolved constraint shows a fault. The firmer ones are judged first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Firmness {
    Mismatch,
    MissingInstance,
    /// It might be solved if more were known, so any other error may be its cause.
    Undetermined,
}

struct Unsolved {
    wanted: Wanted,
    firmness: Firmness,
    line: u32,
    metas: Vec<Meta>,
}

/// What has been reported so far.
#[derive(Default)]
struct Blamed {
    /// Whether there was an error before any constraint was looked at.
    earlier_error: bool,
    /// Mismatches are met in the order of the source, so only the last can overlap the next.
    last_mismatch: Span,
    mismatched_lines: HashSet<u32>,
    mismatched_declarations: HashSet<u32>,
    faulty_declarations: HashSet<u32>,
    metas: HashSet<Meta>,
}

impl Blamed {
    fn accounts_for(&self, Unsolved { wanted, firmness, line, metas }: &Unsolved) -> bool {
        let shares_a_meta = metas.iter().any(|meta| self.metas.contains(meta));
        match firmness {
            Firmness::Mismatch => shares_a_meta || wanted.span.start < self.last_mismatch.end,
            Firmness::MissingInstance => {
                // A literal takes whatever type it meets, so it is the first victim of a mismatch.
                let is_literal =
                    matches!(wanted.goal, Goal::Holds(it) if it.reason == Reason::Literal);
                self.mismatched_lines.contains(line)
                    || (is_literal && self.mismatched_declarations.contains(&wanted.declaration))
            }
            Firmness::Undetermined => {
                shares_a_meta
                    || self.earlier_error
                    || self.faulty_declarations.contains(&wanted.declaration)
            }
        }
    }

    fn add(&mut self, Unsolved { wanted, firmness, line, .. }: &Unsolved) {
        if *firmness == Firmness::Mismatch {
            self.last_mismatch = wanted.span;
            self.mismatched_lines.insert(*line);
            self.mismatched_declarations.insert(wanted.declaration);
        }
        if *firmness < Firmness::Undetermined {
            self.faulty_declarations.insert(wanted.declaration);
        }
    }
}

impl Checker<'_> {
    pub fn report_unsolved(&mut self) {
        self.report_holes();
        if self.metas.exploded {
            return;
        }
        let wanted =
            [std::mem::take(&mut self.wanted), std::mem::take(&mut self.hopeless)].concat();
        let mut unsolved: Vec<_> = wanted.into_iter().map(|it| self.assess(it)).collect();
        unsolved.sort_by_key(|it| (it.firmness, it.wanted.span.start));
        let earlier_error =
            self.has_unbound_names || self.diagnostics.iter().any(Diagnostic::is_error);
        let mut blamed = Blamed { earlier_error, ..Blamed::default() };
        for fault in unsolved {
            if !blamed.accounts_for(&fault) {
                blamed.add(&fault);
                self.report_wanted(fault.wanted);
            }
            blamed.metas.extend(fault.metas);
        }
    }

    fn report_holes(&mut self) {
        for hole in std::mem::take(&mut self.holes) {
            let ty = Printer::default().show(self.tidy(hole.ty));
            let message = format!("found the hole `{}`, of type `{ty}`", hole.name);
            self.report(Diagnostic::error(hole.span, message).label(format!("`{ty}` is needed")));
        }
    }

    fn assess(&mut self, wanted: Wanted) -> Unsolved {
        let is_open = |ty: Type| ty.has_families() && ty.has_metas();
        let firmness = match wanted.goal {
            Goal::Equal { parts: (a, b), .. } if is_open(a) || is_open(b) => Firmness::Undetermined,
            Goal::Equal { .. } => Firmness::Mismatch,
            Goal::Holds(it) if self.is_undetermined(it.constraint) => Firmness::Undetermined,
            Goal::Holds(_) => Firmness::MissingInstance,
        };
        let metas = self.metas.zonk(wanted.goal.constraint()).metas();
        Unsolved { wanted, firmness, line: self.source.line_number(wanted.span.start), metas }
    }

    fn report_wanted(&mut self, Wanted { goal, implication, span, .. }: Wanted) {
        self.implication = implication;
        let printer = &mut Printer::default();
        let mut diagnostic = match (custom_message(goal.constraint(), printer), goal) {
            (Some(message), _) => {
                let mut lines = message.lines();
                let diagnostic = Diagnostic::error(span, lines.next().unwrap_or_default());
                lines.fold(diagnostic, Diagnostic::note)
            }
            (None, Goal::Equal { parts, found, expected }) => {
                self.explain_mismatch(parts, found, expected, span, printer)
            }
            (None, Goal::Holds(predicate)) => self.explain_predicate(predicate, span, printer),
        };
        if let Some(DerivedInstance { head, .. }) = self.derived_instance() {
            diagnostic.message = format!("cannot derive `{head}`: {}", diagnostic.message);
        }
        self.report(diagnostic);
    }
}
