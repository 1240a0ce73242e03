//! Finds the functions that always return a freshly boxed number, which a worker can return bare.
//!
//! A bare number cannot be a bounce, so such workers must form no cycle of tail calls. Hence a
//! tail call counts only if its callee is the function itself, or has been decided already.

use super::Demand;
use super::analysis::Findings;
use super::parts::Part;
use crate::anf::term::{Atom, Binding, Expr, Lambda};
use crate::ila::primitive::Effect;
use crate::ila::term::Pattern;
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::{HashMap, Name};
use crate::optimise::facts::{Facts, Shape};
use crate::optimise::program::Program;

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Boxed {
    pub(super) constructor: Constructor,
    /// Whether the box is the result of a step.
    pub(super) in_step: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Yield {
    /// Nothing, or only what the function under analysis yields itself.
    Nothing,
    Boxed(Boxed),
    Other,
}

impl Yield {
    fn of(constructor: Constructor) -> Yield {
        if constructor.is_box() {
            Yield::Boxed(Boxed { constructor, in_step: false })
        } else {
            Yield::Other
        }
    }

    fn or(self, other: Yield) -> Yield {
        match (self, other) {
            (Yield::Nothing, it) | (it, Yield::Nothing) => it,
            _ if self == other => self,
            _ => Yield::Other,
        }
    }
}

/// Returns the result of the binding itself, and those of its local functions.
pub(super) fn analyse(
    program: &mut Program<'_>,
    binding: &Binding,
    findings: &Findings,
    is_split: bool,
    globals: &HashMap<Name, Boxed>,
) -> (Option<Boxed>, HashMap<Var, Boxed>) {
    let mut analyser = Analyser {
        program,
        findings,
        globals,
        current: None,
        locals: HashMap::default(),
        values: HashMap::default(),
        unboxed: HashMap::default(),
    };
    let result = match &binding.body {
        Expr::Lambda(lambda) if is_split => {
            analyser.function(Atom::Global(binding.name), lambda, &findings.demands)
        }
        body => {
            analyser.expr(body);
            None
        }
    };
    (result, analyser.locals)
}

struct Analyser<'a, 'p> {
    program: &'a mut Program<'p>,
    findings: &'a Findings,
    globals: &'a HashMap<Name, Boxed>,
    /// The innermost function, with its arity.
    current: Option<(Atom, usize)>,
    locals: HashMap<Var, Boxed>,
    /// What evaluated variables and labels yield, and in which function `Nothing` means that.
    values: HashMap<Var, (Yield, Option<Atom>)>,
    /// The parts of parameters that will arrive unboxed.
    unboxed: HashMap<Part, Constructor>,
}

impl Analyser<'_, '_> {
    fn note_unboxed(&mut self, parameters: &[Var], demands: &[Demand]) {
        for (parameter, demand) in parameters.iter().zip(demands) {
            self.findings.parts.for_each_unboxed(parameter.id, demand, &mut |part, constructor| {
                self.unboxed.insert(part, constructor);
            });
        }
    }

    fn function(&mut self, name: Atom, lambda: &Lambda, demands: &[Demand]) -> Option<Boxed> {
        self.note_unboxed(&lambda.parameters, demands);
        let outer = self.current.replace((name, lambda.parameters.len()));
        let result = self.expr(&lambda.body);
        self.current = outer;
        if let (Yield::Boxed(boxed), Rep::Value) = (result, lambda.result) {
            Some(boxed)
        } else {
            None
        }
    }

    fn note(&mut self, var: Var, yields: Yield) {
        if yields != Yield::Other {
            self.values.insert(var, (yields, self.current.map(|(name, _)| name)));
        }
    }

    fn atom(&mut self, atom: Atom) -> Yield {
        match atom {
            Atom::Var(var) => match self.values.get(&var) {
                Some(&(Yield::Nothing, owner)) if owner != self.current.map(|(name, _)| name) => {
                    Yield::Other
                }
                Some(&(yields, _)) => yields,
                None => {
                    let part = self.findings.parts.of(var);
                    part.and_then(|it| self.unboxed.get(&it))
                        .map_or(Yield::Other, |&it| Yield::of(it))
                }
            },
            Atom::Global(name) => match self.program.facts(name).as_ref() {
                Facts { shape: Shape::Con(constructor, _), .. } => Yield::of(*constructor),
                facts if facts.diverges_given(0) => Yield::Nothing,
                _ => Yield::Other,
            },
            _ => Yield::Other,
        }
    }

    fn call(&mut self, callee: Atom, arguments: usize) -> Yield {
        let (known, arity) = match callee {
            _ if self.current == Some((callee, arguments)) => return Yield::Nothing,
            Atom::Var(var) => (self.locals.get(&var), self.findings.locals.get(&var).map(Vec::len)),
            Atom::Global(name) => match self.program.facts(name) {
                facts if facts.diverges_given(arguments) => return Yield::Nothing,
                facts => (self.globals.get(&name), Some(facts.arity())),
            },
            _ => (None, None),
        };
        known
            .filter(|_| arity == Some(arguments))
            .map_or(Yield::Other, |&boxed| Yield::Boxed(boxed))
    }

    fn expr(&mut self, expr: &Expr) -> Yield {
        match expr {
            Expr::Atom(atom) => self.atom(*atom),
            Expr::Con(constructor, fields) if constructor.is_step() => match self.atom(fields[1]) {
                Yield::Boxed(boxed) => Yield::Boxed(Boxed { in_step: true, ..boxed }),
                _ => Yield::Other,
            },
            Expr::Con(constructor, _) => Yield::of(*constructor),
            Expr::App(callee, arguments) => self.call(*callee, arguments.len()),
            Expr::Prim(operation, _) if operation.effect() == Effect::Raises => Yield::Nothing,
            Expr::Constant(_) | Expr::Prim(..) => Yield::Other,
            Expr::Lambda(lambda) => {
                let outer = self.current.take();
                self.expr(&lambda.body);
                self.current = outer;
                Yield::Other
            }
            Expr::Let(binding) => {
                self.definition(binding.binder, &binding.value);
                self.expr(&binding.body)
            }
            Expr::LetRec(group) => {
                group.bindings.iter().for_each(|(binder, value)| self.definition(*binder, value));
                self.expr(&group.body)
            }
            Expr::Join(join) => {
                let mut all = Yield::Nothing;
                for point in &join.points {
                    self.note_unboxed(&point.parameters, &self.findings.locals[&point.label]);
                    all = all.or(self.expr(&point.code));
                }
                all.or(self.expr(&join.body))
            }
            Expr::Jump(..) => Yield::Nothing,
            Expr::Case(case) => {
                let mut scrutinised = self.expr(&case.scrutinee);
                if let Some(Pattern::Con(constructor, _)) =
                    case.alternatives.first().map(|it| &it.pattern)
                {
                    scrutinised = Yield::of(*constructor);
                }
                self.note(case.binder, scrutinised);
                case.branches().fold(Yield::Nothing, |all, branch| all.or(self.expr(branch)))
            }
        }
    }

    fn definition(&mut self, binder: Var, value: &Expr) {
        match value {
            Expr::Lambda(lambda) => {
                let result =
                    self.function(Atom::Var(binder), lambda, &self.findings.locals[&binder]);
                self.locals.extend(result.map(|boxed| (binder, boxed)));
            }
            Expr::Con(constructor, _) => self.note(binder, Yield::of(*constructor)),
            Expr::Atom(atom) if atom.rep() == Rep::Value => {
                let yields = self.atom(*atom);
                self.note(binder, yields);
            }
            _ => drop(self.expr(value)),
        }
    }
}
