//! One step of a traversal: an expression's own atoms, binders and children.

use super::term::{Atom, Expr};
use crate::ila::value::Var;
use crate::names::{HashSet, Name};

/// Defines the shared and the mutable form of each traversal from one text.
macro_rules! traversals {
    ($atoms:ident, $binders:ident, $definitions:ident, $children:ident, $variables:ident $(, $mutable:tt)?) => {
        /// Visits the atoms that stand directly in this expression, and a jump's arguments.
        pub fn $atoms(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Atom)) {
            let atoms = match self {
                Expr::Atom(atom) => return visit(atom),
                Expr::App(callee, arguments) => {
                    visit(callee);
                    arguments
                }
                Expr::Con(_, atoms) | Expr::Prim(_, atoms) | Expr::Jump(_, atoms) => atoms,
                _ => return,
            };
            for atom in atoms {
                visit(atom);
            }
        }

        /// Visits the variables and labels that this expression itself binds.
        pub fn $binders(&$($mutable)? self, mut visit: impl FnMut(&$($mutable)? Var)) {
            match self {
                Expr::Lambda(lambda) => {
                    for parameter in &$($mutable)? lambda.parameters {
                        visit(parameter);
                    }
                }
                Expr::Let(binding) => visit(&$($mutable)? binding.binder),
                Expr::LetRec(group) => {
                    for (binder, _) in &$($mutable)? group.bindings {
                        visit(binder);
                    }
                }
                Expr::Case(case) => {
                    visit(&$($mutable)? case.binder);
                    for alternative in &$($mutable)? case.alternatives {
                        for field in alternative.pattern.$variables() {
                            visit(field);
                        }
                    }
                }
                Expr::Join(join) => {
                    for point in &$($mutable)? join.points {
                        visit(&$($mutable)? point.label);
                        for parameter in &$($mutable)? point.parameters {
                            visit(parameter);
                        }
                    }
                }
                _ => {}
            }
        }

        /// Visits the bindings of a `Let` or a `LetRec`.
        pub fn $definitions(&$($mutable)? self, mut visit: impl FnMut(Var, &$($mutable)? Expr)) {
            match self {
                Expr::Let(binding) => visit(binding.binder, &$($mutable)? binding.value),
                Expr::LetRec(group) => {
                    for (binder, value) in &$($mutable)? group.bindings {
                        visit(*binder, value);
                    }
                }
                _ => {}
            }
        }

        /// Visits the direct subexpressions, in the order in which they are printed.
        pub fn $children<'a>(&'a $($mutable)? self, mut visit: impl FnMut(&'a $($mutable)? Expr)) {
            match self {
                Expr::Lambda(lambda) => visit(&$($mutable)? lambda.body),
                Expr::Let(binding) => {
                    visit(&$($mutable)? binding.value);
                    visit(&$($mutable)? binding.body);
                }
                Expr::LetRec(group) => {
                    for (_, value) in &$($mutable)? group.bindings {
                        visit(value);
                    }
                    visit(&$($mutable)? group.body);
                }
                Expr::Case(case) => {
                    visit(&$($mutable)? case.scrutinee);
                    for alternative in &$($mutable)? case.alternatives {
                        visit(&$($mutable)? alternative.body);
                    }
                    if let Some(default) = &$($mutable)? case.default {
                        visit(default);
                    }
                }
                Expr::Join(join) => {
                    for point in &$($mutable)? join.points {
                        visit(&$($mutable)? point.code);
                    }
                    visit(&$($mutable)? join.body);
                }
                _ => {}
            }
        }
    };
}

impl Expr {
    traversals!(for_each_atom, for_each_binder, for_each_definition, for_each_child, variables);
    traversals!(
        for_each_atom_mut,
        for_each_binder_mut,
        for_each_definition_mut,
        for_each_child_mut,
        variables_mut,
        mut
    );

    /// Visits this expression and all that are inside it, parents first.
    pub fn walk(&self, visit: &mut dyn FnMut(&Expr)) {
        visit(self);
        self.for_each_child(|child| child.walk(visit));
    }

    /// Visits all expressions inside this one and then itself, so `visit` may replace them.
    pub fn rewrite(&mut self, visit: &mut dyn FnMut(&mut Expr)) {
        self.for_each_child_mut(|child| child.rewrite(visit));
        visit(self);
    }

    /// Visits each occurrence of a global.
    pub fn for_each_global(&self, visit: &mut dyn FnMut(Name)) {
        self.walk(&mut |expr| {
            expr.for_each_atom(|atom| {
                if let Atom::Global(name) = atom {
                    visit(*name);
                }
            });
        });
    }

    /// The variables used but not bound here, without labels, in the order of their first use.
    pub fn free_variables(&self) -> Vec<Var> {
        let mut seen = HashSet::default();
        let mut free = Vec::new();
        self.walk(&mut |expr| {
            expr.for_each_binder(|binder| {
                seen.insert(binder.id);
            });
            expr.for_each_atom(|atom| match atom {
                Atom::Var(var) if seen.insert(var.id) => free.push(*var),
                _ => {}
            });
        });
        free
    }
}
