//! What the checker knows about each declared thing.

use super::{Binder, Type};
use crate::names::Name;
use crate::{codec_enum, codec_struct};

/// A top-level variable.
#[derive(Clone, Debug)]
pub struct Value {
    /// For a method, `forall class-variables. Class class-variables => its own signature`.
    /// `None` for the selector of a field whose type mentions an existential variable.
    pub ty: Option<Type>,
    pub sort: ValueSort,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ValueSort {
    Ordinary,
    Method {
        class: Name,
    },
    /// A record selector of a [`DataType`].
    Field {
        data_type: Name,
    },
    PatternField {
        synonym: Name,
    },
}

/// Anything that is declared in the namespace of types.
#[derive(Clone, Debug)]
pub struct TypeConstructor {
    pub name: Name,
    pub kind: Type,
    pub definition: Definition,
}

#[derive(Clone, Debug)]
pub enum Definition {
    Data(DataType),
    Synonym(Synonym),
    Class(Class),
    Family(Family),
    /// Each instance is a [`DataType`] under an invented name, and an [`Equation`] that maps the
    /// instance's head to that name applied to the type's parameters.
    DataFamily,
}

/// A `data` or `newtype` declaration or instance.
#[derive(Clone, Debug)]
pub struct DataType {
    pub parameters: Vec<Binder>,
    /// The type over `parameters`, fully applied: `T a b`, or `D [a]` for a data instance.
    pub head: Type,
    /// One for each parameter.
    pub roles: Vec<Role>,
    pub constructors: Vec<Name>,
    /// What a newtype wraps, over `parameters`.
    pub representation: Option<Type>,
}

/// How `coerce` may change a parameter, from the freest role to the strictest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Phantom,
    Representational,
    Nominal,
}

#[derive(Clone, Debug)]
pub struct Synonym {
    pub parameters: Vec<Binder>,
    pub expansion: Type,
}

#[derive(Clone, Debug)]
pub struct Class {
    pub parameters: Vec<Binder>,
    /// In the order of the dictionary's first fields.
    pub superclasses: Vec<Type>,
    /// In the order of the dictionary's remaining fields.
    pub methods: Vec<Method>,
    pub dependencies: Vec<FunctionalDependency>,
    pub associated_types: Vec<AssociatedType>,
    /// The methods that an instance must define.
    pub minimal: Minimal,
}

#[derive(Clone, Debug)]
pub struct AssociatedType {
    pub family: Name,
    /// For each of the family's parameters, its position among the class's, if it is one of them.
    pub class_positions: Vec<Option<u32>>,
    /// Its arguments are distinct variables.
    pub default: Option<Equation>,
}

#[derive(Clone, Debug)]
pub enum Minimal {
    Method(Name),
    All(Vec<Minimal>),
    Any(Vec<Minimal>),
}

#[derive(Clone, Debug)]
pub struct Method {
    pub name: Name,
    /// The signature as written, in which the class's parameters are free.
    pub ty: Type,
    /// The type of the default definition, if there is one: `ty`, or the `default` signature.
    pub default: Option<Type>,
}

/// `from -> to`, as positions among the class's parameters.
#[derive(Clone, Debug)]
pub struct FunctionalDependency {
    pub from: Vec<u32>,
    pub to: Vec<u32>,
}

#[derive(Clone, Debug)]
pub struct Family {
    pub parameters: Vec<Binder>,
    /// The equations of a closed family, in order. Those of an open one are in the environment.
    pub closed: Option<Vec<Equation>>,
    /// The class with which it is associated.
    pub class: Option<Name>,
}

/// `family arguments = result`. Every variable in `arguments` is bound by the equation.
#[derive(Clone, Debug)]
pub struct Equation {
    pub family: Name,
    pub arguments: Vec<Type>,
    pub result: Type,
    /// See Note [Kind guards].
    pub guards: Vec<Binder>,
}

/// `instance forall binders. context => class arguments`.
#[derive(Clone, Debug)]
pub struct Instance {
    /// The top-level function from the context's evidence to the dictionary.
    pub dictionary: Name,
    pub binders: Vec<Binder>,
    pub context: Vec<Type>,
    pub class: Name,
    pub arguments: Vec<Type>,
    pub overlap: Overlap,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Overlap {
    pub overlappable: bool,
    pub overlapping: bool,
    pub incoherent: bool,
}

/// A data constructor: `forall binders. context => fields -> result`.
///
/// It is kept as a GADT signature would spell it. The checker works out which variables are
/// existential, and which equalities a match brings, by comparing `result` with the type's head.
#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Name,
    /// The [`DataType`] that lists this constructor.
    pub data_type: Name,
    /// Its position in that list.
    pub tag: u32,
    pub binders: Vec<Binder>,
    /// The evidence that a value stores, ahead of its fields.
    pub context: Vec<Type>,
    pub fields: Vec<Field>,
    pub result: Type,
    /// Whether it was declared between its two fields.
    pub infix: bool,
    pub precedence: u8,
    pub associativity: Associativity,
}

#[derive(Clone, Copy, Debug)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub label: Option<Name>,
    pub ty: Type,
    pub strict: bool,
}

/// `forall universals. required => forall existentials. provided => arguments -> result`.
#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub name: Name,
    pub universals: Vec<Binder>,
    pub required: Vec<Type>,
    pub existentials: Vec<Binder>,
    pub provided: Vec<Type>,
    pub fields: Vec<Field>,
    pub result: Type,
    /// Whether it can be used in expressions too.
    pub bidirectional: bool,
}

impl Value {
    pub fn ordinary(ty: Type) -> Value {
        Value { ty: Some(ty), sort: ValueSort::Ordinary }
    }
}

impl TypeConstructor {
    pub fn as_data(&self) -> Option<&DataType> {
        match &self.definition {
            Definition::Data(data) => Some(data),
            _ => None,
        }
    }

    pub fn as_class(&self) -> Option<&Class> {
        match &self.definition {
            Definition::Class(class) => Some(class),
            _ => None,
        }
    }

    pub fn as_family(&self) -> Option<&Family> {
        match &self.definition {
            Definition::Family(family) => Some(family),
            _ => None,
        }
    }
}

impl Method {
    /// The top-level function that holds the default definition of a method.
    pub fn default_name(method: Name) -> Name {
        method.prefixed("$dm")
    }
}

impl Instance {
    /// What instances of a class are filed under: the constructor of the last argument.
    pub fn key(&self) -> Option<Name> {
        self.arguments.last().and_then(|argument| argument.head())
    }

    /// The constraint that the instance solves.
    pub fn head(&self) -> Type {
        Type::con(self.class, &self.arguments)
    }

    /// Its arguments, with `subject` in place of the last.
    pub fn arguments_for(&self, subject: Type) -> Vec<Type> {
        [&self.arguments[..self.arguments.len() - 1], &[subject]].concat()
    }
}

impl Constructor {
    /// Its type as an expression.
    pub fn signature(&self) -> Type {
        Type::forall(&self.binders, &self.context, function_of(&self.fields, self.result))
    }
}

impl PatternSynonym {
    /// Its type as an expression.
    pub fn builder_signature(&self) -> Type {
        let binders = [&self.universals[..], &self.existentials[..]].concat();
        let context = [&self.required[..], &self.provided[..]].concat();
        Type::forall(&binders, &context, function_of(&self.fields, self.result))
    }
}

fn function_of(fields: &[Field], result: Type) -> Type {
    fields.iter().rfold(result, |to, field| Type::fun(field.ty, to))
}

codec_struct!(Value { ty, sort });
codec_enum!(ValueSort {
    0 => Ordinary, 1 => Method { class }, 2 => Field { data_type }, 3 => PatternField { synonym },
});
codec_struct!(TypeConstructor { name, kind, definition });
codec_enum!(Definition {
    0 => Data(data), 1 => Synonym(synonym), 2 => Class(class), 3 => Family(family), 4 => DataFamily,
});
codec_struct!(DataType { parameters, head, roles, constructors, representation });
codec_enum!(Role { 0 => Phantom, 1 => Representational, 2 => Nominal });
codec_struct!(Synonym { parameters, expansion });
codec_struct!(Class { parameters, superclasses, methods, dependencies, associated_types, minimal });
codec_struct!(AssociatedType { family, class_positions, default });
codec_enum!(Minimal { 0 => Method(name), 1 => All(parts), 2 => Any(parts) });
codec_struct!(Method { name, ty, default });
codec_struct!(FunctionalDependency { from, to });
codec_struct!(Family { parameters, closed, class });
codec_struct!(Equation { family, arguments, result, guards });
codec_struct!(Instance { dictionary, binders, context, class, arguments, overlap });
codec_struct!(Overlap { overlappable, overlapping, incoherent });
codec_enum!(Associativity { 0 => Left, 1 => Right, 2 => None });
codec_struct!(Constructor {
    name,
    data_type,
    tag,
    binders,
    context,
    fields,
    result,
    infix,
    precedence,
    associativity,
});
codec_struct!(Field { label, ty, strict });
codec_struct!(PatternSynonym {
    name,
    universals,
    required,
    existentials,
    provided,
    fields,
    result,
    bidirectional,
});
