//! Splits a join point that starts by taking its parameters apart, when some jump passes a known
//! constructor. The branches become join points of their own, and the tests that are left are
//! small enough to be copied to the jumps, where they fold away.

use super::{Variable, note_constructors};
use crate::anf::Supply;
use crate::anf::term::{Atom, Binding, Expr, JoinPoint};
use crate::ila::value::{Inline, Rep, Var};
use crate::names::HashSet;
use crate::optimise::cost;
use crate::optimise::program::Program;
use crate::symbol;

/// A branch no larger than this stays with the tests.
const LARGEST_KEPT: u32 = 3;
const MOST_TESTS: u32 = 4;
const MOST_BRANCHES: usize = 4;

pub(in crate::optimise) fn split_joins(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut variables = vec![Variable::default(); binding.variables as usize];
    let mut given_constructor = HashSet::<(Var, usize)>::default();
    binding.body.walk(&mut |expr| {
        note_constructors(expr, &mut variables);
        let Expr::Jump(label, arguments) = expr else { return };
        for (position, argument) in arguments.iter().enumerate() {
            if matches!(argument, Atom::Con(_))
                || matches!(argument, Atom::Var(it) if variables[it.index()].constructor.is_some())
            {
                given_constructor.insert((*label, position));
            }
        }
    });
    let mut changed = false;
    binding.edit(|body, supply| {
        body.rewrite(&mut |expr| {
            let Expr::Join(join) = expr else { return };
            let point = &mut join.points[0];
            let is_known = |&(position, _): &(usize, &Var)| {
                given_constructor.contains(&(point.label, position))
            };
            let known: Vec<Var> =
                point.parameters.iter().enumerate().filter(is_known).map(|(_, it)| *it).collect();
            if join.recursive || !reaches_choice(&point.code, known.clone(), MOST_TESTS) {
                return;
            }
            let mut splitter =
                Splitter { supply, known, bound: point.parameters.clone(), points: Vec::new() };
            splitter.split(&mut point.code, MOST_TESTS);
            point.label.inline = Inline::Always;
            splitter
                .points
                .into_iter()
                .for_each(|point| *expr = Expr::join(false, vec![point], expr.take()));
            changed = true;
        });
    });
    if changed {
        binding.renumber();
    }
    changed
}

fn is_test(expr: &Expr, known: &[Var]) -> bool {
    matches!(expr, Expr::Case(case) if (1..=MOST_BRANCHES).contains(&case.branch_count())
        && !case.refines_types()
        && matches!(case.scrutinee, Expr::Atom(Atom::Var(var)) if known.contains(&var)))
}

/// Whether the code starts with tests on what is `known`, one of which chooses between branches.
fn reaches_choice(code: &Expr, mut known: Vec<Var>, tests: u32) -> bool {
    let (Expr::Case(case), true) = (code, tests > 0 && is_test(code, &known)) else { return false };
    code.for_each_binder(|binder| known.push(*binder));
    case.branch_count() > 1
        || case.branches().any(|only| reaches_choice(only, known.clone(), tests - 1))
}

struct Splitter<'a> {
    supply: &'a mut Supply,
    /// The parameters that some jump knows, and their fields.
    known: Vec<Var>,
    /// All that the join point has bound so far.
    bound: Vec<Var>,
    points: Vec<JoinPoint>,
}

impl Splitter<'_> {
    /// The new points reuse the ids of what they are passed, until the binding is renumbered.
    fn split(&mut self, code: &mut Expr, tests: u32) {
        if tests > 0 && is_test(code, &self.known) {
            code.for_each_binder(|binder| {
                self.known.push(*binder);
                self.bound.push(*binder);
            });
            let Expr::Case(case) = code else { return };
            let left = if case.branch_count() == 1 { tests - 1 } else { 0 };
            case.branches_mut().for_each(|branch| self.split(branch, left));
        } else if cost::size(code, LARGEST_KEPT) > LARGEST_KEPT {
            let free = code.free_variables();
            let parameters: Vec<Var> =
                self.bound.iter().copied().filter(|it| free.contains(it)).collect();
            let label =
                Var { inline: Inline::Never, ..self.supply.fresh(Rep::Value, symbol!("j")) };
            let jump = Expr::Jump(label, Atom::of_all(&parameters));
            self.points.push(JoinPoint { label, parameters, code: std::mem::replace(code, jump) });
        }
    }
}
