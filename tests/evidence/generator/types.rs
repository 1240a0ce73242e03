//! The types of generated programs.

use std::fmt;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Type {
    Int,
    Bool,
    Double,
    Integer,
    /// The variable of an overloaded function or instance, which is in the class `Blend`.
    Variable,
    /// One of the program's own types, by its number.
    Data(usize),
    List(Rc<Type>),
    Maybe(Rc<Type>),
    Pair(Rc<Type>, Rc<Type>),
    Function(Rc<Type>, Rc<Type>),
}

impl Type {
    pub fn list(&self) -> Type {
        Type::List(self.clone().into())
    }

    pub fn to(&self, result: &Type) -> Type {
        Type::Function(self.clone().into(), result.clone().into())
    }

    pub fn function(parameters: &[Type], result: &Type) -> Type {
        parameters.iter().rev().fold(result.clone(), |result, parameter| parameter.to(&result))
    }

    pub fn is_function(&self) -> bool {
        matches!(self, Type::Function(..))
    }

    pub fn instantiate(&self, argument: &Type) -> Type {
        let inner = |ty: &Type| Rc::new(ty.instantiate(argument));
        match self {
            Type::Variable => argument.clone(),
            Type::List(element) => Type::List(inner(element)),
            Type::Maybe(content) => Type::Maybe(inner(content)),
            Type::Pair(first, second) => Type::Pair(inner(first), inner(second)),
            Type::Function(parameter, result) => Type::Function(inner(parameter), inner(result)),
            _ => self.clone(),
        }
    }

    /// The types of the arguments that turn a value of this type into one of `wanted`.
    pub fn parameters_for(&self, wanted: &Type) -> Option<Vec<Type>> {
        match self {
            _ if self == wanted => Some(Vec::new()),
            Type::Function(parameter, result) => {
                Some([vec![Type::clone(parameter)], result.parameters_for(wanted)?].concat())
            }
            _ => None,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Type::Int => write!(formatter, "Int"),
            Type::Bool => write!(formatter, "Bool"),
            Type::Double => write!(formatter, "Double"),
            Type::Integer => write!(formatter, "Integer"),
            Type::Variable => write!(formatter, "a"),
            Type::Data(number) => write!(formatter, "D{number}"),
            Type::List(element) => write!(formatter, "[{element}]"),
            Type::Maybe(content) => write!(formatter, "(Maybe {content})"),
            Type::Pair(first, second) => write!(formatter, "({first}, {second})"),
            Type::Function(parameter, result) => write!(formatter, "({parameter} -> {result})"),
        }
    }
}
