//! Checks Note [Invariants of ILA-ANF]: scope, uniqueness, saturation, representations and jumps.

use super::term::{Atom, Binding, Case, Expr, Join, Lambda, Module};
use crate::ila::primitive::Operation;
use crate::ila::term::Pattern;
use crate::ila::value::{Rep, Var};
use crate::names::{HashMap, Name};
use std::rc::Rc;

/// Finds the first broken invariant. Calls of other modules' workers are taken on trust.
pub fn lint(module: &Module) -> Result<(), String> {
    let bodies: HashMap<Name, &Expr> =
        module.bindings.iter().map(|it| (it.name, &it.body)).collect();
    if bodies.len() != module.bindings.len() {
        return Err(format!("{} binds a name twice", module.name));
    }
    module.bindings.iter().try_for_each(|binding| {
        let mut missing = None;
        binding.body.for_each_global(&mut |name| {
            if name.module() == Some(module.name) && !bodies.contains_key(&name) {
                missing = Some(name);
            }
        });
        match missing {
            Some(name) => Err(format!("{name:?} is not defined, in\n{binding}")),
            None => check(binding, &bodies),
        }
    })
}

/// Checks one binding, taking every global on trust.
pub fn lint_binding(binding: &Binding) -> Result<(), String> {
    check(binding, &HashMap::default())
}

fn check(binding: &Binding, globals: &HashMap<Name, &Expr>) -> Checked {
    let variables = vec![State::Unbound; binding.variables as usize];
    let mut linter = Linter { globals, variables, contexts: 0 };
    linter.bound_value(&binding.body).map_err(|fault| format!("{fault}, in\n{binding}"))
}

type Checked = Result<(), String>;

#[derive(Clone)]
enum State {
    Unbound,
    Variable(Rep),
    Worker(Rc<[Rep]>, Rep),
    Label { parameters: Rc<[Rep]>, context: u32 },
    OutOfScope,
}

/// What an expression in tail position must yield, and which labels it may jump to.
#[derive(Clone, Copy)]
struct Context {
    id: u32,
    /// A number, a token, or `Value` for any reference. A step counts as its result.
    carrier: Rep,
    /// Whether it must be a step, where that is known.
    step: Option<bool>,
}

struct Linter<'a> {
    globals: &'a HashMap<Name, &'a Expr>,
    variables: Vec<State>,
    contexts: u32,
}

fn carrier(rep: Rep) -> Rep {
    if rep == Rep::Lazy { Rep::Value } else { rep }
}

fn reps(variables: &[Var]) -> Rc<[Rep]> {
    variables.iter().map(|var| var.rep).collect()
}

fn ensure(holds: bool, fault: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(fault()) }
}

impl Linter<'_> {
    fn context(&mut self, carrier: Rep, step: Option<bool>) -> Context {
        self.contexts += 1;
        Context { id: self.contexts, carrier, step }
    }

    fn bind(&mut self, var: Var, state: State) -> Checked {
        match self.variables.get_mut(var.index()) {
            Some(slot @ State::Unbound) => *slot = state,
            _ => return Err(format!("{} is bound twice, or beyond the count", Atom::Var(var))),
        }
        Ok(())
    }

    fn with(&mut self, binders: &[Var], check: impl FnOnce(&mut Self) -> Checked) -> Checked {
        binders.iter().try_for_each(|&var| self.bind(var, State::Variable(var.rep)))?;
        check(self)?;
        binders.iter().for_each(|var| self.variables[var.index()] = State::OutOfScope);
        Ok(())
    }

    fn worker(&self, callee: Atom) -> Option<(Rc<[Rep]>, Rep)> {
        match callee {
            Atom::Var(var) => match self.variables.get(var.index())? {
                State::Worker(parameters, result) => Some((parameters.clone(), *result)),
                _ => None,
            },
            Atom::Global(name) => match self.globals.get(&name)? {
                Expr::Lambda(it) if it.is_worker() => Some((reps(&it.parameters), it.result)),
                _ => None,
            },
            _ => None,
        }
    }

    fn atom(&self, atom: Atom) -> Result<Rep, String> {
        ensure(self.worker(atom).is_none(), || format!("the worker {atom} escapes"))?;
        match atom {
            Atom::Var(var) => match self.variables.get(var.index()) {
                Some(State::Variable(Rep::Step)) => Err(format!("the step {atom} is used")),
                Some(&State::Variable(rep)) if var.rep == rep || carrier(var.rep) == rep => Ok(rep),
                Some(State::Variable(rep)) => Err(format!("{atom} is {rep:?}, not {:?}", var.rep)),
                _ => Err(format!("{atom} is not a variable in scope")),
            },
            Atom::Global(name) if self.globals.get(&name).is_none_or(|body| body.is_value()) => {
                Ok(Rep::Value)
            }
            Atom::Con(constructor) if !constructor.fields.is_empty() => {
                Err(format!("{atom} lacks its fields"))
            }
            _ => Ok(atom.rep()),
        }
    }

    fn arguments(&self, expr: &Expr, atoms: &[Atom], expected: &[Rep]) -> Checked {
        ensure(atoms.len() == expected.len(), || format!("`{expr}` is not saturated"))?;
        atoms.iter().zip(expected).try_for_each(|(&atom, &expected)| {
            let found = self.atom(atom)?;
            ensure(found == expected || found == carrier(expected), || {
                format!("{atom} is {found:?} where `{expr}` needs {expected:?}")
            })
        })
    }

    fn yields(&self, expr: &Expr, found: Rep, step: Option<bool>, context: Context) -> Checked {
        let steps_agree = step.is_none() || context.step.is_none() || step == context.step;
        ensure(carrier(found) == context.carrier && steps_agree, || {
            format!("`{expr}` does not yield the {:?} that its context expects", context.carrier)
        })
    }

    /// The right-hand side of a binding, which alone may be a worker.
    fn bound_value(&mut self, value: &Expr) -> Checked {
        if let Expr::Lambda(lambda) = value {
            return self.lambda(lambda);
        }
        let context = self.context(Rep::Value, Some(false));
        self.expr(value, context)
    }

    fn lambda(&mut self, lambda: &Lambda) -> Checked {
        ensure(!lambda.parameters.is_empty(), || "a lambda has no parameters".into())?;
        let context = self.context(lambda.result, None);
        self.with(&lambda.parameters, |this| this.expr(&lambda.body, context))
    }

    fn bind_value(&mut self, binder: Var, value: &Expr) -> Checked {
        ensure(binder.rep == Rep::Lazy || (binder.rep == Rep::Value && value.is_value()), || {
            format!("the let-bound {} cannot be {:?}", Atom::Var(binder), binder.rep)
        })?;
        let state = match value {
            Expr::Lambda(it) if it.is_worker() => State::Worker(reps(&it.parameters), it.result),
            _ => State::Variable(binder.rep),
        };
        self.bind(binder, state)
    }

    fn expr(&mut self, expr: &Expr, context: Context) -> Checked {
        match expr {
            Expr::Atom(atom) => self.yields(expr, self.atom(*atom)?, Some(false), context)?,
            Expr::Constant(_) => self.yields(expr, Rep::Value, Some(false), context)?,
            Expr::App(callee, arguments) => self.call(expr, *callee, arguments, context)?,
            Expr::Con(constructor, fields) => {
                ensure(!fields.is_empty(), || format!("`{expr}` should be an atom"))?;
                self.arguments(expr, fields, &constructor.fields)?;
                let rep = if constructor.is_step() { constructor.fields[1] } else { Rep::Value };
                self.yields(expr, rep, Some(constructor.is_step()), context)?;
            }
            Expr::Prim(operation, arguments) => {
                let outcome = self.primitive(expr, operation, arguments)?;
                ensure(outcome != Rep::Lazy, || format!("`{expr}` is not a scrutinee"))?;
                let result = operation.signature().result.unwrap_or(Rep::Token);
                self.yields(expr, result, Some(outcome == Rep::Step), context)?;
            }
            Expr::Lambda(lambda) => {
                ensure(!lambda.is_worker(), || "a worker has no name".into())?;
                self.lambda(lambda)?;
                self.yields(expr, Rep::Value, Some(false), context)?;
            }
            Expr::Let(binding) => {
                self.bound_value(&binding.value)?;
                self.bind_value(binding.binder, &binding.value)?;
                self.expr(&binding.body, context)?;
            }
            Expr::LetRec(group) => {
                group.bindings.iter().try_for_each(|(var, value)| self.bind_value(*var, value))?;
                group.bindings.iter().try_for_each(|(_, value)| self.bound_value(value))?;
                self.expr(&group.body, context)?;
            }
            Expr::Case(case) => self.case(case, context)?,
            Expr::Join(join) => self.join(join, context)?,
            Expr::Jump(label, arguments) => match self.variables.get(label.index()) {
                Some(State::Label { parameters, context: id }) if *id == context.id => {
                    self.arguments(expr, arguments, parameters)?;
                }
                _ => return Err(format!("`{expr}` is not in tail position under its label")),
            },
        }
        expr.for_each_binder(|var| self.variables[var.index()] = State::OutOfScope);
        Ok(())
    }

    fn primitive(&self, expr: &Expr, operation: &Operation, atoms: &[Atom]) -> Result<Rep, String> {
        let signature = operation.signature();
        self.arguments(expr, atoms, &signature.parameters)?;
        Ok(signature.outcome())
    }

    fn call(&self, expr: &Expr, callee: Atom, arguments: &[Atom], context: Context) -> Checked {
        ensure(!arguments.is_empty(), || format!("the call of {callee} has no arguments"))?;
        if let Some((parameters, result)) = self.worker(callee) {
            self.arguments(expr, arguments, &parameters)?;
            return self.yields(expr, result, None, context);
        }
        let trusted = matches!(callee, Atom::Global(name) if !self.globals.contains_key(&name));
        ensure(self.atom(callee)?.is_reference(), || format!("{callee} is no function"))?;
        for &argument in arguments {
            let rep = self.atom(argument)?;
            ensure(trusted || !rep.is_number(), || format!("`{expr}` passes a bare number"))?;
        }
        if trusted { Ok(()) } else { self.yields(expr, Rep::Value, None, context) }
    }

    fn case(&mut self, case: &Case, context: Context) -> Checked {
        let binder = Atom::Var(case.binder);
        let inner = match (case.binder.rep, &case.alternatives[..], &case.default) {
            (Rep::Step, [only], None) => {
                let result = only.pattern.variables().get(1).map_or(Rep::Step, |var| var.rep);
                self.context(carrier(result), Some(true))
            }
            (Rep::Step, [], None) => self.context(Rep::Value, Some(true)),
            (Rep::Step, ..) => return Err(format!("the step {binder} is not taken apart")),
            (rep, ..) => self.context(rep, Some(false)),
        };
        match &case.scrutinee {
            scrutinee @ Expr::Prim(operation, arguments) if case.binder.rep == Rep::Lazy => {
                let outcome = self.primitive(scrutinee, operation, arguments)?;
                ensure(outcome == Rep::Lazy, || format!("{binder} should not be lazy"))?;
            }
            scrutinee => self.expr(scrutinee, inner)?,
        }
        self.bind(case.binder, State::Variable(case.binder.rep))?;
        for alternative in &case.alternatives {
            let fits = match &alternative.pattern {
                Pattern::Long(_) => case.binder.rep == Rep::Long,
                Pattern::Con(constructor, fields) => {
                    let rep = if constructor.is_step() { Rep::Step } else { Rep::Value };
                    case.binder.rep == rep && *reps(fields) == *constructor.fields
                }
            };
            ensure(fits, || format!("a pattern does not fit {binder}"))?;
            self.with(alternative.pattern.variables(), |this| {
                this.expr(&alternative.body, context)
            })?;
        }
        case.default.iter().try_for_each(|body| self.expr(body, context))
    }

    fn join(&mut self, join: &Join, context: Context) -> Checked {
        ensure(join.recursive || join.points.len() == 1, || "a join is not a single point".into())?;
        let bind_labels = |this: &mut Self| {
            join.points.iter().try_for_each(|point| {
                let parameters = reps(&point.parameters);
                this.bind(point.label, State::Label { parameters, context: context.id })
            })
        };
        if join.recursive {
            bind_labels(self)?;
        }
        for point in &join.points {
            self.with(&point.parameters, |this| this.expr(&point.code, context))?;
        }
        if !join.recursive {
            bind_labels(self)?;
        }
        self.expr(&join.body, context)
    }
}
