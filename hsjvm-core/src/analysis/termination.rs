//! The conditions under which instance lookup and family reduction always end.
//!
//! Each step must lead to something smaller, whatever the variables stand for: it has fewer
//! constructors and variables, repeats no variable more often, and hides no family application.

use super::error::Problem;
use crate::known::types as known;
use crate::names::{Symbol, builtin};
use crate::types::{Equation, Instance, Shape, Type};

/// Why a step may not lead to something smaller.
#[derive(Clone, Copy, Debug)]
pub enum Growth {
    NoSmaller,
    Repeats(Symbol),
    NestedFamily,
}

pub(super) fn check_instance(instance: &Instance) -> Result<(), Problem> {
    for &constraint in
        instance.context.iter().filter(|&&it| !it.has_foralls() && !is_solved_directly(it))
    {
        let (class, mut arguments) = constraint.split_apps();
        if class.head().is_none() {
            arguments.push(class);
        }
        if let Some(growth) = growth(&instance.arguments, &arguments) {
            return Err(Problem::MayNotTerminate { from: instance.head(), to: constraint, growth });
        }
    }
    Ok(())
}

/// Whether solving the constraint never leads to an instance that a user wrote.
fn is_solved_directly(constraint: Type) -> bool {
    let Shape::Con(class, arguments) = constraint.shape() else { return false };
    arguments.is_empty()
        || class.module() == Some(builtin::module())
        || class == known::typeable_class()
}

pub(super) fn check_equation(equation: &Equation) -> Result<(), Problem> {
    let mut problem = None;
    visit(equation.result, &mut |part| {
        if let Shape::Family(_, arguments) = part.shape()
            && let Some(growth) = growth(&equation.arguments, arguments)
        {
            let from = Type::family(equation.family, &equation.arguments);
            problem.get_or_insert(Problem::MayNotTerminate { from, to: part, growth });
        }
    });
    problem.map_or(Ok(()), Err)
}

fn growth(from: &[Type], to: &[Type]) -> Option<Growth> {
    if to.iter().any(|ty| ty.has_families()) {
        return Some(Growth::NestedFamily);
    }
    let (from, to) = (Measure::of(from), Measure::of(to));
    match to.variables.iter().find(|&&it| to.occurrences(it) > from.occurrences(it)) {
        Some(&variable) => Some(Growth::Repeats(variable)),
        None => (to.size >= from.size).then_some(Growth::NoSmaller),
    }
}

#[derive(Default)]
struct Measure {
    size: usize,
    /// With repetitions.
    variables: Vec<Symbol>,
}

impl Measure {
    fn of(types: &[Type]) -> Measure {
        let mut measure = Measure::default();
        for &ty in types {
            visit(ty, &mut |part| {
                measure.size += usize::from(!matches!(part.shape(), Shape::App(..)));
                if let Shape::Var(name) = part.shape() {
                    measure.variables.push(name);
                }
            });
        }
        measure
    }

    fn occurrences(&self, variable: Symbol) -> usize {
        self.variables.iter().filter(|&&it| it == variable).count()
    }
}

fn visit(ty: Type, action: &mut dyn FnMut(Type)) {
    action(ty);
    ty.for_each_child(&mut |child| visit(child, action));
}
