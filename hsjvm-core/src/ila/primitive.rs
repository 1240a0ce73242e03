//! The table of primitive operations, on which the library is built.
//!
//! A primitive's name is its family and operation: `long.add`, `double.lt`, `long.toDouble`,
//! `array.byte.read`. A comparison yields a `long`, 0 or 1.

use super::foreign_call::ForeignCall;
use super::value::Rep;
use crate::codec::{Codec, Corrupt, Decoded, Decoder, Encoder};
use crate::codec_enum;
use std::fmt;
use std::sync::Arc;

/// Declares an enumeration whose variants have names in source.
macro_rules! named_enum {
    ($(#[$doc:meta])* $type:ident { $($(#[$note:meta])* $variant:ident $name:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $type { $($(#[$note])* $variant),* }

        impl $type {
            const ALL: &[$type] = &[$($type::$variant),*];

            fn name(self) -> &'static str {
                match self { $($type::$variant => $name),* }
            }

            fn parse(name: &str) -> Option<$type> {
                $type::ALL.iter().copied().find(|variant| variant.name() == name)
            }
        }

        impl Codec for $type {
            fn encode(&self, encoder: &mut Encoder) {
                encoder.byte(*self as u8);
            }

            fn decode(decoder: &mut Decoder<'_>) -> Decoded<$type> {
                $type::ALL.get(decoder.byte()? as usize).copied().ok_or(Corrupt)
            }
        }
    };
}

named_enum! {
    Number { Long "long", Double "double", Float "float" }
}

named_enum! {
    /// On floating-point numbers these follow IEEE 754: only `ne` holds of a NaN.
    Comparison { Eq "eq", Ne "ne", Lt "lt", Le "le", Gt "gt", Ge "ge" }
}

named_enum! {
    /// Arithmetic wraps. A divisor must not be 0, and a shift uses its count's low six bits.
    LongBinary {
        Add "add", Sub "sub", Mul "mul", Quot "quot", Rem "rem", Div "div", Mod "mod",
        And "and", Or "or", Xor "xor",
        ShiftLeft "shiftLeft", ShiftRight "shiftRight", ShiftRightUnsigned "shiftRightUnsigned",
    }
}

named_enum! {
    LongUnary {
        /// Changes only the box, as `ord` does.
        Id "id",
        Negate "negate", Not "not",
        PopCount "popCount", LeadingZeros "leadingZeros", TrailingZeros "trailingZeros",
        /// The narrowings extend the sign. For an unsigned one, use `and`.
        Narrow8 "narrow8", Narrow16 "narrow16", Narrow32 "narrow32",
    }
}

named_enum! {
    FloatingBinary { Add "add", Sub "sub", Mul "mul", Div "div" }
}

named_enum! {
    FloatingUnary { Negate "negate", Abs "abs", Sqrt "sqrt" }
}

named_enum! {
    /// The element type of a JVM array. `Char` is unsigned, and the other integers signed.
    Element {
        Object "object", Long "long", Int "int", Short "short", Char "char", Byte "byte",
        Double "double", Float "float",
    }
}

named_enum! {
    /// An index must be in bounds.
    ArrayOperation {
        /// `length -> IO array`, filled with zeros. An object array takes an element as well.
        New "new",
        /// `array -> index -> IO element`
        Read "read",
        /// `array -> index -> element -> IO ()`
        Write "write",
        /// `array -> index -> element`, of an array that no longer changes.
        Index "index",
        /// `array -> Int`
        Length "length",
    }
}

named_enum! {
    Special {
        /// `a -> IO (Ref a)`
        NewRef "ref.new",
        /// `Ref a -> IO a`
        ReadRef "ref.read",
        /// `Ref a -> a -> IO ()`
        WriteRef "ref.write",
        /// `a -> a -> Bool`: whether the two are one object. Neither is evaluated.
        SameReference "reference.same",
        /// `a -> Int`: the position of a constructor in its declaration.
        Tag "data.tag",
        /// `Integer -> Bool`: whether it is an `Int` box.
        IsSmallInteger "integer.isSmall",
        /// `a -> Bool`: whether evaluating it would run no code. A stale "no" is allowed.
        IsReady "reference.isReady",
        /// `e -> a`: throws its argument, unevaluated, as a Haskell exception.
        Raise "raise",
        /// `e -> IO a`: the same, but in order with other effects.
        RaiseIo "raiseIO",
        /// A token from nowhere, for `io.run`.
        NewToken "token.new",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Primitive {
    LongBinary(LongBinary),
    LongUnary(LongUnary),
    /// The number is `Double` or `Float`.
    FloatingBinary(Number, FloatingBinary),
    FloatingUnary(Number, FloatingUnary),
    Compare(Number, Comparison),
    /// From the first to the second, as a Java cast does.
    Convert(Number, Number),
    Array(Element, ArrayOperation),
    Special(Special),
}

/// What `Prim` expressions apply.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Operation {
    Primitive(Primitive),
    Foreign(Arc<ForeignCall>),
}

/// What may be done with an operation besides running it where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Quick and total: it may be run early, twice or not at all.
    Cheap,
    /// Pure, but slow or partial: it may be dropped, but not run early.
    Pure,
    /// Touches memory, and always returns.
    Memory,
    /// May do anything, such as end the program.
    World,
    /// Throws an imprecise exception.
    Raises,
}

/// An operation with an effect takes a token last. It yields a token if it has no result, and
/// otherwise a `Constructor::step` of its result. `raise` and `raiseIO` have a `Value` result
/// and a `Lazy` one, which never come.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Signature {
    pub parameters: Vec<Rep>,
    pub result: Option<Rep>,
}

impl Signature {
    /// The representation of a `case` binder for the operation.
    pub fn outcome(&self) -> Rep {
        match (self.parameters.last(), self.result) {
            (_, None) => Rep::Token,
            (Some(Rep::Token), Some(_)) => Rep::Step,
            (_, Some(result)) => result,
        }
    }
}

impl Number {
    pub fn rep(self) -> Rep {
        match self {
            Number::Long => Rep::Long,
            Number::Double => Rep::Double,
            Number::Float => Rep::Float,
        }
    }

    fn conversion_name(self) -> &'static str {
        match self {
            Number::Long => "toLong",
            Number::Double => "toDouble",
            Number::Float => "toFloat",
        }
    }
}

impl Element {
    pub fn rep(self) -> Rep {
        match self {
            Element::Object => Rep::Lazy,
            Element::Double => Rep::Double,
            Element::Float => Rep::Float,
            _ => Rep::Long,
        }
    }
}

impl Primitive {
    /// The primitive that `foreign import prim` calls `name`.
    pub fn parse(name: &str) -> Option<Primitive> {
        if let Some(special) = Special::parse(name) {
            return Some(Primitive::Special(special));
        }
        let (family, operation) = name.rsplit_once('.')?;
        if let Some(element) = family.strip_prefix("array.") {
            let (element, operation) =
                (Element::parse(element)?, ArrayOperation::parse(operation)?);
            return Some(Primitive::Array(element, operation));
        }
        let number = Number::parse(family)?;
        let arithmetic = if number == Number::Long {
            (LongBinary::parse(operation).map(Primitive::LongBinary))
                .or(LongUnary::parse(operation).map(Primitive::LongUnary))
        } else {
            (FloatingBinary::parse(operation).map(|it| Primitive::FloatingBinary(number, it)))
                .or(FloatingUnary::parse(operation).map(|it| Primitive::FloatingUnary(number, it)))
        };
        let target =
            Number::ALL.iter().find(|&&to| to != number && to.conversion_name() == operation);
        arithmetic
            .or(Comparison::parse(operation).map(|it| Primitive::Compare(number, it)))
            .or(target.map(|&target| Primitive::Convert(number, target)))
    }

    pub fn signature(self) -> Signature {
        use Rep::{Lazy, Long, Token, Value};
        let (parameters, result) = match self {
            Primitive::LongBinary(_) => (vec![Long, Long], Some(Long)),
            Primitive::LongUnary(_) => (vec![Long], Some(Long)),
            Primitive::FloatingBinary(number, _) => (vec![number.rep(); 2], Some(number.rep())),
            Primitive::FloatingUnary(number, _) => (vec![number.rep()], Some(number.rep())),
            Primitive::Compare(number, _) => (vec![number.rep(); 2], Some(Long)),
            Primitive::Convert(from, to) => (vec![from.rep()], Some(to.rep())),
            Primitive::Array(element, operation) => match operation {
                ArrayOperation::New if element == Element::Object => {
                    (vec![Long, Lazy, Token], Some(Value))
                }
                ArrayOperation::New => (vec![Long, Token], Some(Value)),
                ArrayOperation::Read => (vec![Value, Long, Token], Some(element.rep())),
                ArrayOperation::Write => (vec![Value, Long, element.rep(), Token], None),
                ArrayOperation::Index => (vec![Value, Long], Some(element.rep())),
                ArrayOperation::Length => (vec![Value], Some(Long)),
            },
            Primitive::Special(special) => match special {
                Special::NewRef => (vec![Lazy, Token], Some(Value)),
                Special::ReadRef => (vec![Value, Token], Some(Lazy)),
                Special::WriteRef => (vec![Value, Lazy, Token], None),
                Special::SameReference => (vec![Lazy, Lazy], Some(Long)),
                Special::Tag | Special::IsSmallInteger => (vec![Value], Some(Long)),
                Special::IsReady => (vec![Lazy], Some(Long)),
                Special::Raise => (vec![Lazy], Some(Value)),
                Special::RaiseIo => (vec![Lazy, Token], Some(Lazy)),
                Special::NewToken => (vec![], None),
            },
        };
        Signature { parameters, result }
    }

    pub fn effect(self) -> Effect {
        use LongBinary::{Div, Mod, Quot, Rem};
        match self {
            Primitive::LongBinary(Quot | Rem | Div | Mod) => Effect::Pure,
            Primitive::Array(_, ArrayOperation::Index) => Effect::Pure,
            Primitive::Array(_, ArrayOperation::Length) => Effect::Cheap,
            Primitive::Array(..) => Effect::Memory,
            Primitive::Special(special) => match special {
                Special::NewRef | Special::ReadRef | Special::WriteRef => Effect::Memory,
                Special::NewToken => Effect::Memory,
                Special::SameReference | Special::Tag | Special::IsSmallInteger => Effect::Cheap,
                Special::IsReady => Effect::Pure,
                Special::Raise => Effect::Raises,
                Special::RaiseIo => Effect::World,
            },
            _ => Effect::Cheap,
        }
    }
}

impl Operation {
    pub fn special(special: Special) -> Operation {
        Operation::Primitive(Primitive::Special(special))
    }

    pub fn signature(&self) -> Signature {
        match self {
            Operation::Primitive(primitive) => primitive.signature(),
            Operation::Foreign(call) => {
                Signature { parameters: call.parameters.clone(), result: call.result }
            }
        }
    }

    pub fn effect(&self) -> Effect {
        match self {
            Operation::Primitive(primitive) => primitive.effect(),
            Operation::Foreign(call) if call.parameters.last() == Some(&Rep::Token) => {
                Effect::World
            }
            Operation::Foreign(_) => Effect::Pure,
        }
    }
}

impl fmt::Display for Primitive {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (family, operation) = match *self {
            Primitive::LongBinary(operation) => ("long", operation.name()),
            Primitive::LongUnary(operation) => ("long", operation.name()),
            Primitive::FloatingBinary(number, operation) => (number.name(), operation.name()),
            Primitive::FloatingUnary(number, operation) => (number.name(), operation.name()),
            Primitive::Compare(number, comparison) => (number.name(), comparison.name()),
            Primitive::Convert(from, to) => (from.name(), to.conversion_name()),
            Primitive::Array(element, operation) => {
                formatter.write_str("array.")?;
                (element.name(), operation.name())
            }
            Primitive::Special(special) => return formatter.write_str(special.name()),
        };
        write!(formatter, "{family}.{operation}")
    }
}

impl fmt::Display for Operation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Operation::Primitive(primitive) => primitive.fmt(formatter),
            Operation::Foreign(call) => write!(formatter, "{}.{}", call.class, call.method),
        }
    }
}

codec_enum!(Primitive {
    0 => LongBinary(operation),
    1 => LongUnary(operation),
    2 => FloatingBinary(number, operation),
    3 => FloatingUnary(number, operation),
    4 => Compare(number, comparison),
    5 => Convert(from, to),
    6 => Array(element, operation),
    7 => Special(special),
});
codec_enum!(Operation { 0 => Primitive(primitive), 1 => Foreign(call) });

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_parse_and_print_alike() {
        for name in ["long.div", "float.div", "double.le", "long.toFloat", "array.int.new", "raise"]
        {
            assert_eq!(Primitive::parse(name).unwrap().to_string(), name);
        }
        assert_eq!(Primitive::parse("long.sqrt"), None);
    }
}
