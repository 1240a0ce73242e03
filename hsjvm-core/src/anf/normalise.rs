//! From ILA to ILA-ANF: names every argument, and gives every binder its own id.

use super::build::Supply;
use super::term::{Alternative, Atom, Binding, Expr, JoinPoint, Module};
use crate::ila::term as ila;
use crate::ila::value::{Rep, Uses, Var};
use crate::names::HashMap;
use crate::symbol;

pub fn normalise(module: ila::Module) -> Module {
    let bindings = module.bindings.into_iter().map(normalise_binding).collect();
    Module { name: module.name, bindings }
}

fn normalise_binding(binding: ila::Binding) -> Binding {
    let mut normaliser =
        Normaliser { supply: Supply { next: 0 }, scope: HashMap::default(), site: 0 };
    let body = normaliser.expr(binding.body);
    let variables = normaliser.supply.next;
    Binding { name: binding.name, attributes: binding.attributes, body, variables }
}

struct Normaliser {
    supply: Supply,
    scope: HashMap<u32, Var>,
    /// The start of the innermost source expression.
    site: u32,
}

/// Arguments that had to be named, in order. Those that are not `Lazy` are evaluated.
type Named = Vec<(Var, Expr)>;

impl Normaliser {
    fn bind(&mut self, var: Var) -> Var {
        let site = if var.site == 0 { self.site } else { var.site };
        let fresh = self.supply.copy(Var { uses: Uses::Many, site, ..var });
        self.scope.insert(var.id, fresh);
        fresh
    }

    fn bind_all(&mut self, variables: &mut [Var]) {
        for var in variables {
            *var = self.bind(*var);
        }
    }

    /// An unbound variable is passed on for the lint to report.
    fn occurrence(&self, var: Var) -> Var {
        self.scope.get(&var.id).copied().unwrap_or(Var { id: u32::MAX, ..var })
    }

    fn expr(&mut self, expr: ila::Expr) -> Expr {
        let mut named = Named::new();
        let core = match expr {
            ila::Expr::Var(var) => Expr::var(self.occurrence(var)),
            ila::Expr::Global(name) => Expr::Atom(Atom::Global(name)),
            ila::Expr::Literal(literal) => Expr::Atom(Atom::Literal(literal)),
            ila::Expr::Constant(constant) => Expr::Constant(constant),
            ila::Expr::App(callee, arguments) => self.call(*callee, arguments, &mut named),
            ila::Expr::Con(constructor, fields) => {
                Expr::construct(constructor, self.atoms(fields, &constructor.fields, &mut named))
            }
            ila::Expr::Prim(operation, arguments) => {
                let atoms = self.atoms(arguments, &operation.signature().parameters, &mut named);
                Expr::Prim(operation, atoms)
            }
            ila::Expr::Lambda(mut parameters, body) => {
                self.bind_all(&mut parameters);
                Expr::lambda(parameters, self.expr(*body))
            }
            ila::Expr::Let(binder, value, body) => {
                let value = self.expr(*value);
                Expr::let_in(self.bind(binder), value, self.expr(*body))
            }
            ila::Expr::LetRec(bindings, body) => self.let_rec(bindings, *body),
            ila::Expr::Case(case) => self.case(*case),
            ila::Expr::Join { label, mut parameters, code, body } => {
                self.bind_all(&mut parameters);
                let code = self.expr(*code);
                let point = JoinPoint { label: self.bind(label), parameters, code };
                Expr::join(false, vec![point], self.expr(*body))
            }
            ila::Expr::Jump(label, arguments) => {
                Expr::Jump(self.occurrence(label), self.atoms(arguments, &[], &mut named))
            }
            ila::Expr::At(span, inner) => {
                let outer = std::mem::replace(&mut self.site, span.start);
                let inner = self.expr(*inner);
                self.site = outer;
                inner
            }
        };
        named.into_iter().rev().fold(core, |body, (binder, value)| match binder.rep {
            Rep::Lazy => Expr::let_in(binder, value, body),
            _ => Expr::evaluate(value, binder, body),
        })
    }

    fn call(&mut self, callee: ila::Expr, arguments: Vec<ila::Expr>, named: &mut Named) -> Expr {
        let (callee, mut atoms) = match self.expr(callee) {
            Expr::App(callee, first) => (callee, first),
            callee => (self.name(callee, Rep::Lazy, self.site, named), Vec::new()),
        };
        atoms.extend(self.atoms(arguments, &[], named));
        Expr::apply(callee, atoms)
    }

    /// Arguments beyond `reps` are lazy.
    fn atoms(&mut self, arguments: Vec<ila::Expr>, reps: &[Rep], named: &mut Named) -> Vec<Atom> {
        let mut atoms = Vec::with_capacity(arguments.len());
        for argument in arguments {
            let site = if let ila::Expr::At(span, _) = argument { span.start } else { self.site };
            let value = self.expr(argument);
            let rep = reps.get(atoms.len()).copied().unwrap_or(Rep::Lazy);
            atoms.push(self.name(value, rep, site, named));
        }
        atoms
    }

    fn name(&mut self, value: Expr, rep: Rep, site: u32, named: &mut Named) -> Atom {
        match value {
            Expr::Atom(atom) if rep != Rep::Value || atom.rep() == Rep::Value => atom,
            _ => {
                let binder = Var { site, ..self.supply.fresh(rep, symbol!("t")) };
                named.push((binder, value));
                Atom::Var(binder)
            }
        }
    }

    fn let_rec(&mut self, mut bindings: Vec<(Var, ila::Expr)>, body: ila::Expr) -> Expr {
        for (binder, _) in &mut bindings {
            *binder = self.bind(*binder);
        }
        let bindings = bindings.into_iter().map(|(binder, value)| (binder, self.expr(value)));
        Expr::let_rec(bindings.collect(), self.expr(body))
    }

    fn case(&mut self, case: ila::Case) -> Expr {
        let scrutinee = self.expr(case.scrutinee);
        let binder = self.bind(case.binder);
        let mut alternatives = Vec::with_capacity(case.alternatives.len());
        for (mut pattern, body) in case.alternatives {
            self.bind_all(pattern.variables_mut());
            alternatives.push(Alternative { pattern, body: self.expr(body) });
        }
        Expr::case(scrutinee, binder, alternatives, case.default.map(|body| self.expr(body)))
    }
}
