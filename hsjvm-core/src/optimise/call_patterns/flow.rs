//! Finds what the parameters of local functions and join points are given, following the values
//! that they pass on to each other.

use super::{Calls, Given, Variable, classify, note_constructors, note_matches, worthwhile};
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::HashMap;
use crate::optimise::program::Program;

#[derive(Default)]
struct Flow {
    /// The parameters of what has only known calls.
    parameters: HashMap<Var, Vec<Var>>,
    /// Each callee, parameter and argument.
    passes: Vec<(Var, Var, Atom)>,
    /// Whether a variable may have different types in different branches.
    refines_types: bool,
}

pub(super) fn analyse(program: &mut Program<'_>, binding: &Binding) -> Calls {
    let mut variables = vec![Variable::default(); binding.variables as usize];
    let mut flow = Flow::default();
    binding.body.walk(&mut |expr| {
        note_constructors(expr, &mut variables);
        note_matches(expr, &mut variables);
        flow.note(expr);
    });
    flow.passes.retain(|(callee, ..)| flow.parameters.contains_key(callee));
    let given = flow.solve(program, &mut variables);
    let plan = |&it: &Var| (it, worthwhile(it, given[&it], variables[it.index()]));
    let mut calls: Calls =
        flow.parameters.iter().map(|(&name, all)| (name, all.iter().map(plan).collect())).collect();
    calls.retain(|_, parameters| parameters.iter().any(|(_, given)| *given != Given::Anything));
    calls
}

impl Flow {
    fn note(&mut self, expr: &Expr) {
        match expr {
            Expr::Join(join) => {
                self.parameters
                    .extend(join.points.iter().map(|it| (it.label, it.parameters.clone())));
            }
            Expr::Case(case) => self.refines_types |= case.refines_types(),
            _ => expr.for_each_definition(|binder, value| {
                if let Expr::Lambda(lambda) = value {
                    self.parameters.insert(binder, lambda.parameters.clone());
                }
            }),
        }
        let mut is_callee = false;
        if let Expr::App(Atom::Var(callee), arguments) | Expr::Jump(callee, arguments) = expr
            && let Some(parameters) =
                self.parameters.get(callee).filter(|it| it.len() == arguments.len())
        {
            is_callee = matches!(expr, Expr::App(..));
            let passes = parameters.iter().zip(arguments);
            self.passes
                .extend(passes.map(|(&parameter, &argument)| (*callee, parameter, argument)));
        }
        // A function that is used in any other way has callers that are not known.
        expr.for_each_atom(|atom| {
            if let (Atom::Var(var), false) = (atom, std::mem::take(&mut is_callee)) {
                self.parameters.remove(var);
            }
        });
    }

    /// Also marks as matched each parameter that is passed on to one that is.
    fn solve(&self, program: &mut Program<'_>, variables: &mut [Variable]) -> HashMap<Var, Given> {
        let mut given: HashMap<Var, Given> =
            self.parameters.values().flatten().map(|&it| (it, Given::Nothing)).collect();
        let mut successors = HashMap::<Var, Vec<Var>>::default();
        let mut predecessors = HashMap::<Var, Vec<Var>>::default();
        let mut arriving = Vec::new();
        for &(_, parameter, argument) in &self.passes {
            match argument {
                Atom::Var(source) if given.contains_key(&source) => {
                    successors.entry(source).or_default().push(parameter);
                    predecessors.entry(parameter).or_default().push(source);
                }
                _ => arriving.push((parameter, classify(program, argument, variables))),
            }
        }
        let mut matched: Vec<Var> =
            given.keys().copied().filter(|it| variables[it.index()].is_matched).collect();
        while let Some(parameter) = matched.pop() {
            for source in predecessors.remove(&parameter).unwrap_or_default() {
                variables[source.index()].is_matched = true;
                matched.push(source);
            }
        }
        while let Some((parameter, mut new)) = arriving.pop() {
            if new == Given::Anything && parameter.rep == Rep::Value {
                new = Given::Evaluated;
            }
            let old = given[&parameter];
            let joined = self.either(old, new, variables[parameter.index()]);
            if joined != old {
                given.insert(parameter, joined);
                arriving.extend(
                    successors.get(&parameter).into_iter().flatten().map(|&it| (it, joined)),
                );
            }
        }
        given
    }

    /// A parameter that is matched has one type. If that has one constructor, then whatever is
    /// evaluated can be taken apart as well, except that an `Integer` need not be an `Int` box.
    fn either(&self, one: Given, other: Given, usage: Variable) -> Given {
        match (one, other) {
            (Given::Con(it), Given::Evaluated) | (Given::Evaluated, Given::Con(it))
                if usage.is_matched
                    && it.family_size == 1
                    && it != Constructor::int()
                    && !self.refines_types =>
            {
                Given::Con(it)
            }
            _ => one.or(other),
        }
    }
}
