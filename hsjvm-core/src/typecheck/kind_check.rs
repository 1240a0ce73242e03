//! Checking that type variables were instantiated at their kinds.
//!
//! Unification ignores kinds, which is safe while each position fixes the kind of what stands in
//! it. A kind-polymorphic constructor breaks that: `Proxy (a :: Bool)` unifies with `Proxy Int`.
//! So the metas of a type that has such a constructor are watched, and judged at the end.

use super::checker::Checker;
use super::error::TypeError;
use crate::names::{HashMap, Namespace};
use crate::span::Span;
use crate::types::{Binder, Fit, Shape, Type};

#[derive(Default)]
pub struct KindChecks {
    /// Each meta with the variable that it instantiates, and the place.
    watched: Vec<(Type, Binder, Span)>,
    is_kind_polymorphic: HashMap<Type, bool>,
}

impl Checker<'_> {
    /// Whether the variables of this type could be unified with types of another kind.
    pub fn needs_kind_checks(&mut self, ty: Type) -> bool {
        if let Some(&known) = self.kind_checks.is_kind_polymorphic.get(&ty) {
            return known;
        }
        let mut found = match ty.shape() {
            Shape::Con(name, [_, ..]) if name.namespace() == Namespace::Value => true,
            Shape::Con(name, [_, ..]) | Shape::Family(name, _) => {
                self.env.type_constructor(name).is_some_and(|declared| declared.kind.has_foralls())
            }
            _ => false,
        };
        ty.for_each_child(&mut |it| found = found || it.has_vars() && self.needs_kind_checks(it));
        self.kind_checks.is_kind_polymorphic.insert(ty, found);
        found
    }

    pub fn watch_kind(&mut self, meta: Type, binder: Binder, span: Span) {
        self.kind_checks.watched.push((meta, binder, span));
    }

    pub fn check_watched_kinds(&mut self) {
        for (meta, binder, span) in std::mem::take(&mut self.kind_checks.watched) {
            let ty = self.metas.zonk(meta);
            let kind = self.env.kind_of(ty);
            if kind.fit(binder.kind) == Fit::Impossible {
                self.fail(span, TypeError::InstantiatedAtWrongKind { binder, ty, kind });
            }
        }
    }
}
