//! Removes arguments that never change.

use super::cost::{self, LARGEST_UNFOLDING};
use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::value::{Inline, Rep, Var};
use crate::names::HashMap;

/// The static argument transformation. A recursive function that passes a function on unchanged
/// becomes a wrapper round a local loop, which can be inlined where that function is known.
///
/// ```text
/// map f xs = .. map f ys ..    becomes    map f xs = letrec go xs = .. go ys .. in go xs
/// ```
pub(super) fn transform(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let (itself, hint) = (Atom::Global(binding.name), binding.name.text());
    let Expr::Lambda(lambda) = &binding.body else { return false };
    let parameters = &lambda.parameters;
    if binding.attributes.inline == Inline::Never
        || cost::size(&lambda.body, LARGEST_UNFOLDING) > LARGEST_UNFOLDING
    {
        return false;
    }
    let mut is_static: Vec<bool> = parameters.iter().map(|it| it.rep != Rep::Token).collect();
    let mut is_called = vec![false; parameters.len()];
    let (mut calls, mut mentions) = (0, 0);
    lambda.body.walk(&mut |expr| {
        expr.for_each_atom(|atom| mentions += usize::from(*atom == itself));
        let Expr::App(callee, arguments) = expr else { return };
        calls += usize::from(*callee == itself && arguments.len() >= parameters.len());
        for (index, &parameter) in parameters.iter().enumerate() {
            is_called[index] |= *callee == Atom::Var(parameter);
            is_static[index] &=
                *callee != itself || arguments.get(index) == Some(&Atom::Var(parameter));
        }
    });
    let passes_function = is_static.iter().zip(&is_called).any(|(&fixed, &called)| fixed && called);
    if calls == 0 || calls != mentions || !passes_function || !is_static.contains(&false) {
        return false;
    }
    binding.edit(|body, supply| {
        let Expr::Lambda(lambda) = body else { return };
        let go = supply.fresh(Rep::Value, hint);
        lambda.body.rewrite(&mut |expr| match expr {
            Expr::App(callee, arguments) if *callee == itself => {
                *callee = Atom::Var(go);
                remove_marked(arguments, &is_static);
            }
            _ => {}
        });
        let (mut inner, mut outer) = (Vec::new(), Vec::new());
        for (parameter, _) in
            lambda.parameters.iter_mut().zip(&is_static).filter(|(_, fixed)| !**fixed)
        {
            inner.push(*parameter);
            *parameter = supply.copy(*parameter);
            outer.push(Atom::Var(*parameter));
        }
        let definition = (go, Expr::lambda(inner, lambda.body.take()));
        lambda.body = Expr::let_rec(vec![definition], Expr::App(Atom::Var(go), outer));
    });
    true
}

fn remove_marked<T>(items: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    items.retain(|_| marks.next() != Some(&true));
}

/// What a parameter is given, apart from itself.
#[derive(Clone, Copy, PartialEq)]
enum Given {
    Nothing,
    Always(Atom),
    Various,
}

/// Where all calls of a local function pass one global for a parameter, such as the dictionary of
/// a helper that was generalised needlessly, uses that global directly.
pub(super) fn substitute_constants(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut functions = HashMap::<Var, Vec<(Var, Given)>>::default();
    binding.body.walk(&mut |expr| {
        expr.for_each_definition(|binder, value| {
            if let Expr::Lambda(lambda) = value {
                functions.insert(
                    binder,
                    lambda.parameters.iter().map(|&it| (it, Given::Nothing)).collect(),
                );
            }
        });
        let mut arguments: &[Atom] =
            if let Expr::App(_, arguments) = expr { arguments } else { &[] };
        expr.for_each_atom(|atom| {
            if let Atom::Var(var) = atom
                && let Some(parameters) = functions.get_mut(var)
            {
                note_arguments(parameters, arguments);
            }
            arguments = &[];
        });
    });
    functions.retain(|_, parameters| {
        // One parameter stays, or the function would become a shared thunk.
        if parameters.iter().all(|(_, given)| matches!(given, Given::Always(_))) {
            parameters.pop();
        }
        parameters.iter().any(|(_, given)| matches!(given, Given::Always(_)))
    });
    if functions.is_empty() {
        return false;
    }
    let marks = |parameters: &[(Var, Given)]| -> Vec<bool> {
        parameters.iter().map(|(_, given)| matches!(given, Given::Always(_))).collect()
    };
    binding.body.rewrite(&mut |expr| {
        if let Expr::App(Atom::Var(callee), arguments) = expr
            && let Some(parameters) = functions.get(callee)
        {
            remove_marked(arguments, &marks(parameters));
            *expr = Expr::apply(Atom::Var(*callee), std::mem::take(arguments));
        }
        expr.for_each_definition_mut(|binder, value| {
            let (Some(parameters), Expr::Lambda(lambda)) = (functions.get(&binder), value) else {
                return;
            };
            remove_marked(&mut lambda.parameters, &marks(parameters));
            for &(parameter, given) in parameters {
                if let Given::Always(constant) = given {
                    lambda.body = Expr::let_in(parameter, Expr::Atom(constant), lambda.body.take());
                }
            }
        });
    });
    true
}

fn note_arguments(parameters: &mut [(Var, Given)], arguments: &[Atom]) {
    for (index, (parameter, given)) in parameters.iter_mut().enumerate() {
        *given = match (arguments.get(index), *given) {
            (Some(&Atom::Var(var)), unchanged) if var == *parameter => unchanged,
            _ if parameter.rep != Rep::Lazy => Given::Various,
            (Some(&atom @ Atom::Global(_)), Given::Nothing) => Given::Always(atom),
            (Some(&atom), Given::Always(earlier)) if atom == earlier => Given::Always(atom),
            _ => Given::Various,
        };
    }
}
