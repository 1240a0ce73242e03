//! The binary form of types.

use super::{Binder, Shape, Type, intern};
use crate::codec::{Codec, Corrupt, Decoded, Decoder, Encoder};
use crate::codec_struct;

codec_struct!(Binder { name, kind, specified });

impl Codec for Type {
    fn encode(&self, encoder: &mut Encoder) {
        if let Some(alias) = self.alias() {
            (0u8, alias.name).encode(encoder);
            encoder.slice(alias.arguments);
            return alias.expansion.encode(encoder);
        }
        match self.shape() {
            _ if *self == Type::star() => encoder.byte(1),
            Shape::Con(name, arguments) => {
                (2u8, name).encode(encoder);
                encoder.slice(arguments);
            }
            Shape::Family(name, arguments) => {
                (3u8, name).encode(encoder);
                encoder.slice(arguments);
            }
            Shape::Fun(from, to) => (4u8, from, to).encode(encoder),
            Shape::App(function, argument) => (5u8, function, argument).encode(encoder),
            Shape::Forall(binders, context, body) => {
                encoder.byte(6);
                encoder.slice(binders);
                encoder.slice(context);
                body.encode(encoder);
            }
            Shape::Var(name) => (7u8, name).encode(encoder),
            Shape::Nat(value) => (8u8, value).encode(encoder),
            Shape::Str(text) => (9u8, text).encode(encoder),
            // Only a module with errors has these in its declarations.
            Shape::Skolem(_) | Shape::Meta(_) | Shape::Error => encoder.byte(10),
        }
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Type> {
        let types = |decoder: &mut Decoder<'_>| Vec::<Type>::decode(decoder);
        Ok(match decoder.byte()? {
            0 => intern::alias(Codec::decode(decoder)?, &types(decoder)?, Type::decode(decoder)?),
            1 => Type::star(),
            2 => Type::con(Codec::decode(decoder)?, &types(decoder)?),
            3 => Type::family(Codec::decode(decoder)?, &types(decoder)?),
            4 => Type::fun(Type::decode(decoder)?, Type::decode(decoder)?),
            5 => Type::app(Type::decode(decoder)?, Type::decode(decoder)?),
            6 => {
                let binders = Vec::<Binder>::decode(decoder)?;
                Type::forall(&binders, &types(decoder)?, Type::decode(decoder)?)
            }
            7 => Type::var(Codec::decode(decoder)?),
            8 => Type::nat(Codec::decode(decoder)?),
            9 => Type::str(Codec::decode(decoder)?),
            10 => Type::error(),
            _ => return Err(Corrupt),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::codec::{from_bytes, to_bytes};
    use crate::names::builtin;

    #[test]
    fn a_round_trip_keeps_synonyms() {
        let a = Binder::new("a".into(), Type::star());
        let alias = Type::aliased(builtin::nat_kind(), &[a.var()], Type::list(a.var()));
        let context = [Type::equality(Type::nat(300), Type::str("x".into()))];
        let ty = Type::forall(&[a], &context, Type::fun(alias, Type::app(a.var(), a.var())));
        assert!(from_bytes::<Type>(&to_bytes(&ty)).unwrap().is(ty));
    }
}
