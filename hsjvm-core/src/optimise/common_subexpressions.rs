//! Reuses the result of a call that has been made already. Only numbers and results of foreign
//! calls are reused, since keeping a lazy structure alive for longer could leak.

use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr};
use crate::ila::primitive::{Effect, Operation};
use crate::ila::value::{Rep, Var};
use crate::names::HashMap;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Callee {
    Function(Atom),
    Operation(Operation),
}

type Available = HashMap<(Callee, Vec<Atom>), Var>;

pub(super) fn eliminate(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    visit(&mut binding.body, &mut Available::default())
}

fn visit(expr: &mut Expr, available: &mut Available) -> bool {
    let mut changed = false;
    let Expr::Case(case) = expr else {
        expr.for_each_child_mut(|child| changed |= visit(child, available));
        return changed;
    };
    let (binder, is_number) = (case.binder, case.binder.rep.is_number());
    let key = match &case.scrutinee {
        Expr::App(callee, arguments) if is_number => {
            Some((Callee::Function(*callee), arguments.clone()))
        }
        Expr::Prim(operation, arguments)
            if operation.effect() == Effect::Pure && binder.rep != Rep::Lazy =>
        {
            Some((Callee::Operation(operation.clone()), arguments.clone()))
        }
        _ => None,
    };
    if let Some(&earlier) = key.as_ref().and_then(|key| available.get(key)) {
        case.scrutinee = Expr::var(earlier);
        visit(expr, available);
        return true;
    }
    changed = visit(&mut case.scrutinee, available);
    available.extend(key.clone().map(|key| (key, binder)));
    case.branches_mut().for_each(|branch| changed |= visit(branch, available));
    key.map(|key| available.remove(&key));
    changed
}
