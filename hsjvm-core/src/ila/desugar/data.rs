//! Building, selecting from and updating values of declared data types.

use super::Desugarer;
use super::failure::Failure;
use crate::ila::layout::{Representation, Stored};
use crate::ila::term::{Expr, Pattern};
use crate::ila::value::{Constructor, Rep, Var};
use crate::names::{HashMap, Name};
use crate::span::Span;
use crate::typed;
use std::rc::Rc;

impl Stored {
    /// The value of a stored field, as Haskell code sees it.
    pub(super) fn field(&self, index: usize, variables: &[Var]) -> Expr {
        let field = Expr::Var(variables[index]);
        match self.boxes[index] {
            Some(boxed) => Expr::Con(boxed, vec![field]),
            None => field,
        }
    }

    fn position(&self, label: Name) -> Option<usize> {
        let declared = self.declaration.fields.iter().position(|it| it.label == Some(label))?;
        Some(self.declaration.context.len() + declared)
    }
}

impl Desugarer<'_> {
    pub(super) fn representation(&mut self, constructor: Name) -> Rc<Representation> {
        self.layouts.constructor(constructor).expect("the checker has declared each constructor")
    }

    /// Applies a constructor. It has no function of its own: a partial application is a lambda.
    pub(super) fn construct(&mut self, of: &Representation, mut arguments: Vec<Expr>) -> Expr {
        let Representation::Stored(stored) = of else {
            if arguments.is_empty() {
                let value = self.lazy();
                return Expr::lambda(vec![value], Expr::Var(value));
            }
            return arguments.remove(0).apply(arguments);
        };
        let arity = stored.boxes.len();
        if arguments.len() >= arity {
            return self.fill(stored, arguments.into_iter().map(Field::New).collect());
        }
        let variables = self.lazies(arity);
        let fields = variables.iter().map(|&variable| Field::New(Expr::Var(variable))).collect();
        let missing = variables[arguments.len()..].to_vec();
        let function = Expr::lambda(missing, self.fill(stored, fields));
        let supplied = variables.into_iter().zip(arguments);
        supplied.rfold(function, |body, (variable, value)| Expr::let_in(variable, value, body))
    }

    /// Evaluates the strict fields from left to right, unboxes them, and builds the value.
    fn fill(&mut self, stored: &Stored, fields: Vec<Field>) -> Expr {
        let mut forced: Vec<(Expr, Option<Constructor>, Var)> = Vec::new();
        let mut arguments = Vec::with_capacity(fields.len());
        for (index, field) in fields.into_iter().enumerate() {
            let (rep, boxed) = (stored.constructor.fields[index], stored.boxes[index]);
            arguments.push(match field {
                Field::Kept(variable) => Expr::Var(variable),
                Field::New(value) if rep == Rep::Lazy => value,
                Field::New(value) => {
                    let variable = self.fresh(rep, crate::symbol!("v"));
                    forced.push((value, boxed, variable));
                    Expr::Var(variable)
                }
            });
        }
        let built = Expr::Con(stored.constructor, arguments);
        forced.into_iter().rfold(built, |body, (value, boxed, variable)| match boxed {
            Some(boxed) => self.unpack(value, boxed, vec![variable], body),
            None => value.then(variable, body),
        })
    }

    /// The selector of the field `label`, which each of `constructors` has.
    pub(super) fn selector(&mut self, label: Name, constructors: &[Name]) -> Expr {
        let record = self.lazy();
        let (mut alternatives, mut total) = (Vec::new(), true);
        for &name in constructors {
            let Representation::Stored(stored) = &*self.representation(name) else {
                return Expr::lambda(vec![record], Expr::Var(record));
            };
            let variables = self.fields_of(stored.constructor);
            let Some(position) = stored.position(label) else { continue };
            let field = stored.field(position, &variables);
            alternatives.push((Pattern::Con(stored.constructor, variables), field));
            total = alternatives.len() == stored.constructor.family_size as usize;
        }
        let default = (!total).then(|| self.selector_failure(label));
        Expr::lambda(vec![record], Expr::Var(record).case(self.evaluated(), alternatives, default))
    }

    pub(super) fn update(
        &mut self,
        record: &typed::Expr,
        constructors: &[Name],
        fields: &[(Name, typed::Expr)],
        span: Span,
    ) -> Expr {
        let record = self.expression(record);
        let (mut values, mut by_label) = (Vec::new(), HashMap::default());
        for (label, value) in fields {
            let variable = self.fresh(Rep::Lazy, label.text());
            by_label.insert(*label, variable);
            values.push((variable, self.expression(value)));
        }
        let (mut alternatives, mut total) = (Vec::new(), false);
        for &name in constructors {
            let Representation::Stored(stored) = &*self.representation(name) else {
                return values.pop().map_or(record, |(_, value)| value);
            };
            let old = self.fields_of(stored.constructor);
            let mut new: Vec<Field> = old.iter().map(|&variable| Field::Kept(variable)).collect();
            let declared = new[stored.declaration.context.len()..].iter_mut();
            for (field, declaration) in declared.zip(&stored.declaration.fields) {
                if let Some(&value) = declaration.label.and_then(|label| by_label.get(&label)) {
                    *field = Field::New(Expr::Var(value));
                }
            }
            alternatives.push((Pattern::Con(stored.constructor, old), self.fill(stored, new)));
            total = alternatives.len() == stored.constructor.family_size as usize;
        }
        let default = (!total).then(|| self.failure(Failure::Update, span));
        let updated = record.case(self.evaluated(), alternatives, default);
        values.into_iter().rfold(updated, |body, (name, value)| Expr::let_in(name, value, body))
    }
}

enum Field {
    /// Taken from another value, in the form in which it is stored.
    Kept(Var),
    New(Expr),
}
