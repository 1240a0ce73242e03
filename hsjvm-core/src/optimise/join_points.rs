//! Finds the local functions that are only ever tail called, and makes them join points: labels
//! that need no closure, and loops that need no stack.

use super::program::Program;
use crate::anf::term::{Atom, Binding, Expr, JoinPoint};
use crate::ila::value::{Rep, Var};

pub(super) fn discover(_: &mut Program<'_>, binding: &mut Binding) -> bool {
    let functions = vec![Function::No; binding.variables as usize];
    let mut finder = Finder { functions, merged_into: Vec::new(), found: false };
    finder.in_new_context(&mut binding.body);
    if finder.found {
        binding.body.rewrite(&mut |expr| {
            if let Expr::App(Atom::Var(callee), arguments) = expr
                && let Function::Label = finder.functions[callee.index()]
            {
                *expr = Expr::Jump(label(*callee), std::mem::take(arguments));
            }
        });
    }
    finder.found
}

/// A set of tail positions that all return to the same place.
type Context = usize;

#[derive(Clone)]
enum Function {
    No,
    /// So far only called with this many arguments, from these contexts.
    Candidate(usize, Vec<Context>),
    Label,
}

struct Finder {
    functions: Vec<Function>,
    /// A join point's body is part of the context that defines it.
    merged_into: Vec<Context>,
    found: bool,
}

fn label(function: Var) -> Var {
    Var { rep: Rep::Value, ..function }
}

fn into_point((binder, value): (Var, Expr)) -> JoinPoint {
    let Expr::Lambda(lambda) = value else { unreachable!("only lambdas are candidates") };
    JoinPoint { label: label(binder), parameters: lambda.parameters, code: lambda.body }
}

impl Finder {
    fn in_new_context(&mut self, expr: &mut Expr) -> Context {
        let context = self.merged_into.len();
        self.merged_into.push(context);
        match expr {
            Expr::Lambda(lambda) => self.expr(&mut lambda.body, context),
            _ => self.expr(expr, context),
        }
        context
    }

    fn representative(&mut self, context: Context) -> Context {
        let parent = self.merged_into[context];
        if parent != context {
            self.merged_into[context] = self.representative(parent);
        }
        self.merged_into[context]
    }

    fn expr(&mut self, expr: &mut Expr, context: Context) {
        match expr {
            Expr::Lambda(_) => drop(self.in_new_context(expr)),
            Expr::Let(binding) => {
                let mut group = [(binding.binder, binding.value.take())];
                let is_join = self.group(&mut group, &mut binding.body, context);
                let [(binder, value)] = group;
                if is_join {
                    *expr =
                        Expr::join(false, vec![into_point((binder, value))], binding.body.take());
                } else {
                    binding.value = value;
                }
            }
            Expr::LetRec(group) => {
                if self.group(&mut group.bindings, &mut group.body, context) {
                    *expr = Expr::join(
                        true,
                        group.bindings.drain(..).map(into_point).collect(),
                        group.body.take(),
                    );
                }
            }
            Expr::Case(case) => {
                self.in_new_context(&mut case.scrutinee);
                case.branches_mut().for_each(|branch| self.expr(branch, context));
            }
            Expr::Join(_) => expr.for_each_child_mut(|child| self.expr(child, context)),
            _ => {
                let mut supplied =
                    if let Expr::App(_, arguments) = expr { arguments.len() } else { 0 };
                expr.for_each_atom(|atom| {
                    if let Atom::Var(var) = atom {
                        match &mut self.functions[var.index()] {
                            Function::Candidate(arity, calls) if *arity == supplied => {
                                calls.push(context)
                            }
                            function => *function = Function::No,
                        }
                    }
                    supplied = 0;
                });
            }
        }
    }

    /// Visits a group and its body. Returns whether the members are join points.
    fn group(&mut self, bindings: &mut [(Var, Expr)], body: &mut Expr, context: Context) -> bool {
        for (binder, value) in bindings.iter() {
            if let Expr::Lambda(lambda) = value {
                self.functions[binder.index()] =
                    Function::Candidate(lambda.parameters.len(), Vec::new());
            }
        }
        let own: Vec<Context> =
            bindings.iter_mut().map(|(_, value)| self.in_new_context(value)).collect();
        self.expr(body, context);
        let only_tail_called = bindings.iter().all(|(binder, _)| {
            match std::mem::replace(&mut self.functions[binder.index()], Function::No) {
                Function::Candidate(_, calls) => calls.into_iter().all(|call| {
                    let call = self.representative(call);
                    call == context || own.binary_search(&call).is_ok()
                }),
                _ => false,
            }
        });
        if only_tail_called {
            own.into_iter().for_each(|inner| self.merged_into[inner] = context);
            bindings
                .iter()
                .for_each(|(binder, _)| self.functions[binder.index()] = Function::Label);
            self.found = true;
        }
        only_tail_called
    }
}
