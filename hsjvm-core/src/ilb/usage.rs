//! How a binding's variables are used, and which are free in each of its closures.

use crate::anf::term::{Atom, Binding, Expr, Lambda};
use crate::ila::value::Var;

/// A free occurrence. A call of a local function needs what the function needs, not its closure.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Use {
    pub id: u32,
    pub called: bool,
}

#[derive(Clone, Default)]
pub struct Usage {
    pub used: bool,
    /// Whether it is a local function, and the callee of a call with enough arguments.
    pub called: bool,
    /// Whether it occurs other than as the callee of a call with enough arguments.
    pub escapes: bool,
    /// Whether a closure that is really allocated calls it.
    pub called_by_closure: bool,
    /// How many selector thunks select from it.
    pub selectors: u32,
    /// For a thunk's binder or a lambda's first parameter, that closure's free variables.
    pub free: Vec<Use>,
    /// The number of parameters, if it names a lambda.
    arity: usize,
    /// How many closures enclose its binder.
    depth: u32,
}

/// The usage of each variable, by id.
pub fn analyse(binding: &Binding) -> Vec<Usage> {
    let mut analysis = Analysis {
        usage: vec![Usage::default(); binding.variables as usize],
        depth: 0,
        free: Vec::new(),
        closures: Vec::new(),
    };
    analysis.expr(&binding.body);
    let Analysis { mut usage, closures, .. } = analysis;
    for (key, function) in closures {
        if function.is_none_or(|function| usage[function].escapes) {
            let free = std::mem::take(&mut usage[key].free);
            for callee in free.iter().filter(|it| it.called && Some(it.id as usize) != function) {
                usage[callee.id as usize].called_by_closure = true;
            }
            usage[key].free = free;
        }
    }
    usage
}

struct Analysis {
    usage: Vec<Usage>,
    depth: u32,
    /// The free occurrences in the innermost closure so far.
    free: Vec<Use>,
    /// Where each closure's free variables are kept, and its name if it is a local function.
    closures: Vec<(usize, Option<usize>)>,
}

impl Analysis {
    fn expr(&mut self, expr: &Expr) {
        match expr {
            Expr::Atom(atom) => self.atoms(std::slice::from_ref(atom)),
            Expr::Constant(_) => {}
            Expr::App(callee, arguments) => {
                if let Atom::Var(callee) = callee {
                    let arity = self.usage[callee.index()].arity;
                    self.occurrence(callee, arity > 0 && arguments.len() >= arity);
                }
                self.atoms(arguments);
            }
            Expr::Con(_, atoms) | Expr::Prim(_, atoms) | Expr::Jump(_, atoms) => self.atoms(atoms),
            Expr::Lambda(lambda) => self.lambda(lambda, None),
            Expr::Let(binding) => {
                self.define(&binding.binder, &binding.value);
                match &binding.value {
                    Expr::Atom(_) => self.expr(&binding.value),
                    value => self.allocation(&binding.binder, value),
                }
                self.expr(&binding.body);
            }
            Expr::LetRec(group) => {
                group.bindings.iter().for_each(|(binder, value)| self.define(binder, value));
                group.bindings.iter().for_each(|(binder, value)| self.allocation(binder, value));
                self.expr(&group.body);
            }
            Expr::Case(case) => {
                self.expr(&case.scrutinee);
                self.bind(std::slice::from_ref(&case.binder));
                for alternative in &case.alternatives {
                    self.bind(alternative.pattern.variables());
                    self.expr(&alternative.body);
                }
                if let Some(default) = &case.default {
                    self.expr(default);
                }
            }
            Expr::Join(join) => {
                for point in &join.points {
                    self.bind(&point.parameters);
                    self.expr(&point.code);
                }
                self.expr(&join.body);
            }
        }
    }

    fn bind(&mut self, binders: &[Var]) {
        for binder in binders {
            self.usage[binder.index()].depth = self.depth;
        }
    }

    fn define(&mut self, binder: &Var, value: &Expr) {
        let usage = &mut self.usage[binder.index()];
        usage.depth = self.depth;
        if let Expr::Lambda(lambda) = value {
            usage.arity = lambda.parameters.len();
        }
    }

    fn allocation(&mut self, binder: &Var, value: &Expr) {
        match value {
            Expr::Lambda(lambda) => self.lambda(lambda, Some(binder.index())),
            Expr::Con(..) | Expr::Constant(_) => self.expr(value),
            _ => {
                if let Some((source, ..)) = value.selection() {
                    self.usage[source.index()].selectors += 1;
                }
                self.closure(binder.index(), &[], value, None);
            }
        }
    }

    fn lambda(&mut self, lambda: &Lambda, name: Option<usize>) {
        self.closure(lambda.parameters[0].index(), &lambda.parameters, &lambda.body, name);
    }

    fn closure(&mut self, key: usize, parameters: &[Var], body: &Expr, name: Option<usize>) {
        let outer = std::mem::take(&mut self.free);
        self.depth += 1;
        self.bind(parameters);
        self.expr(body);
        self.depth -= 1;
        let mut free = std::mem::replace(&mut self.free, outer);
        free.sort_unstable();
        free.dedup();
        for occurrence in &free {
            if self.usage[occurrence.id as usize].depth < self.depth {
                self.free.push(*occurrence);
            }
        }
        self.usage[key].free = free;
        self.closures.push((key, name));
    }

    fn atoms(&mut self, atoms: &[Atom]) {
        for atom in atoms {
            if let Atom::Var(var) = atom {
                self.occurrence(var, false);
            }
        }
    }

    fn occurrence(&mut self, var: &Var, called: bool) {
        let usage = &mut self.usage[var.index()];
        usage.used = true;
        usage.called |= called;
        usage.escapes |= !called;
        if usage.depth < self.depth {
            self.free.push(Use { id: var.id, called });
        }
    }
}
