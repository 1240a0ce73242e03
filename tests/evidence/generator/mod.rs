//! Generates well-typed Haskell modules that terminate, from a sequence of decisions.
//!
//! A module has data types, a class with instances, functions, and a few results of type `Int`.
//! Each declaration calls only earlier ones, and all recursion is bounded by a counter or a list.
//! No function is ever forced without being applied: like GHC, the optimiser may eta-expand one,
//! which `seq` could tell.

mod control;
mod expressions;
mod types;

use crate::choices::Choices;
use std::fmt::Write;
use types::Type;

pub const RESULTS: [&str; 3] = ["result0", "result1", "result2"];

pub const IMPORTS: &[&str] =
    &["Control.Monad", "Control.Monad.ST", "Data.List", "Data.STRef", "Support"];

/// Something in scope. The text may be a partial call, such as `(go (n - 1))`.
#[derive(Clone)]
struct Value {
    text: String,
    ty: Type,
    /// Whether it takes a type argument for [`Type::Variable`].
    overloaded: bool,
}

struct Constructor {
    name: String,
    fields: Vec<Type>,
}

struct Generator<'a> {
    choices: &'a mut Choices,
    data: Vec<Vec<Constructor>>,
    /// The types that are in the class `Blend` at this point.
    blended: Vec<Type>,
    scope: Vec<Value>,
    names: usize,
    text: String,
}

/// The text of a module, without its `module` line.
pub fn program(choices: &mut Choices) -> String {
    let (data, blended, scope, names) = Default::default();
    let text = IMPORTS.iter().map(|module| format!("import {module}\n")).collect();
    let mut generator = Generator { choices, data, blended, scope, names, text };
    generator.some(3, Generator::data_type);
    generator.some(1, Generator::class);
    generator.some(7, Generator::function);
    for name in RESULTS {
        let ty = generator.any_type();
        let body = generator.typed(&ty, 4);
        generator.emit(format!("{name} :: Int\n{name} = digest {body}"));
    }
    generator.text
}

impl Generator<'_> {
    fn emit(&mut self, declaration: String) {
        writeln!(self.text, "\n{declaration}").unwrap();
    }

    fn part<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let part = self.choices.open();
        let made = make(self);
        self.choices.close(part);
        made
    }

    /// Makes up to `most` things, in a way that lets shrinking drop any of them.
    fn some<T>(&mut self, most: usize, mut make: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let mut next = |this: &mut Self| (this.choices.below(4) > 0).then(|| make(this));
        (0..most).filter_map(|_| self.part(&mut next)).collect()
    }

    fn fresh(&mut self, prefix: &str) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    fn assume(&mut self, text: String, ty: &Type) -> String {
        self.scope.push(Value { text: text.clone(), ty: ty.clone(), overloaded: false });
        text
    }

    fn bind(&mut self, ty: &Type) -> String {
        let name = self.fresh("x");
        self.assume(name, ty)
    }

    fn scoped<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        let size = self.scope.len();
        let made = make(self);
        self.scope.truncate(size);
        made
    }

    fn any_type(&mut self) -> Type {
        self.part(|this| this.type_of_depth(2))
    }

    fn first_order_type(&mut self) -> Type {
        Some(self.any_type()).filter(|ty| !ty.is_function()).unwrap_or(Type::Int)
    }

    fn type_of_depth(&mut self, depth: u32) -> Type {
        let choice = self.choices.below(if depth == 0 { 11 } else { 18 });
        let inner = |this: &mut Self| this.type_of_depth(depth - 1).into();
        match choice {
            5 => Type::Bool,
            6 => self.choices.pick(&[Type::Double, Type::Integer]),
            7 | 8 if !self.data.is_empty() => Type::Data(self.choices.below(self.data.len())),
            9 | 10 if self.blended.contains(&Type::Variable) => Type::Variable,
            11 | 12 => Type::List(inner(self)),
            13 => Type::Maybe(inner(self)),
            14 | 15 => Type::Pair(inner(self), inner(self)),
            16 | 17 => Type::Function(inner(self), inner(self)),
            _ => Type::Int,
        }
    }

    /// Only a constructor after the first may hold the type itself.
    fn data_type(&mut self) {
        let ty = Type::Data(self.data.len());
        let is_newtype = self.choices.one_in(6);
        let count = if is_newtype { 1 } else { 1 + self.choices.below(3) };
        let (mut constructors, mut declared, mut digests) = (Vec::new(), Vec::new(), String::new());
        for tag in 0..count {
            let name = self.fresh("C");
            let field = |this: &mut Self| match tag > 0 && this.choices.one_in(3) {
                true => ty.clone(),
                false => this.any_type(),
            };
            let fields =
                if is_newtype { vec![self.first_order_type()] } else { self.some(3, field) };
            let (mut declaration, mut pattern, mut digest) =
                (name.clone(), name.clone(), tag.to_string());
            for (index, field) in fields.iter().enumerate() {
                let strict = !is_newtype && !field.is_function() && self.choices.one_in(3);
                declaration += &format!(" {}{field}", if strict { "!" } else { "" });
                pattern += &format!(" x{index}");
                digest += &format!(" `mix` digest x{index}");
            }
            declared.push(declaration);
            digests += &format!("\n  digest ({pattern}) = {digest}");
            constructors.push(Constructor { name, fields });
        }
        let keyword = if is_newtype { "newtype" } else { "data" };
        self.emit(format!("{keyword} {ty} = {}", declared.join(" | ")));
        let Constructor { name, fields } = &constructors[0];
        let samples = " (sample n)".repeat(fields.len());
        self.emit(format!("instance Digest {ty} where{digests}\n  sample n = {name}{samples}"));
        self.data.push(constructors);
    }

    /// An instance's methods use the class only at types whose instances came earlier.
    fn class(&mut self) {
        let default =
            self.with_variable(|this| this.method(&[Type::Int, Type::Variable], &Type::Int));
        self.emit(format!(
            "class Digest a => Blend a where\n  blend :: a -> a -> a\n  \
             weigh :: Int -> a -> Int\n  weigh {default}"
        ));
        let list = self.with_variable(|this| {
            this.scoped(|this| {
                this.assume_methods();
                this.instance(&Type::Variable.list())
            })
        });
        self.emit(format!("instance Blend a => Blend [a] where{list}"));
        self.assume_methods();
        self.some(4, |this| {
            let mut others = vec![Type::Int, Type::Bool];
            others.extend((0..this.data.len()).map(Type::Data));
            let ty = this.choices.pick(&others);
            if !this.blended.contains(&ty) {
                let methods = this.instance(&ty);
                this.emit(format!("instance Blend {ty} where{methods}"));
                this.blended.extend([ty.list(), ty]);
            }
        });
    }

    fn assume_methods(&mut self) {
        let a = &Type::Variable;
        for (text, ty) in [("blend", a.to(&a.to(a))), ("weigh", Type::Int.to(&a.to(&Type::Int)))] {
            self.scope.push(Value { text: text.into(), ty, overloaded: true });
        }
    }

    fn with_variable<T>(&mut self, make: impl FnOnce(&mut Self) -> T) -> T {
        self.blended.push(Type::Variable);
        let made = make(self);
        self.blended.pop();
        made
    }

    fn instance(&mut self, ty: &Type) -> String {
        let blend = self.method(&[ty.clone(), ty.clone()], ty);
        let weigh = self.some(1, |this| this.method(&[Type::Int, ty.clone()], &Type::Int));
        weigh.iter().fold(format!("\n  blend {blend}"), |text, weigh| text + "\n  weigh " + weigh)
    }

    fn method(&mut self, parameters: &[Type], result: &Type) -> String {
        self.clause(parameters, result, 2)
    }

    fn function(&mut self) {
        let name = self.fresh("f");
        let overloaded = !self.blended.is_empty() && self.choices.one_in(3);
        let define = |this: &mut Self| {
            let parameters = this.some(3, Self::any_type);
            let result = this.any_type();
            let context = if overloaded { "forall a. Blend a => " } else { "" };
            this.definition(&name, context, &parameters, &result, 3, "\n")
        };
        let (ty, definition) = if overloaded { self.with_variable(define) } else { define(self) };
        let pragma = self.choices.pick(&[None, None, None, Some("NOINLINE"), Some("INLINE")]);
        let pragma = pragma.map_or(String::new(), |pragma| format!("\n{{-# {pragma} {name} #-}}"));
        self.emit(definition + &pragma);
        self.scope.push(Value { text: name, ty, overloaded });
    }
}
