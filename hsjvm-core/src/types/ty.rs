//! Types, which also serve as kinds and constraints.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::intern::{self, Flags, Node};
use crate::names::{Name, Namespace, Symbol, builtin};

/// An interned type. Comparing and hashing take constant time and look through synonyms.
#[derive(Clone, Copy)]
pub struct Type(pub(super) &'static Node);

/// The outermost form of a type, with synonyms expanded.
///
/// Note [Canonical applications]
/// Each type has one spelling: `a -> b` is always `Fun`, a constructor holds all its arguments in
/// `Con`, and `App` remains only for other heads. The constructors of [`Type`] maintain this, and
/// [`Type::split_app`] undoes it one argument at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A data type, data family, class or promoted constructor, with any number of arguments.
    Con(Name, &'static [Type]),
    Fun(Type, Type),
    App(Type, Type),
    /// A type family with exactly as many arguments as its arity.
    Family(Name, &'static [Type]),
    /// `forall binders. context => body`. Binders or context may be empty, but not both.
    Forall(&'static [Binder], &'static [Type], Type),
    /// A variable bound by a `Forall` or a declaration. See Note [Variables are just text].
    Var(Symbol),
    Skolem(Skolem),
    Meta(Meta),
    Nat(u64),
    Str(Symbol),
    /// Stands where an error has been reported. It agrees with every type.
    Error,
}

/// A quantified variable. Its kind may mention earlier binders.
///
/// Note [Variables are just text]
/// A bound variable is its source spelling, scoped lexically, and substitution avoids capture.
/// So a summary does not change when an unrelated edit renumbers the module's local names.
/// While terms are checked, no `Var` is free: each is replaced by a `Skolem` or a `Meta`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Binder {
    pub name: Symbol,
    pub kind: Type,
    /// Whether a visible type application may instantiate it.
    pub specified: bool,
}

/// A rigid variable: one that stands for any type that a caller or a constructor may supply.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Skolem {
    pub id: u32,
    pub name: Symbol,
    pub kind: Type,
}

/// A unification variable, numbered by the inference that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Meta(pub u32);

/// The synonym that a type was written with. It only affects printing.
#[derive(Clone, Copy, Debug)]
pub struct Alias {
    pub name: Name,
    pub arguments: &'static [Type],
    pub expansion: Type,
}

impl Binder {
    pub fn new(name: Symbol, kind: Type) -> Binder {
        Binder { name, kind, specified: true }
    }

    pub fn var(&self) -> Type {
        Type::var(self.name)
    }
}

impl Type {
    pub fn con(name: Name, arguments: &[Type]) -> Type {
        match *arguments {
            [from, to] if name == builtin::function_type() => Type::fun(from, to),
            _ => intern::con(name, arguments),
        }
    }

    pub fn constant(name: Name) -> Type {
        intern::con(name, &[])
    }

    pub fn fun(from: Type, to: Type) -> Type {
        intern::simple(Shape::Fun(from, to))
    }

    pub fn funs(parameters: &[Type], result: Type) -> Type {
        parameters.iter().rfold(result, |to, &from| Type::fun(from, to))
    }

    pub fn app(function: Type, argument: Type) -> Type {
        match function.shape() {
            Shape::Con(name, arguments) => Type::con(name, &[arguments, &[argument]].concat()),
            Shape::Error => function,
            _ => intern::simple(Shape::App(function, argument)),
        }
    }

    pub fn apps(function: Type, arguments: &[Type]) -> Type {
        arguments.iter().fold(function, |function, &argument| Type::app(function, argument))
    }

    pub fn family(name: Name, arguments: &[Type]) -> Type {
        intern::family(name, arguments)
    }

    pub fn forall(binders: &[Binder], context: &[Type], body: Type) -> Type {
        if binders.is_empty() && context.is_empty() {
            return body;
        }
        intern::forall(binders, context, body)
    }

    pub fn var(name: Symbol) -> Type {
        intern::simple(Shape::Var(name))
    }

    pub fn skolem(skolem: Skolem) -> Type {
        intern::simple(Shape::Skolem(skolem))
    }

    pub fn meta(meta: Meta) -> Type {
        intern::simple(Shape::Meta(meta))
    }

    pub fn nat(value: u64) -> Type {
        intern::simple(Shape::Nat(value))
    }

    pub fn str(text: Symbol) -> Type {
        intern::simple(Shape::Str(text))
    }

    pub fn error() -> Type {
        intern::simple(Shape::Error)
    }

    /// `expansion`, remembering that the user wrote it as the synonym `name arguments`.
    pub fn aliased(name: Name, arguments: &[Type], expansion: Type) -> Type {
        // An argument that the synonym ignores would hide a variable from the occurs check.
        let used = expansion.free_vars();
        if super::free_vars(arguments).iter().any(|variable| !used.contains(variable)) {
            return expansion;
        }
        intern::alias(name, arguments, expansion)
    }

    /// The kind `Type`.
    pub fn star() -> Type {
        Type::constant(builtin::type_kind())
    }

    /// The kind `Constraint`.
    pub fn constraint() -> Type {
        Type::constant(builtin::constraint_kind())
    }

    pub fn list(element: Type) -> Type {
        Type::con(builtin::list_type(), &[element])
    }

    /// The tuple of these types or constraints: unit for none, and the type itself for one.
    pub fn tuple(components: &[Type]) -> Type {
        match components {
            [only] => *only,
            _ => Type::con(builtin::tuple(Namespace::Type, components.len()), components),
        }
    }

    pub fn equality(left: Type, right: Type) -> Type {
        Type::con(builtin::equality(), &[left, right])
    }

    pub fn coercible(from: Type, to: Type) -> Type {
        Type::con(builtin::coercible(), &[from, to])
    }

    #[inline(always)]
    pub fn shape(self) -> Shape {
        self.0.shape
    }

    pub fn alias(self) -> Option<Alias> {
        self.0.alias
    }

    /// The number of nodes in the type written as a tree, saturating.
    pub fn size(self) -> u32 {
        self.0.size
    }

    #[inline(always)]
    pub fn has_vars(self) -> bool {
        self.0.flags & Flags::VAR != 0
    }

    #[inline(always)]
    pub fn has_metas(self) -> bool {
        self.0.flags & Flags::META != 0
    }

    #[inline(always)]
    pub fn has_skolems(self) -> bool {
        self.0.flags & Flags::SKOLEM != 0
    }

    #[inline(always)]
    pub fn has_families(self) -> bool {
        self.0.flags & Flags::FAMILY != 0
    }

    #[inline(always)]
    pub fn has_foralls(self) -> bool {
        self.0.flags & Flags::FORALL != 0
    }

    #[inline(always)]
    pub fn has_errors(self) -> bool {
        self.0.flags & Flags::ERROR != 0
    }

    /// The constructor at the head and its arguments. A function counts as `(->) a b`.
    pub fn split_con(self) -> Option<(Name, Vec<Type>)> {
        match self.shape() {
            Shape::Con(name, arguments) => Some((name, arguments.to_vec())),
            Shape::Fun(from, to) => Some((builtin::function_type(), vec![from, to])),
            _ => None,
        }
    }

    /// The constructor at the head. That of a function is `(->)`.
    pub fn head(self) -> Option<Name> {
        match self.shape() {
            Shape::Con(name, _) => Some(name),
            Shape::Fun(..) => Some(builtin::function_type()),
            _ => None,
        }
    }

    /// Takes off the last argument, however the application is spelt.
    pub fn split_app(self) -> Option<(Type, Type)> {
        match self.shape() {
            Shape::App(function, argument) => Some((function, argument)),
            Shape::Fun(from, to) => Some((Type::con(builtin::function_type(), &[from]), to)),
            Shape::Con(name, [front @ .., last]) => Some((Type::con(name, front), *last)),
            _ => None,
        }
    }

    /// Takes off all arguments, however the application is spelt.
    pub fn split_apps(self) -> (Type, Vec<Type>) {
        if let Some((name, arguments)) = self.split_con() {
            return (Type::constant(name), arguments);
        }
        let (mut head, mut arguments) = (self, Vec::new());
        while let Shape::App(function, argument) = head.shape() {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    /// The parameters and the result of a function type.
    pub fn split_funs(self) -> (Vec<Type>, Type) {
        let (mut parameters, mut result) = (Vec::new(), self);
        while let Shape::Fun(from, to) = result.shape() {
            parameters.push(from);
            result = to;
        }
        (parameters, result)
    }

    /// The binders, context and body of the outermost quantifier, which may be absent.
    pub fn split_forall(self) -> (&'static [Binder], &'static [Type], Type) {
        match self.shape() {
            Shape::Forall(binders, context, body) => (binders, context, body),
            _ => (&[], &[], self),
        }
    }

    /// Calls `visit` on each immediate part, the kinds of binders included.
    pub fn for_each_child(self, visit: &mut dyn FnMut(Type)) {
        match self.shape() {
            Shape::Con(_, arguments) | Shape::Family(_, arguments) => {
                for &argument in arguments {
                    visit(argument);
                }
            }
            Shape::Fun(left, right) | Shape::App(left, right) => {
                visit(left);
                visit(right);
            }
            Shape::Forall(binders, context, body) => {
                binders.iter().for_each(|binder| visit(binder.kind));
                context.iter().for_each(|&constraint| visit(constraint));
                visit(body);
            }
            _ => {}
        }
    }

    /// Rebuilds the type with `change` applied to each immediate part. It keeps synonyms, and
    /// pays no attention to what a `Forall` binds.
    pub fn map_children(self, change: &mut dyn FnMut(Type) -> Type) -> Type {
        fn each(types: &[Type], change: &mut dyn FnMut(Type) -> Type) -> Vec<Type> {
            let mut changed = Vec::with_capacity(types.len());
            for &ty in types {
                changed.push(change(ty));
            }
            changed
        }
        if let Some(alias) = self.alias() {
            let arguments = each(alias.arguments, change);
            return intern::alias(alias.name, &arguments, change(alias.expansion));
        }
        match self.shape() {
            Shape::Con(name, arguments) => intern::con(name, &each(arguments, change)),
            Shape::Family(name, arguments) => Type::family(name, &each(arguments, change)),
            Shape::Fun(from, to) => Type::fun(change(from), change(to)),
            Shape::App(function, argument) => Type::app(change(function), change(argument)),
            Shape::Forall(binders, context, body) => {
                let binders: Vec<Binder> =
                    binders.iter().map(|b| Binder { kind: change(b.kind), ..*b }).collect();
                Type::forall(&binders, &each(context, change), change(body))
            }
            _ => self,
        }
    }

    /// The same type with every synonym expanded.
    #[inline(always)]
    pub fn plain(self) -> Type {
        match self.0.plain {
            Some(plain) => plain,
            None => self,
        }
    }

    /// Whether the two are the same down to their synonyms.
    #[inline(always)]
    pub(super) fn is(self, other: Type) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl PartialEq for Type {
    #[inline(always)]
    fn eq(&self, other: &Type) -> bool {
        self.plain().is(other.plain())
    }
}

impl Eq for Type {}

impl Hash for Type {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.plain().0.hash);
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
