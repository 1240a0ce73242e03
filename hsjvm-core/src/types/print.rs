//! Types as a user would write them.

use std::fmt::{self, Write};

use super::{Binder, Meta, Shape, Skolem, Type};
use crate::names::{Name, Namespace, builtin};

/// Beyond this many characters, the rest of a type is left out.
const MAX_LENGTH: usize = 400;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Precedence {
    Top,
    FunctionParameter,
    Operand,
    Argument,
}

/// Prints several types for one message, so that each meta keeps one short name: `t0`, `t1`, ...
#[derive(Default)]
pub struct Printer {
    metas: Vec<Meta>,
    skolems: Vec<Skolem>,
    text: String,
}

impl Printer {
    pub fn show(&mut self, ty: Type) -> String {
        self.write(ty, Precedence::Top);
        std::mem::take(&mut self.text)
    }

    /// Shows a signature without its outermost `forall`.
    pub fn show_signature(&mut self, ty: Type) -> String {
        let (_, context, body) = ty.split_forall();
        self.show(if ty.alias().is_some() { ty } else { Type::forall(&[], context, body) })
    }

    fn push(&mut self, item: impl fmt::Display) {
        let _ = write!(self.text, "{item}");
    }

    fn write(&mut self, ty: Type, around: Precedence) {
        if self.text.len() > MAX_LENGTH {
            return self.push("..");
        }
        if let Some(alias) = ty.alias() {
            return self.application(alias.name, alias.arguments, around);
        }
        match ty.shape() {
            Shape::Con(name, arguments) | Shape::Family(name, arguments) => {
                self.application(name, arguments, around)
            }
            Shape::Fun(from, to) => self.bracket(around > Precedence::Top, |this| {
                this.write(from, Precedence::FunctionParameter);
                this.push(" -> ");
                this.write(to, Precedence::Top);
            }),
            Shape::App(function, argument) => {
                self.bracket(around == Precedence::Argument, |this| {
                    this.write(function, Precedence::Operand);
                    this.push(' ');
                    this.write(argument, Precedence::Argument);
                })
            }
            Shape::Forall(binders, context, body) => {
                self.bracket(around > Precedence::Top, |this| this.forall(binders, context, body))
            }
            Shape::Var(name) => self.push(name),
            Shape::Skolem(skolem) => self.skolem(skolem),
            Shape::Meta(meta) => {
                let number = self.metas.iter().position(|&it| it == meta).unwrap_or_else(|| {
                    self.metas.push(meta);
                    self.metas.len() - 1
                });
                self.push(format_args!("t{number}"));
            }
            Shape::Nat(value) => self.push(value),
            Shape::Str(text) => self.push(format_args!("{text:?}")),
            Shape::Error => self.push('_'),
        }
    }

    /// Different skolems of one name are told apart by a number.
    fn skolem(&mut self, skolem: Skolem) {
        if !self.skolems.contains(&skolem) {
            self.skolems.push(skolem);
        }
        let earlier = self.skolems.iter().take_while(|&&it| it != skolem);
        match earlier.filter(|it| it.name == skolem.name).count() {
            0 => self.push(skolem.name),
            number => self.push(format_args!("{}{number}", skolem.name)),
        }
    }

    fn bracket(&mut self, needed: bool, inside: impl FnOnce(&mut Printer)) {
        self.push(if needed { "(" } else { "" });
        inside(self);
        self.push(if needed { ")" } else { "" });
    }

    fn separated(&mut self, open: &str, types: &[Type], close: &str) {
        self.push(open);
        for (index, &ty) in types.iter().enumerate() {
            self.push(if index == 0 { "" } else { ", " });
            self.write(ty, Precedence::Top);
        }
        self.push(close);
    }

    fn forall(&mut self, binders: &[Binder], context: &[Type], body: Type) {
        let used = super::free_vars(&[context, &[body]].concat());
        let shown = binders.iter().filter(|it| it.specified || used.contains(&it.name));
        let names: Vec<&str> = shown.map(|binder| binder.name.as_str()).collect();
        if !names.is_empty() {
            self.push(format_args!("forall {}. ", names.join(" ")));
        }
        match context {
            [] => {}
            [only] => {
                self.write(*only, Precedence::FunctionParameter);
                self.push(" => ");
            }
            _ => self.separated("(", context, ") => "),
        }
        self.write(body, Precedence::Top);
    }

    fn application(&mut self, name: Name, arguments: &[Type], around: Precedence) {
        let tick = if name.namespace() == Namespace::Value { "'" } else { "" };
        if name == builtin::list_type() && arguments.len() == 1 {
            return self.separated("[", arguments, "]");
        }
        if builtin::tuple_size(name) == Some(arguments.len()) {
            self.push(tick);
            return self.separated("(", arguments, ")");
        }
        if let Some(elements) = promoted_list(name, arguments) {
            return self.separated("'[", &elements, "]");
        }
        if let (true, &[left, right]) = (name.is_operator(), arguments) {
            return self.bracket(around >= Precedence::Operand, |this| {
                this.write(left, Precedence::Operand);
                this.push(format_args!(" {tick}{name} "));
                this.write(right, Precedence::Operand);
            });
        }
        self.bracket(around == Precedence::Argument && !arguments.is_empty(), |this| {
            this.push(tick);
            this.bracket(name.is_operator(), |this| this.push(name));
            for &argument in arguments {
                this.push(' ');
                this.write(argument, Precedence::Argument);
            }
        });
    }
}

/// The elements of a promoted list whose spine is complete.
fn promoted_list(mut name: Name, mut arguments: &[Type]) -> Option<Vec<Type>> {
    let mut elements = Vec::new();
    while let (true, &[head, tail]) = (name == builtin::cons(), arguments) {
        elements.push(head);
        let Shape::Con(next, next_arguments) = tail.shape() else { return None };
        (name, arguments) = (next, next_arguments);
    }
    (name == builtin::nil()).then_some(elements)
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Printer::default().show(*self))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn brackets_appear_only_where_needed() {
        let (a, m) = (Type::var("a".into()), Type::var("m".into()));
        let step = Type::fun(a, Type::app(m, Type::list(a)));
        let ty = Type::funs(&[step, Type::tuple(&[a, step])], Type::app(m, Type::app(m, a)));
        assert_eq!(ty.to_string(), "(a -> m [a]) -> (a, a -> m [a]) -> m (m a)");
    }
}
