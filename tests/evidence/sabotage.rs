//! Passes with classic mistakes, which show that the properties can fail.

use hsjvm_core::anf::term::{Atom, Case, Expr, Module};
use hsjvm_core::ila::primitive::{LongBinary, Operation, Primitive};
use hsjvm_core::ila::value::{Rep, Var};

fn everywhere(module: &mut Module, mut rewrite: impl FnMut(&mut Expr)) {
    module.bindings.iter_mut().for_each(|binding| binding.body.rewrite(&mut rewrite));
}

/// Adds where it should multiply.
pub fn confuse_operations(module: &mut Module) {
    everywhere(module, |expr| {
        if let Expr::Prim(Operation::Primitive(Primitive::LongBinary(operation)), _) = expr
            && *operation == LongBinary::Mul
        {
            *operation = LongBinary::Add;
        }
    });
}

/// Takes every thunk to be needed.
pub fn evaluate_eagerly(module: &mut Module) {
    everywhere(module, |expr| {
        if let Expr::Let(binding) = expr {
            let (scrutinee, default) = (binding.value.clone(), Some(binding.body.clone()));
            let binder = Var { rep: Rep::Value, ..binding.binder };
            *expr =
                Expr::Case(Box::new(Case { scrutinee, binder, alternatives: Vec::new(), default }));
        }
    });
}

/// Inlines a thunk wherever it is evaluated, however often that is.
pub fn inline_thunks(module: &mut Module) {
    everywhere(module, |expr| {
        if let Expr::Let(binding) = expr {
            binding.body.rewrite(&mut |inner| {
                if matches!(inner, Expr::Atom(Atom::Var(var)) if *var == binding.binder) {
                    *inner = binding.value.clone();
                }
            });
        }
    });
}
