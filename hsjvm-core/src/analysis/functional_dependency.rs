//! What functional dependencies demand of instances.

use super::declare::Declarer;
use super::error::Problem;
use crate::extension::Extension;
use crate::names::{Name, Symbol, builtin};
use crate::types::{
    Class, FunctionalDependency, Instance, Shape, Substitution, Type, free_vars, unify_types,
};

impl Declarer<'_, '_, '_> {
    /// The arguments on the left of each dependency must fix the variables on its right.
    pub fn check_coverage(&self, instance: &Instance) -> Result<(), Problem> {
        let declared = self.lookup(instance.class);
        let Some(class) = declared.as_class() else { return Ok(()) };
        for dependency in &class.dependencies {
            let known = free_vars(&select(&instance.arguments, &dependency.from));
            let needed = free_vars(&select(&instance.arguments, &dependency.to));
            let missing = |known: &[Symbol]| needed.iter().copied().find(|it| !known.contains(it));
            let Some(variable) = missing(&known) else { continue };
            let despite_context = missing(&self.determined(&instance.context, known));
            if despite_context.is_some() || !self.kinds.allows(Extension::UndecidableInstances) {
                return Err(Problem::Uncovered {
                    head: instance.head(),
                    dependency: describe(class, dependency),
                    variable: despite_context.unwrap_or(variable),
                    context_suffices: despite_context.is_none(),
                });
            }
        }
        Ok(())
    }

    /// Where two instances agree on the left of a dependency, they must agree on its right.
    pub fn check_consistency(&self, instance: &Instance) -> Result<(), Problem> {
        let declared = self.lookup(instance.class);
        let Some(class) = declared.as_class() else { return Ok(()) };
        for dependency in &class.dependencies {
            let both = [&dependency.from[..], &dependency.to[..]].concat();
            for other in self.env.all_instances(instance.class).iter() {
                let sides = |at| [&instance.arguments, &other.arguments].map(|it| select(it, at));
                let ([ours, theirs], [all_ours, all_theirs]) =
                    (sides(&dependency.from), sides(&both));
                if !unify_types(&ours, &theirs).is_apart()
                    && unify_types(&all_ours, &all_theirs).is_apart()
                    && !self
                        .env
                        .are_apart_by_kind((&instance.binders, &ours), (&other.binders, &theirs))
                {
                    return Err(Problem::Inconsistent {
                        heads: [instance.head(), other.head()],
                        dependency: describe(class, dependency),
                        other: self.place_of(other),
                    });
                }
            }
        }
        Ok(())
    }

    /// The variables that follow from `known` by the dependencies and equalities of a context.
    fn determined(&self, context: &[Type], mut known: Vec<Symbol>) -> Vec<Symbol> {
        let mut rules = Vec::new();
        let mut visited = Vec::new();
        context.iter().for_each(|&it| self.collect_rules(it, &mut visited, &mut rules));
        while let Some(index) =
            rules.iter().position(|(from, _)| free_vars(from).iter().all(|it| known.contains(it)))
        {
            rules.swap_remove(index).1.into_iter().for_each(|ty| injective_vars(ty, &mut known));
        }
        known
    }

    /// `path` holds the classes of which this constraint is a superclass.
    fn collect_rules(
        &self,
        constraint: Type,
        path: &mut Vec<Name>,
        rules: &mut Vec<(Vec<Type>, Vec<Type>)>,
    ) {
        let Shape::Con(name, arguments) = constraint.shape() else { return };
        if let &[left, right] = arguments
            && name == builtin::equality()
        {
            rules.extend([(vec![left], vec![right]), (vec![right], vec![left])]);
        }
        let declared = self.lookup(name);
        let Some(class) = declared.as_class().filter(|_| !path.contains(&name)) else { return };
        for dependency in &class.dependencies {
            rules.push((select(arguments, &dependency.from), select(arguments, &dependency.to)));
        }
        path.push(name);
        let substitution = Substitution::zip(&class.parameters, arguments);
        for &superclass in &class.superclasses {
            self.collect_rules(substitution.apply(superclass), path, rules);
        }
        path.pop();
    }
}

fn describe(class: &Class, dependency: &FunctionalDependency) -> String {
    let names = |positions: &[u32]| {
        let name = |&position: &u32| class.parameters[position as usize].name.as_str();
        positions.iter().map(name).collect::<Vec<_>>().join(" ")
    };
    format!("{} -> {}", names(&dependency.from), names(&dependency.to))
}

fn select(arguments: &[Type], positions: &[u32]) -> Vec<Type> {
    positions.iter().map(|&position| arguments[position as usize]).collect()
}

/// Adds the variables that a type determines: those that are not under a family.
fn injective_vars(ty: Type, found: &mut Vec<Symbol>) {
    match ty.shape() {
        Shape::Var(name) => found.push(name),
        Shape::Family(..) => {}
        _ => ty.for_each_child(&mut |child| injective_vars(child, found)),
    }
}
