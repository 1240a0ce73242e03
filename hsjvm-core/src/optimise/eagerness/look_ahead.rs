//! Lets a cheap lazy producer, such as `++`, `map` or a range, run a few cells ahead, for as long
//! as its input is evaluated already. A list then needs a thunk for every few cells, not for each.
//!
//! The function gets a stand-in, which attempts the same body with a little fuel, and returns a
//! thunk of the original where it must give up. It returns a step, so that its caller does not
//! evaluate that thunk.

use super::attempt::{Attempts, StandIn, is_quick};
use crate::anf::term::{Alternative, Atom, Binding, Expr, Lambda, Let};
use crate::ila::primitive::{LongBinary, Operation, Primitive};
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Rep, Var};
use crate::optimise::cost;
use crate::optimise::let_lifting::Lifter;
use crate::optimise::program::Program;
use crate::symbol;

/// How many cells may be made before they are needed, and so wasted.
const FUEL: i64 = 8;
const LARGEST_PRODUCER: u32 = 50;

pub(in crate::optimise) fn look_ahead(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let (itself, mut lifter) = (Atom::Global(binding.name), Lifter::new(program, binding));
    binding.edit(|body, supply| {
        let (mut attempts, mut changed) = (Attempts::new(supply), false);
        body.rewrite(&mut |expr| {
            if let Expr::LetRec(group) = expr
                && let [(name, value)] = &mut group.bindings[..]
                && is_producer(Atom::Var(*name), value)
            {
                let helper = attempts.supply.fresh(Rep::Value, symbol!("ahead"));
                let code = add_stand_in(Atom::Var(*name), Atom::Var(helper), value, &mut attempts);
                group.bindings.push((helper, code));
                changed = true;
            }
        });
        if !changed && is_producer(itself, body) {
            let helper = lifter.name(attempts.supply.fresh(Rep::Value, symbol!("ahead")));
            let code = add_stand_in(itself, Atom::Global(helper), body, &mut attempts);
            lifter.define_final(helper, code);
        }
        changed || lifter.lifted
    })
}

/// How many thunks that call the function an attempt can make on one path. A tree has several,
/// and one that is sparsely visited, such as a memo table, would take far more memory.
fn suspended_calls(expr: &Expr, function: &StandIn) -> u32 {
    match expr {
        Expr::Let(binding) => {
            u32::from(ends_in_call(&binding.value, function))
                + suspended_calls(&binding.body, function)
        }
        Expr::Case(case) if is_quick(&case.scrutinee) => {
            case.branches().map(|it| suspended_calls(it, function)).max().unwrap_or(0)
        }
        Expr::Join(join) if !join.recursive => suspended_calls(&join.points[0].code, function)
            .max(suspended_calls(&join.body, function)),
        _ => 0,
    }
}

/// Whether an attempt at a thunk can get as far as a call of the function.
fn ends_in_call(thunk: &Expr, function: &StandIn) -> bool {
    match thunk {
        Expr::Let(binding) => ends_in_call(&binding.body, function),
        Expr::Case(case) => {
            is_quick(&case.scrutinee) && case.branches().any(|it| ends_in_call(it, function))
        }
        _ => function.replaces(thunk),
    }
}

fn is_producer(name: Atom, value: &Expr) -> bool {
    let Expr::Lambda(lambda) = value else { return false };
    let function =
        StandIn { original: name, arity: lambda.parameters.len(), name, fuel: Atom::long(0) };
    lambda.result == Rep::Value
        && !lambda.is_action()
        && suspended_calls(&lambda.body, &function) == 1
        && cost::size(value, LARGEST_PRODUCER) <= LARGEST_PRODUCER
}

/// Makes the producer call its stand-in, and returns the stand-in's code.
fn add_stand_in(original: Atom, name: Atom, value: &mut Expr, attempts: &mut Attempts<'_>) -> Expr {
    let (Expr::Lambda(copy), Expr::Lambda(lambda)) = (attempts.copy(value), value) else {
        unreachable!("a producer is a lambda")
    };
    let Lambda { parameters, mut body, .. } = *copy;
    let stand_in = StandIn { original, arity: parameters.len(), name, fuel: Atom::long(FUEL) };
    attempt_calls(&mut lambda.body, stand_in, attempts);

    let [fuel, matched, less] = [(); 3].map(|()| attempts.supply.fresh(Rep::Long, symbol!("fuel")));
    let stand_in = StandIn { fuel: Atom::Var(less), ..stand_in };
    let token = attempts.supply.fresh(Rep::Token, symbol!("s"));
    let result = attempts.supply.fresh(Rep::Lazy, symbol!("cells"));
    let step =
        |result: Var| Expr::Con(Constructor::step(Rep::Lazy), Atom::of_all(&[token, result]));
    let call = Expr::App(original, Atom::of_all(&parameters));
    let mut thunk = Let { binder: result, value: call.clone(), body: step(result) };
    body = attempts.run_or_suspend(body, &mut thunk, Some(stand_in));
    attempt_calls_after_tests(&mut body, stand_in, attempts);

    let subtract = Operation::Primitive(Primitive::LongBinary(LongBinary::Sub));
    let run =
        Expr::evaluate(Expr::Prim(subtract, vec![Atom::Var(fuel), Atom::long(1)]), less, body);
    let unattempted = attempts.supply.copy(result);
    let spent = Alternative {
        pattern: Pattern::Long(0),
        body: Expr::let_in(unattempted, call, step(unattempted)),
    };
    Expr::lambda(
        [&[fuel], &parameters[..], &[token]].concat(),
        Expr::case(Expr::var(fuel), matched, vec![spent], Some(run)),
    )
}

/// Skips the two join points with which [`Attempts::run_or_suspend`] starts.
fn attempt_calls_after_tests(expr: &mut Expr, stand_in: StandIn, attempts: &mut Attempts<'_>) {
    if let Expr::Join(done) = expr
        && let Expr::Join(give_up) = &mut done.body
    {
        attempt_calls(&mut give_up.body, stand_in, attempts);
    }
}

/// Replaces each thunk on the spine that calls the producer by an attempt.
fn attempt_calls(expr: &mut Expr, stand_in: StandIn, attempts: &mut Attempts<'_>) {
    match expr {
        Expr::Let(binding) => {
            attempt_calls(&mut binding.body, stand_in, attempts);
            if ends_in_call(&binding.value, &stand_in) {
                *expr = attempts.before_suspending(binding, Some(stand_in));
            }
        }
        Expr::Case(case) => {
            case.branches_mut().for_each(|it| attempt_calls(it, stand_in, attempts))
        }
        Expr::Join(_) => expr.for_each_child_mut(|it| attempt_calls(it, stand_in, attempts)),
        _ => {}
    }
}
