//! Labels that point from an error to the declarations that explain it.

use super::listed;
use crate::diagnostic::Diagnostic;
use crate::extension::Extension;
use crate::names::Name;
use crate::span::Span;
use crate::typecheck::checker::{Checker, DerivedInstance};
use crate::typecheck::constraint::{Site, SiteSort};
use crate::types::{Printer, Type};

impl Checker<'_> {
    /// The derived instance that the current implication belongs to, if any.
    pub(super) fn derived_instance(&self) -> Option<DerivedInstance> {
        let mut sites = self.enclosing(self.implication).filter_map(|it| it.site);
        self.derived.get(&sites.find(|site| site.sort == SiteSort::Derived)?.span).copied()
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
