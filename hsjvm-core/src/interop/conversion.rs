//! How values cross between Haskell and Java.

use super::bridge::FunctionalMethod;
use super::java_type::{JavaType, Primitive};
use crate::names::Symbol;
use crate::{codec_enum, codec_struct};

#[derive(Clone, Debug, PartialEq)]
pub enum Conversion {
    /// To or from `void`.
    Unit,
    Scalar(Scalar),
    /// A scalar in its wrapper class.
    Wrapped(Scalar),
    Integer,
    String,
    Text,
    Bytes,
    /// `Maybe`, as a reference that may be null.
    Nullable(Box<Conversion>),
    List(Box<Conversion>),
    /// A list, as an array with this element type.
    Array(JavaType, Box<Conversion>),
    /// A Java object, which Haskell holds as it is.
    Object(JavaType),
    /// A function or an action. The method is known once an import has been matched.
    Callback(Box<Signature>, Option<Box<FunctionalMethod>>),
    /// The [`DataClass`](super::DataClass) of this name.
    Data(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scalar {
    pub haskell: ScalarType,
    pub java: Primitive,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScalarType {
    Bool,
    Char,
    Signed,
    /// Crosses as the same bits.
    Unsigned,
    Float,
    Double,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub parameters: Vec<Conversion>,
    pub result: Conversion,
    /// Whether the result is in `IO`.
    pub is_action: bool,
}

impl Conversion {
    pub fn java_type(&self) -> JavaType {
        match self {
            Conversion::Unit => JavaType::Void,
            Conversion::Scalar(scalar) => JavaType::Primitive(scalar.java),
            Conversion::Wrapped(scalar) => JavaType::class(scalar.java.wrapper()),
            Conversion::Integer => JavaType::class("java/math/BigInteger"),
            Conversion::String | Conversion::Text => JavaType::class("java/lang/String"),
            Conversion::Bytes => JavaType::Array(Box::new(JavaType::Primitive(Primitive::Byte))),
            Conversion::Nullable(inner) => inner.java_type(),
            Conversion::List(element) => {
                JavaType::Class("java/util/List".into(), vec![element.java_type()])
            }
            Conversion::Array(element, _) => JavaType::Array(Box::new(element.clone())),
            Conversion::Object(ty) => ty.clone(),
            Conversion::Callback(_, Some(method)) => JavaType::class(method.interface),
            Conversion::Callback(_, None) => JavaType::object(),
            Conversion::Data(class) => JavaType::class(*class),
        }
    }

    /// The form that can stand in a collection.
    pub fn wrapped(&self) -> Conversion {
        match self {
            Conversion::Scalar(scalar) => Conversion::Wrapped(*scalar),
            other => other.clone(),
        }
    }
}

impl Signature {
    pub fn java_parameters(&self) -> Vec<JavaType> {
        self.parameters.iter().map(Conversion::java_type).collect()
    }
}

codec_enum!(Conversion {
    0 => Unit,
    1 => Scalar(scalar),
    2 => Wrapped(scalar),
    3 => Integer,
    4 => String,
    5 => Text,
    6 => Bytes,
    7 => Nullable(inner),
    8 => List(element),
    9 => Array(ty, element),
    10 => Object(ty),
    11 => Callback(signature, method),
    12 => Data(class),
});
codec_struct!(Scalar { haskell, java });
codec_enum!(ScalarType {
    0 => Bool, 1 => Char, 2 => Signed, 3 => Unsigned, 4 => Float, 5 => Double,
});
codec_struct!(Signature { parameters, result, is_action });
