//! Explaining two types that could not be made equal.

use super::context::labelled;
use super::predicate::origin;
use super::{counted, listed, ordinal, subject};
use crate::diagnostic::Diagnostic;
use crate::known::types as known;
use crate::span::Span;
use crate::typecheck::checker::Checker;
use crate::typecheck::constraint::{Cause, Expected, Site, SiteSort};
use crate::typecheck::solve::Obstacle;
use crate::types::{Meta, Printer, Shape, Type};

impl Checker<'_> {
    pub(super) fn explain_mismatch(
        &mut self,
        (left, right): (Type, Type),
        found: Type,
        Expected { ty: expected, cause }: Expected,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let (found, expected) = (self.metas.zonk(found), self.metas.zonk(expected));
        let [shown_expected, shown_found] = [expected, found].map(|ty| printer.show(ty));
        let mut diagnostic = match self.obstacle(left, right) {
            Some((meta, solution, obstacle)) => self
                .explain_obstacle(meta, solution, obstacle, span, printer)
                .label(format!("expected `{shown_expected}`, found `{shown_found}`")),
            None => self.headline(&shown_found, &shown_expected, cause, span, printer),
        };
        diagnostic = explain_cause(diagnostic, cause, &shown_expected);
        diagnostic = explain_parts(diagnostic, (left, right), (found, expected), printer);
        diagnostic = self.locate_skolems(diagnostic, Type::fun(left, right), printer);
        if let Cause::Argument { function: Some(name), .. } = cause {
            diagnostic = self.note_monomorphism(diagnostic, name);
        }
        match self.unscoped_variable(left, right).or_else(|| likely_slip(found, expected, cause)) {
            Some(hint) => diagnostic.hint(hint),
            None => diagnostic,
        }
    }

    fn headline(
        &mut self,
        found: &str,
        expected: &str,
        cause: Cause,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let error = |message: String| Diagnostic::error(span, message);
        match cause {
            Cause::Application { function, position } => {
                let takes = counted(position as usize - 1, "argument");
                error(format!("{} is given too many arguments", subject(function)))
                    .label(format!("it takes {takes}, and then has the type `{found}`"))
            }
            Cause::Parameters { count, whole, .. } => {
                let whole = self.metas.zonk(whole);
                let (ty, arrows) = (printer.show(whole), whole.split_funs().0.len());
                let parameters = counted(count as usize, "parameter");
                error(format!("this has {parameters}, but its type `{ty}` has {arrows}"))
                    .label(format!("`{expected}` is not a function type"))
            }
            Cause::Role(root) => {
                let sides = self.metas.zonk(root).split_apps().1;
                let sides: Vec<_> = sides.into_iter().map(|side| printer.show(side)).collect();
                error(format!("cannot coerce {}", listed(&sides, "to")))
                    .label(format!("`{found}` would have to be the same type as `{expected}`"))
                    .note("they stand for a parameter whose role is nominal, or not known")
            }
            Cause::Constraint(reason) => {
                error(format!("`{found}` must be the same type as `{expected}`"))
                    .label(origin(reason))
            }
            _ => error(format!("type mismatch: expected `{expected}`, found `{found}`"))
                .label(format!("this has the type `{found}`")),
        }
    }

    /// The hint for two signatures that use one name for different variables.
    fn unscoped_variable(&self, left: Type, right: Type) -> Option<String> {
        let (Shape::Skolem(a), Shape::Skolem(b)) = (left.shape(), right.shape()) else {
            return None;
        };
        let (outer, inner) = if a.id < b.id { (a, b) } else { (b, a) };
        match [outer, inner].map(|skolem| Some(self.skolem_info(skolem).site?.sort)) {
            [
                Some(SiteSort::Signature(function)),
                Some(SiteSort::Signature(_) | SiteSort::Annotation),
            ] if a.name == b.name => {
                let variable = a.name;
                Some(format!(
                    "to share `{variable}`, bind it with `forall` in the signature of `{function}`"
                ))
            }
            _ => None,
        }
    }

    /// If one side is a meta, what keeps it from being solved with the other.
    fn obstacle(&mut self, left: Type, right: Type) -> Option<(Type, Type, Obstacle)> {
        let (meta, solution): (Meta, Type) = match (left.shape(), right.shape()) {
            (Shape::Meta(_), Shape::Meta(_)) => return Some((left, right, Obstacle::Untouchable)),
            (Shape::Meta(meta), _) => (meta, right),
            (_, Shape::Meta(meta)) => (meta, left),
            _ => return None,
        };
        self.metas.refuel();
        let obstacle = self.inspect_solution(meta, solution, &mut Vec::new()).err()?;
        Some((Type::meta(meta), solution, obstacle))
    }

    fn explain_obstacle(
        &mut self,
        meta: Type,
        solution: Type,
        obstacle: Obstacle,
        span: Span,
        printer: &mut Printer,
    ) -> Diagnostic {
        let (meta, solution) = (printer.show(meta), printer.show(solution));
        let error = |message: String| Diagnostic::error(span, message);
        match obstacle {
            Obstacle::Occurs => {
                error(format!("infinite type: `{meta}` would have to be `{solution}`"))
            }
            Obstacle::Escapes(skolem) => {
                let name = printer.show(Type::skolem(skolem));
                error(format!("the type variable `{name}` would escape its scope"))
                    .note(format!("`{meta}` would be `{solution}`, but is decided outside"))
            }
            Obstacle::Polymorphic => {
                error(format!("`{meta}` cannot stand for the polymorphic type `{solution}`"))
                    .hint("apply the function to its arguments, or give a type signature")
            }
            Obstacle::Untouchable => {
                let level = self.givens().equality_level;
                let site = self.enclosing(self.implication).find(|it| it.level == level);
                let diagnostic = error(format!("cannot decide here that `{meta}` is `{solution}`"))
                    .hint("give the function or the `case` expression a type signature");
                match site.and_then(|implication| implication.site) {
                    Some(site) => diagnostic.secondary(
                        site.span,
                        "this refines types, so the types outside it must be known beforehand",
                    ),
                    None => diagnostic,
                }
            }
        }
    }
}

fn explain_cause(diagnostic: Diagnostic, cause: Cause, expected: &str) -> Diagnostic {
    let (span, text) = match cause {
        Cause::Site(Site { sort, span }) | Cause::Parameters { site: Site { sort, span }, .. } => {
            match sort {
                SiteSort::Signature(name) => {
                    (span, format!("expected from the signature of `{name}`"))
                }
                SiteSort::Annotation => (span, "expected from this annotation".into()),
                SiteSort::Instance => {
                    (span, "expected from the method's type in this instance".into())
                }
                SiteSort::Class => (span, "expected from the method's signature".into()),
                _ => return diagnostic,
            }
        }
        Cause::Argument { function, span, position } => {
            let (function, position) = (subject(function), ordinal(position));
            (span, format!("expected from the {position} argument of {function}"))
        }
        Cause::Sibling { noun, span } => (span, format!("expected from this {noun}")),
        Cause::Scrutinee(span) => (span, "expected from the value being matched".into()),
        Cause::Condition => return diagnostic.note("a condition must be a `Bool`"),
        Cause::Statement => {
            return diagnostic
                .note("each statement of a `do` block is an action of the same monad");
        }
        Cause::Generator => return diagnostic.note("a generator draws from a list"),
        Cause::Field(field) => {
            return diagnostic.note(format!("`{expected}` is expected from the field `{field}`"));
        }
        Cause::Update(field) => {
            return diagnostic
                .note(format!("updating `{field}` keeps the types of the other fields"));
        }
        Cause::Main => return diagnostic.note("`main` must be an `IO` action"),
        Cause::Dependency(class) => {
            return diagnostic
                .note(format!("a functional dependency of `{class}` makes them equal"));
        }
        Cause::Unknown | Cause::Application { .. } | Cause::Constraint(_) | Cause::Role(_) => {
            return diagnostic;
        }
    };
    if span == diagnostic.primary.span { diagnostic } else { labelled(diagnostic, span, text) }
}

/// Narrows a mismatch down to the parts that differ, and says what hides them.
fn explain_parts(
    mut diagnostic: Diagnostic,
    (left, right): (Type, Type),
    wholes: (Type, Type),
    printer: &mut Printer,
) -> Diagnostic {
    let is_meta = |ty: Type| matches!(ty.shape(), Shape::Meta(_));
    let [shown_left, shown_right] = [left, right].map(|ty| printer.show(ty));
    if (left, right) != wholes && !is_meta(left) && !is_meta(right) {
        diagnostic = diagnostic.note(format!("`{shown_left}` does not match `{shown_right}`"));
    }
    if let (Some(a), Some(b)) = (left.head(), right.head())
        && a != b
        && a.text() == b.text()
    {
        diagnostic = diagnostic.note(format!("`{a:?}` and `{b:?}` are different types"));
    }
    for (part, shown) in [(left, shown_left), (right, shown_right)] {
        if let Shape::Family(..) = part.shape() {
            diagnostic = diagnostic.note(format!("no equation reduces `{shown}`"));
        } else if part.alias().is_some() {
            diagnostic = diagnostic.note(format!("`{shown}` is `{}`", printer.show(part.plain())));
        }
    }
    diagnostic
}

fn likely_slip(found: Type, expected: Type, cause: Cause) -> Option<String> {
    let arrows = |ty: Type| ty.split_funs().0.len();
    let is_rigid = |ty: Type| ty.head().is_some() || matches!(ty.shape(), Shape::App(..));
    let action_of = |ty: Type| match ty.shape() {
        Shape::Con(name, &[result]) if name == known::io_type() => Some(result),
        _ => None,
    };
    if let Cause::Application { .. } = cause {
        Some("a parenthesis, a comma or an operator may be missing".into())
    } else if let Cause::Parameters { .. } = cause {
        None
    } else if action_of(found) == Some(expected) {
        Some("run the action first: `x <- action`".into())
    } else if action_of(expected) == Some(found) {
        Some("`pure` makes an action of a value".into())
    } else if arrows(found) > arrows(expected) && is_rigid(expected.split_funs().1) {
        let surplus = counted(arrows(found) - arrows(expected), "more argument");
        Some(format!("with {surplus}, this might fit"))
    } else {
        None
    }
}
