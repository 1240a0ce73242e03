//! The declarations of the wired-in names.

use super::{
    Associativity, Binder, Class, Constructor, DataType, Definition, Field, Minimal, Role, Type,
    TypeConstructor,
};
use crate::names::{Name, Namespace, Symbol, builtin};

/// `count` variables of kind `Type`: `a`, `b`, ... `z`, `t26`, ...
fn parameters(count: usize) -> Vec<Binder> {
    let name = |index: usize| match ('a'..='z').nth(index) {
        Some(letter) => letter.to_string(),
        None => format!("t{index}"),
    };
    (0..count).map(|index| Binder::new(Symbol::new(&name(index)), Type::star())).collect()
}

fn applied(name: Name, parameters: &[Binder]) -> Type {
    Type::con(name, &parameters.iter().map(Binder::var).collect::<Vec<_>>())
}

fn data_type(name: Name, arity: usize, constructors: Vec<Name>) -> TypeConstructor {
    let parameters = parameters(arity);
    let (head, roles) = (applied(name, &parameters), vec![Role::Representational; arity]);
    let data = DataType { parameters, head, roles, constructors, representation: None };
    let kind = Type::funs(&vec![Type::star(); arity], Type::star());
    TypeConstructor { name, kind, definition: Definition::Data(data) }
}

/// A class of two types of one kind, which the solver alone has instances of.
fn relation(name: Name) -> TypeConstructor {
    let k = Binder { specified: false, ..Binder::new(Symbol::new("k"), Type::star()) };
    let class = Class {
        parameters: parameters(2).iter().map(|it| Binder { kind: k.var(), ..*it }).collect(),
        superclasses: Vec::new(),
        methods: Vec::new(),
        dependencies: Vec::new(),
        associated_types: Vec::new(),
        minimal: Minimal::All(Vec::new()),
    };
    let kind = Type::forall(&[k], &[], Type::funs(&[k.var(), k.var()], Type::constraint()));
    TypeConstructor { name, kind, definition: Definition::Class(class) }
}

pub fn type_constructor(name: Name) -> Option<TypeConstructor> {
    if name.module() != Some(builtin::module()) || name.namespace() != Namespace::Type {
        return None;
    }
    Some(match builtin::tuple_size(name) {
        Some(size) => data_type(name, size, vec![builtin::tuple(Namespace::Value, size)]),
        None if name == builtin::list_type() => {
            data_type(name, 1, vec![builtin::nil(), builtin::cons()])
        }
        None if name == builtin::function_type() => data_type(name, 2, Vec::new()),
        None if name == builtin::equality() || name == builtin::coercible() => relation(name),
        None => data_type(name, 0, Vec::new()),
    })
}

pub fn constructor(name: Name) -> Option<Constructor> {
    if name.module() != Some(builtin::module()) || name.namespace() != Namespace::Value {
        return None;
    }
    let size = builtin::tuple_size(name);
    let data_type = size.map_or(builtin::list_type(), |it| builtin::tuple(Namespace::Type, it));
    let binders = parameters(size.unwrap_or(1));
    let result = applied(data_type, &binders);
    let is_cons = name == builtin::cons();
    let fields = match size {
        Some(_) => binders.iter().map(Binder::var).collect(),
        None if is_cons => vec![binders[0].var(), result],
        None => Vec::new(),
    };
    Some(Constructor {
        name,
        data_type,
        tag: is_cons.into(),
        binders,
        context: Vec::new(),
        fields: fields.into_iter().map(|ty| Field { label: None, ty, strict: false }).collect(),
        result,
        infix: is_cons,
        precedence: if is_cons { 5 } else { 9 },
        associativity: if is_cons { Associativity::Right } else { Associativity::Left },
    })
}
