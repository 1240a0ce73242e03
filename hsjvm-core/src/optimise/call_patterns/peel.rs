//! Peels the first turn off a loop whose own calls pass known boxes and constructors, but whose
//! caller may not. All calls of the copy that runs the other turns then have those in common.
//!
//! ```text
//! f x = .. f (Int# n) ..    becomes    f x = letrec f' x = .. f' (Int# n) .. in .. f' (Int# n) ..
//! ```

use super::{Given, Variable, classify, note_constructors, note_matches, worthwhile};
use crate::anf::term::{Atom, Binding, Expr, JoinPoint};
use crate::anf::{Renamer, Supply};
use crate::ila::value::{Rep, Var};
use crate::optimise::cost;
use crate::optimise::program::Program;

const LARGEST_TO_PEEL: u32 = 120;

pub(in crate::optimise) fn peel_loops(program: &mut Program<'_>, binding: &mut Binding) -> bool {
    let mut variables = vec![Variable::default(); binding.variables as usize];
    binding.body.walk(&mut |expr| {
        note_constructors(expr, &mut variables);
        note_matches(expr, &mut variables);
    });
    let (itself, hint) = (Atom::Global(binding.name), binding.name.text());
    binding.edit(|body, supply| {
        let mut peeler =
            Peeler { program, variables, supply, renamer: Renamer::default(), peeled: false };
        peeler.locals(body);
        if let (Expr::Lambda(_), false) = (&body, peeler.peeled) {
            let rest = peeler.supply.fresh(Rep::Value, hint);
            peeler.function(itself, rest, body);
        }
        peeler.peeled
    })
}

struct Peeler<'a, 'p> {
    program: &'a mut Program<'p>,
    variables: Vec<Variable>,
    supply: &'a mut Supply,
    renamer: Renamer,
    peeled: bool,
}

/// The arguments of a call of, or a jump to, `target`.
fn arguments_for(expr: &Expr, target: Atom) -> Option<&[Atom]> {
    match expr {
        Expr::App(callee, arguments) if *callee == target => Some(arguments),
        Expr::Jump(label, arguments) if Atom::Var(*label) == target => Some(arguments),
        _ => None,
    }
}

fn retarget(expr: &mut Expr, target: Var) {
    match expr {
        Expr::App(callee, _) => *callee = Atom::Var(target),
        Expr::Jump(label, _) => *label = target,
        _ => {}
    }
}

impl Peeler<'_, '_> {
    /// Only innermost loops are peeled, so that code at most doubles.
    fn locals(&mut self, expr: &mut Expr) {
        let before = std::mem::take(&mut self.peeled);
        expr.for_each_child_mut(|child| self.locals(child));
        match expr {
            _ if self.peeled => {}
            Expr::LetRec(group) if group.bindings.len() == 1 => {
                let (name, value) = &mut group.bindings[0];
                if self.is_entered_without(Atom::Var(*name), value, &group.body) {
                    let rest = self.supply.copy(*name);
                    self.function(Atom::Var(*name), rest, value);
                }
            }
            Expr::Join(join) if join.recursive && join.points.len() == 1 => {
                let point = &mut join.points[0];
                let (name, rest) = (Atom::Var(point.label), self.supply.copy(point.label));
                let mut value = Expr::lambda(point.parameters.clone(), point.code.take());
                let copy = self
                    .is_entered_without(name, &value, &join.body)
                    .then(|| self.copy(name, rest, &mut value));
                point.code = if let Expr::Lambda(lambda) = value { lambda.body } else { value };
                if let Some(Some(Expr::Lambda(copy))) = copy {
                    let rest =
                        JoinPoint { label: rest, parameters: copy.parameters, code: copy.body };
                    point.code = Expr::join(true, vec![rest], point.code.take());
                }
            }
            _ => {}
        }
        self.peeled |= before;
    }

    fn function(&mut self, name: Atom, rest: Var, value: &mut Expr) {
        if let (Some(copy), Expr::Lambda(lambda)) = (self.copy(name, rest, value), value) {
            lambda.body = Expr::let_rec(vec![(rest, copy)], lambda.body.take());
        }
    }

    /// For each parameter, the constructor that all the function's own calls pass, if that helps.
    fn pattern(&mut self, name: Atom, value: &Expr) -> Option<Vec<Given>> {
        let Expr::Lambda(lambda) = value else { return None };
        if cost::size(value, LARGEST_TO_PEEL) > LARGEST_TO_PEEL {
            return None;
        }
        let mut pattern = vec![Given::Nothing; lambda.parameters.len()];
        lambda.body.walk(&mut |expr| {
            let arguments = arguments_for(expr, name).filter(|it| it.len() == pattern.len());
            for ((given, &argument), &parameter) in
                pattern.iter_mut().zip(arguments.unwrap_or(&[])).zip(&lambda.parameters)
            {
                if argument != Atom::Var(parameter) {
                    *given = given.or(classify(self.program, argument, &self.variables));
                }
            }
        });
        for (given, &parameter) in pattern.iter_mut().zip(&lambda.parameters) {
            let useful = worthwhile(parameter, *given, *self.variables.get(parameter.index())?);
            *given = if let Given::Con(_) = useful { useful } else { Given::Anything };
        }
        pattern.iter().any(|given| *given != Given::Anything).then_some(pattern)
    }

    fn fits(&mut self, arguments: &[Atom], pattern: &[Given], unchanged: &[Var]) -> bool {
        arguments.len() == pattern.len()
            && arguments.iter().zip(pattern).enumerate().all(|(index, (&argument, &given))| {
                given == Given::Anything
                    || unchanged.get(index).is_some_and(|&it| Atom::Var(it) == argument)
                    || classify(self.program, argument, &self.variables) == given
            })
    }

    /// Whether some use in `scope` lacks what the function's own calls have in common.
    fn is_entered_without(&mut self, name: Atom, value: &Expr, scope: &Expr) -> bool {
        let Some(pattern) = self.pattern(name, value) else { return false };
        let mut lacks = false;
        scope.walk(&mut |expr| match arguments_for(expr, name) {
            Some(arguments) => lacks |= !self.fits(arguments, &pattern, &[]),
            None => expr.for_each_atom(|atom| lacks |= *atom == name),
        });
        lacks
    }

    /// Returns the copy, named `rest`, and sends to it the calls in both that fit the pattern.
    fn copy(&mut self, name: Atom, rest: Var, value: &mut Expr) -> Option<Expr> {
        let pattern = self.pattern(name, value)?;
        let Expr::Lambda(lambda) = &value else { return None };
        let (parameters, mut copy) = (lambda.parameters.clone(), value.clone());
        for (code, unchanged) in [(value, &[][..]), (&mut copy, &parameters)] {
            code.rewrite(&mut |expr| {
                if arguments_for(expr, name).is_some_and(|it| self.fits(it, &pattern, unchanged)) {
                    retarget(expr, rest);
                }
            });
        }
        self.renamer.refresh(&mut copy, self.supply);
        self.peeled = true;
        Some(copy)
    }
}
