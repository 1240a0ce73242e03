//! Shorthands for writing the methods of a derived instance as renamed syntax.

use crate::known::deriving as known;
use crate::names::Name;
use crate::span::Span;
use crate::syntax::ast::{Binding, Clause, Expr, ExprKind, Ident, Pattern};
use crate::types::Constructor;
use std::cell::RefCell;
use std::sync::Arc;

/// Writes the methods of one instance. All that it writes has the span of the deriving clause.
pub(super) struct Generator<'a> {
    /// The name of the type, for run-time messages.
    pub type_name: Name,
    pub constructors: &'a [Arc<Constructor>],
    pub span: Span,
    /// Makes a local name that nothing else in the module has.
    pub name_supply: RefCell<&'a mut dyn FnMut() -> Name>,
}

impl Generator<'_> {
    pub fn is_enumeration(&self) -> bool {
        self.constructors.iter().all(|constructor| constructor.fields.is_empty())
    }

    pub fn fresh(&self) -> Name {
        self.name_supply.borrow_mut()()
    }

    pub fn var(&self, name: Name) -> Expr {
        Expr::variable(name, self.span)
    }

    pub fn con(&self, name: Name) -> Expr {
        Expr::constructor(name, self.span)
    }

    pub fn call(&self, function: Name, arguments: impl IntoIterator<Item = Expr>) -> Expr {
        self.var(function).apply(arguments)
    }

    pub fn int(&self, value: usize) -> Expr {
        Expr::integer(value as i64, self.span)
    }

    pub fn string(&self, text: &str) -> Expr {
        Expr::string(text, self.span)
    }

    pub fn boolean(&self, value: bool) -> Expr {
        self.con(if value { known::true_constructor() } else { known::false_constructor() })
    }

    pub fn list(&self, elements: impl IntoIterator<Item = Expr>) -> Expr {
        Expr::new(ExprKind::List(elements.into_iter().collect()), self.span)
    }

    pub fn tag_of(&self, variable: Name) -> Expr {
        self.call(known::tag_of(), [self.var(variable)])
    }

    /// Joins the operands with an operator that associates to the right.
    pub fn join(&self, operator: Name, operands: Vec<Expr>) -> Option<Expr> {
        operands.into_iter().rev().reduce(|right, left| self.call(operator, [left, right]))
    }

    pub fn bind(&self, name: Name) -> Pattern {
        Pattern::variable(name, self.span)
    }

    pub fn wildcard(&self) -> Pattern {
        Pattern::wildcard(self.span)
    }

    /// A pattern for the constructor, and the variables that it binds to the fields.
    pub fn unpack(&self, constructor: &Constructor) -> (Pattern, Vec<Name>) {
        let fields: Vec<Name> = constructor.fields.iter().map(|_| self.fresh()).collect();
        let patterns = fields.iter().map(|&field| self.bind(field)).collect();
        (Pattern::constructor(constructor.name, patterns, self.span), fields)
    }

    /// A clause whose parameters are all variables.
    pub fn clause<const N: usize>(&self, body: impl FnOnce([Name; N]) -> Expr) -> Clause {
        let parameters = std::array::from_fn(|_| self.fresh());
        Clause::plain(parameters.iter().map(|&name| self.bind(name)).collect(), body(parameters))
    }

    pub fn lambda(&self, parameters: &[Name], body: Expr) -> Expr {
        if parameters.is_empty() {
            return body;
        }
        Expr::lambda(parameters.iter().map(|&name| self.bind(name)).collect(), body)
    }

    pub fn method(&self, name: Name, clauses: Vec<Clause>) -> Binding {
        Binding::function(Ident::new(name, self.span), clauses)
    }

    /// A method of one clause whose parameters are all variables.
    pub fn define<const N: usize>(
        &self,
        name: Name,
        body: impl FnOnce([Name; N]) -> Expr,
    ) -> Binding {
        self.method(name, vec![self.clause(body)])
    }

    /// `case value of {}`, for a type without constructors.
    pub fn absurd(&self, value: Name) -> Expr {
        Expr::case(self.var(value), Vec::new())
    }
}
