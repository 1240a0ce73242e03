//! Specialises local functions and join points on what all their calls have in common: an
//! argument that is always a known constructor is passed as its fields, and one that is always
//! evaluated is not tested again.

mod flow;
mod peel;
mod split_joins;

pub(super) use peel::peel_loops;
pub(super) use split_joins::split_joins;

use super::facts::Shape;
use super::program::Program;
use crate::anf::Supply;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, ConstructorKind, Rep, Var};
use crate::names::HashMap;

const MOST_FIELDS: usize = 6;

/// What a parameter is given, apart from itself.
#[derive(Clone, Copy, PartialEq)]
enum Given {
    Nothing,
    Con(Constructor),
    Evaluated,
    Anything,
}

impl Given {
    fn or(self, other: Given) -> Given {
        match (self, other) {
            (Given::Nothing, it) | (it, Given::Nothing) => it,
            (Given::Anything, _) | (_, Given::Anything) => Given::Anything,
            _ if self == other => self,
            _ => Given::Evaluated,
        }
    }
}

#[derive(Clone, Copy, Default)]
struct Variable {
    /// The constructor that it is bound to.
    constructor: Option<Constructor>,
    is_matched: bool,
    escapes: bool,
}

/// What to do with each parameter of some functions and join points.
type Calls = HashMap<Var, Vec<(Var, Given)>>;

pub(super) fn specialise_loops(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let calls = flow::analyse(program, binding);
    if !calls.is_empty() {
        binding.edit(|body, supply| body.rewrite(&mut |expr| rewrite(expr, &calls, supply)));
    }
    !calls.is_empty()
}

fn note_constructors(expr: &Expr, variables: &mut [Variable]) {
    if let Expr::Case(case) = expr
        && let ([only], None) = (&case.alternatives[..], &case.default)
        && let Pattern::Con(constructor, _) = only.pattern
    {
        variables[case.binder.index()].constructor = Some(constructor);
    }
    expr.for_each_definition(|binder, value| {
        if let Expr::Con(constructor, _) = value {
            variables[binder.index()].constructor = Some(*constructor);
        }
    });
}

fn note_matches(expr: &Expr, variables: &mut [Variable]) {
    match expr {
        Expr::Case(case) => {
            if let (Expr::Atom(Atom::Var(var)), false) =
                (&case.scrutinee, case.alternatives.is_empty())
            {
                variables[var.index()].is_matched = true;
            }
        }
        Expr::Con(_, atoms) | Expr::Prim(_, atoms) | Expr::App(Atom::Global(_), atoms) => {
            for atom in atoms {
                if let Atom::Var(var) = atom {
                    variables[var.index()].escapes = true;
                }
            }
        }
        _ => {}
    }
}

fn classify(program: &mut Program<'_>, argument: Atom, variables: &[Variable]) -> Given {
    match argument {
        Atom::Var(var) if var.rep == Rep::Value => variables
            .get(var.index())
            .and_then(|it| it.constructor)
            .map_or(Given::Evaluated, Given::Con),
        Atom::Global(name) => match program.facts(name).shape {
            Shape::Con(constructor, _) => Given::Con(constructor),
            Shape::Function { .. } => Given::Evaluated,
            _ => Given::Anything,
        },
        Atom::Con(_) => Given::Evaluated,
        _ => Given::Anything,
    }
}

/// What to act on: `Anything` leaves the parameter alone.
fn worthwhile(parameter: Var, given: Given, usage: Variable) -> Given {
    match given {
        Given::Con(constructor)
            if usage.is_matched
                && constructor.kind == ConstructorKind::Data
                && (1..=MOST_FIELDS).contains(&constructor.fields.len())
                && (constructor.is_box() || !usage.escapes) =>
        {
            given
        }
        Given::Con(_) | Given::Evaluated if parameter.rep == Rep::Lazy => Given::Evaluated,
        _ => Given::Anything,
    }
}

fn rewrite(expr: &mut Expr, calls: &Calls, supply: &mut Supply) {
    match expr {
        Expr::App(Atom::Var(callee), arguments) | Expr::Jump(callee, arguments) => {
            let Some(parameters) = calls.get(callee) else { return };
            let mut cases = Vec::new();
            for (argument, &(parameter, given)) in
                std::mem::take(arguments).into_iter().zip(parameters)
            {
                let (passed, pattern) = match given {
                    Given::Con(_) | Given::Evaluated => new_parameters(parameter, given, supply),
                    _ => {
                        arguments.push(argument);
                        continue;
                    }
                };
                arguments.extend(Atom::of_all(&passed));
                cases.push((Expr::Atom(argument), pattern, passed));
            }
            for (argument, pattern, passed) in cases.into_iter().rev() {
                *expr = match pattern {
                    Some(constructor) => {
                        let binder = supply.fresh(Rep::Value, passed[0].hint);
                        Expr::unpack(
                            argument,
                            binder,
                            Pattern::Con(constructor, passed),
                            expr.take(),
                        )
                    }
                    None => Expr::evaluate(argument, passed[0], expr.take()),
                };
            }
        }
        Expr::Join(join) => {
            for point in &mut join.points {
                respell(calls.get(&point.label), &mut point.parameters, &mut point.code, supply);
            }
        }
        _ => expr.for_each_definition_mut(|binder, value| {
            if let Expr::Lambda(lambda) = value {
                respell(calls.get(&binder), &mut lambda.parameters, &mut lambda.body, supply);
            }
        }),
    }
}

/// The variables that take a parameter's place, and the constructor whose fields they are.
fn new_parameters(old: Var, given: Given, supply: &mut Supply) -> (Vec<Var>, Option<Constructor>) {
    match given {
        Given::Con(it) => {
            (it.fields.iter().map(|&rep| supply.copy(Var { rep, ..old })).collect(), Some(it))
        }
        _ => (vec![supply.copy(Var { rep: Rep::Value, ..old })], None),
    }
}

fn respell(
    plan: Option<&Vec<(Var, Given)>>,
    parameters: &mut Vec<Var>,
    body: &mut Expr,
    supply: &mut Supply,
) {
    let Some(plan) = plan else { return };
    parameters.clear();
    for &(old, given) in plan {
        if given == Given::Anything {
            parameters.push(old);
            continue;
        }
        let (new, constructor) = new_parameters(old, given, supply);
        let value = constructor.map_or(Expr::var(new[0]), |it| Expr::Con(it, Atom::of_all(&new)));
        *body = Expr::let_in(old, value, body.take());
        parameters.extend(new);
    }
}
