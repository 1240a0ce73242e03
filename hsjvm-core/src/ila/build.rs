//! Shorthands for building ILA.

use super::primitive::{Operation, Special};
use super::term::{Case, Expr, Pattern};
use super::value::{Constant, Constructor, Literal, Var};
use crate::names::Name;
use std::sync::Arc;

impl Expr {
    pub fn apply(self, arguments: Vec<Expr>) -> Expr {
        match self {
            function if arguments.is_empty() => function,
            Expr::App(function, mut earlier) => {
                earlier.extend(arguments);
                Expr::App(function, earlier)
            }
            function => Expr::App(Box::new(function), arguments),
        }
    }

    pub fn call(function: Name, arguments: Vec<Expr>) -> Expr {
        Expr::Global(function).apply(arguments)
    }

    pub fn lambda(mut parameters: Vec<Var>, body: Expr) -> Expr {
        match body {
            body if parameters.is_empty() => body,
            Expr::Lambda(more, body) => {
                parameters.extend(more);
                Expr::Lambda(parameters, body)
            }
            body => Expr::Lambda(parameters, Box::new(body)),
        }
    }

    pub fn let_in(binder: Var, value: Expr, body: Expr) -> Expr {
        Expr::Let(binder, Box::new(value), Box::new(body))
    }

    pub fn let_rec(bindings: Vec<(Var, Expr)>, body: Expr) -> Expr {
        if bindings.is_empty() { body } else { Expr::LetRec(bindings, Box::new(body)) }
    }

    pub fn case(
        self,
        binder: Var,
        alternatives: Vec<(Pattern, Expr)>,
        default: Option<Expr>,
    ) -> Expr {
        Expr::Case(Box::new(Case { scrutinee: self, binder, alternatives, default }))
    }

    /// Evaluates this, and goes on with `body`.
    pub fn then(self, binder: Var, body: Expr) -> Expr {
        self.case(binder, Vec::new(), Some(body))
    }

    pub fn special(special: Special, arguments: Vec<Expr>) -> Expr {
        Expr::Prim(Operation::special(special), arguments)
    }

    pub fn constant(constructor: Constructor) -> Expr {
        Expr::Con(constructor, Vec::new())
    }

    pub fn cons(head: Expr, tail: Expr) -> Expr {
        Expr::Con(Constructor::cons(), vec![head, tail])
    }

    pub fn tuple(components: Vec<Expr>) -> Expr {
        Expr::Con(Constructor::tuple(components.len()), components)
    }

    pub fn long(value: i64) -> Expr {
        Expr::Literal(Literal::Long(value))
    }

    pub fn int(value: i64) -> Expr {
        Expr::Con(Constructor::int(), vec![Expr::long(value)])
    }

    pub fn string(code_points: Vec<u32>) -> Expr {
        if code_points.is_empty() {
            return Expr::constant(Constructor::nil());
        }
        Expr::Constant(Arc::new(Constant::String(code_points)))
    }

    pub fn text(text: &str) -> Expr {
        Expr::string(text.chars().map(u32::from).collect())
    }

    pub fn variables(variables: &[Var]) -> Vec<Expr> {
        variables.iter().map(|&variable| Expr::Var(variable)).collect()
    }
}
