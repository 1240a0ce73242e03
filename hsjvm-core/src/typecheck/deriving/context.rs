//! The contexts of instances that come from deriving clauses.
//!
//! Each starts empty, and grows by what the methods and superclasses need until none changes.
//! A context may constrain only type variables. Anything else that cannot be solved is left out
//! here, and is reported when the methods are checked.

use super::occurrence::Occurrence;
use crate::analysis::{Derivation, Implementation, StockClass};
use crate::names::{HashSet, Name, builtin};
use crate::typecheck::checker::Checker;
use crate::types::{Instance, Shape, Substitution, Type, match_types};

impl Checker<'_> {
    pub(in crate::typecheck) fn infer_derived_contexts(&mut self, derivations: &mut [Derivation]) {
        let mut open: Vec<(&mut Instance, Vec<Type>)> = Vec::new();
        for derivation in derivations {
            if derivation.infers_context && !derivation.instance.binders.is_empty() {
                let needs = self.needs(derivation);
                open.push((&mut derivation.instance, needs));
            }
        }
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (instance, needs) in &mut open {
                let wanted = [&instance.context[..], &needs[..]].concat();
                let mut context = self.simplify_context(&instance.binders, &wanted);
                if !context.iter().all(|&constraint| is_on_variables(constraint)) {
                    // What is left out must not stand in for its superclasses.
                    let simplified =
                        wanted.iter().map(|&it| self.simplify_context(&instance.binders, &[it]));
                    let allowed: Vec<Type> =
                        simplified.flatten().filter(|&it| is_on_variables(it)).collect();
                    context = self.simplify_context(&instance.binders, &allowed);
                }
                if context.iter().any(|constraint| !instance.context.contains(constraint)) {
                    instance.context = context;
                    self.env.declare_instance(instance.clone());
                    changed = true;
                }
            }
        }
    }

    /// The constraints that the instance's members want, where they mention its variables.
    fn needs(&self, derivation: &Derivation) -> Vec<Type> {
        let instance = &derivation.instance;
        let class = self.class_of(instance);
        let substitution = Substitution::zip(&class.parameters, &instance.arguments);
        let mut needs = match derivation.implementation {
            Implementation::Stock { class: StockClass::Generic, .. } => Vec::new(),
            Implementation::Stock { class, data_type } => {
                let subjects = self.stock_subjects(class, data_type).into_iter();
                subjects.map(|subject| Type::con(instance.class, &[subject])).collect()
            }
            Implementation::Coerced(source) => {
                vec![Type::con(instance.class, &instance.arguments_for(source))]
            }
            Implementation::Defaults => {
                let own =
                    class.methods.iter().filter_map(|it| it.default.filter(|&ty| ty != it.ty));
                own.flat_map(|ty| outer_constraints(substitution.apply(ty))).collect()
            }
        };
        needs.extend(substitution.apply_all(&class.superclasses));
        let is_bound = |name: &_| instance.binders.iter().any(|binder| binder.name == *name);
        let mut seen = HashSet::default();
        needs.retain(|&it| {
            it.has_vars()
                && !it.has_foralls()
                && seen.insert(it)
                && it.free_vars().iter().all(is_bound)
        });
        needs
    }

    /// The types that must be in a stock class for `data_type` to be.
    fn stock_subjects(&self, class: StockClass, data_type: Name) -> Vec<Type> {
        let (head, constructors) = self.constructors_of(data_type);
        let mut subjects = Vec::new();
        for constructor in &constructors {
            let mut own = Vec::new();
            if class.is_functorial() {
                let fields = Occurrence::in_fields(constructor, class).unwrap_or_default();
                fields.iter().for_each(|field| field.collect_containers(&mut own));
            } else {
                own.extend(constructor.fields.iter().map(|field| field.ty));
            }
            if let Some(renaming) = match_types(&[constructor.result], &[head]) {
                let is_universal =
                    |ty: &Type| ty.free_vars().iter().all(|&it| renaming.get(it).is_some());
                subjects.extend(own.into_iter().filter(is_universal).map(|ty| renaming.apply(ty)));
            }
        }
        subjects
    }
}

/// The constraints of a signature that do not mention the variables that it binds itself.
fn outer_constraints(signature: Type) -> Vec<Type> {
    let (binders, context, _) = signature.split_forall();
    let is_outer = |it: &Type| it.free_vars().iter().all(|&v| binders.iter().all(|b| b.name != v));
    context.iter().copied().filter(is_outer).collect()
}

/// Whether a deriving clause may ask for the constraint: `Show a` or `Show (f a)`, but neither
/// `Show (f Int)` nor `Show (f (f a))`. That is GHC's rule, and it keeps contexts finite.
fn is_on_variables(constraint: Type) -> bool {
    fn has_only_new_variables(ty: Type, seen: &mut HashSet<Type>) -> bool {
        match ty.shape() {
            Shape::Var(_) => seen.insert(ty),
            Shape::App(f, x) => has_only_new_variables(f, seen) && has_only_new_variables(x, seen),
            _ => false,
        }
    }
    let Shape::Con(class, arguments) = constraint.shape() else { return false };
    let mut seen = HashSet::default();
    class != builtin::equality()
        && arguments.iter().all(|&it| has_only_new_variables(it, &mut seen))
}
