//! The methods of derived instances.
//!
//! Those of a stock class are written as syntax, and then checked like any others. Those of the
//! `newtype` and `via` strategies are taken from another instance, at no cost at run time.

mod comparison;
mod context;
mod enumeration;
mod generator;
mod generic;
mod occurrence;
mod text;
mod traversal;

use std::cell::RefCell;
use std::sync::Arc;

use super::checker::{Checker, DerivedInstance};
use super::constraint::{Reason, Site, SiteSort};
use super::declarations::{Body, Problem};
use crate::analysis::{Derivation, Implementation, StockClass};
use crate::names::{Name, builtin};
use crate::span::Span;
use crate::syntax::ast;
use crate::typed::{self, EvidenceId, Expr};
use crate::types::{Constructor, Instance, Substitution, Type, unify_types};
use generator::Generator;
use occurrence::Occurrence;

impl Checker<'_> {
    pub(super) fn derive(&mut self, derivation: &Derivation) -> Option<typed::Instance> {
        let Derivation { instance, span, .. } = derivation;
        let is_clause = derivation.infers_context;
        self.derived.insert(*span, DerivedInstance { head: instance.head(), is_clause });
        let methods;
        let body = match derivation.implementation {
            Implementation::Stock { class, data_type } => {
                methods = self.stock_methods(instance, class, data_type, *span)?;
                Body::Methods(&methods)
            }
            Implementation::Coerced(source) => Body::Coerced(source),
            Implementation::Defaults => {
                self.warn_of_missing_methods(instance, &[], *span);
                Body::Methods(&[])
            }
        };
        Some(self.check_instance(
            instance,
            &[],
            body,
            Site { sort: SiteSort::Derived, span: *span },
        ))
    }

    /// The head and the constructors of a data type.
    fn constructors_of(&self, data_type: Name) -> (Type, Vec<Arc<Constructor>>) {
        let declared = self.env.type_constructor(data_type);
        let data = declared.as_ref().and_then(|it| it.as_data()).expect("only data types derive");
        (data.head, data.constructors.iter().filter_map(|&it| self.env.constructor(it)).collect())
    }

    fn stock_methods(
        &mut self,
        instance: &Instance,
        class: StockClass,
        data_type: Name,
        span: Span,
    ) -> Option<Vec<ast::Binding>> {
        let (head, mut constructors) = self.constructors_of(data_type);
        let is_hidden = |it: Name| it.module() != Some(builtin::module()) && !self.can_name(it);
        if let Some(hidden) = constructors.iter().find(|it| is_hidden(it.name)) {
            self.report(Problem::HiddenConstructor(instance.head(), hidden.name).at(span));
            return None;
        }
        if matches!(class, StockClass::Eq | StockClass::Ord | StockClass::Show | StockClass::Read) {
            // An instance for one index of a GADT has nothing to say about the others.
            let can_occur = |result| !unify_types(&[result], &instance.arguments).is_apart();
            constructors.retain(|it| it.result == head || can_occur(it.result));
        }
        let mut fields = Vec::new();
        for constructor in constructors.iter().filter(|_| class.is_functorial()) {
            match Occurrence::in_fields(constructor, class) {
                Ok(occurrences) => fields.push(occurrences),
                Err(obstacle) => {
                    let (head, fault) = (instance.head(), obstacle.description());
                    let problem =
                        Problem::NotFunctorial { head, constructor: constructor.name, fault };
                    self.report(problem.at(span));
                    return None;
                }
            }
        }
        let mut supply = || self.fresh_name("x");
        let generator = Generator {
            type_name: head.head().unwrap_or(data_type),
            constructors: &constructors,
            span,
            name_supply: RefCell::new(&mut supply),
        };
        Some(match class {
            StockClass::Eq => generator.eq(),
            StockClass::Ord => generator.ord(),
            StockClass::Show => generator.show(),
            StockClass::Read => generator.read(),
            StockClass::Enum => generator.enumeration(),
            StockClass::Bounded => generator.bounded(),
            StockClass::Ix => generator.ix(),
            StockClass::Generic => generator.generic(),
            StockClass::Functor => generator.functor(&fields),
            StockClass::Foldable => generator.foldable(&fields),
            StockClass::Traversable => generator.traversable(&fields),
        })
    }

    /// Adapts `value`, a method of another instance that has the type `from`, for use at the
    /// type `to`. The two differ only in the last argument of the class.
    pub(super) fn coerce_method(
        &mut self,
        class: Name,
        value: Expr,
        [from, to]: [Type; 2],
        site: Site,
    ) -> Expr {
        if from == to {
            return value;
        }
        let reason = Reason::Derived(class);
        let (from_binders, from_context, from_body) = from.split_forall();
        let (binders, context, body) = to.split_forall();
        if !to.has_foralls() || (binders.is_empty() && context.is_empty()) {
            self.want(Type::coercible(from, to), site.span, reason);
            return value;
        }
        let (givens, value) = self.under_givens(binders, context, site, |this, skolems| {
            let arguments: Vec<Type> = binders.iter().map(|it| skolems.apply(it.var())).collect();
            let from_skolems = Substitution::zip(from_binders, &arguments);
            let wanted = from_skolems.apply_all(from_context).into_iter();
            let evidence: Vec<EvidenceId> =
                wanted.map(|it| this.want(it, site.span, reason)).collect();
            let types = [from_skolems.apply(from_body), skolems.apply(body)];
            this.coerce_method(class, value.with_evidence(&evidence), types, site)
        });
        value.abstracted(givens)
    }
}
