//! [`Codec`] for numbers, text and containers.

use super::{Codec, Corrupt, Decoded, Decoder, Encoder};
use crate::names::HashMap;
use num_bigint::BigInt;
use std::hash::Hash;
use std::rc::Rc;
use std::sync::Arc;

/// Implements `Codec` from one expression for each direction.
macro_rules! codec {
    ($type:ty $([$($generics:tt)*])?,
     |$value:ident, $encoder:ident| $encode:expr, |$decoder:ident| $decode:expr) => {
        impl $(<$($generics)*>)? Codec for $type {
            #[inline(always)]
            fn encode(&self, $encoder: &mut Encoder) {
                let $value = self;
                $encode
            }

            fn decode($decoder: &mut Decoder<'_>) -> Decoded<Self> {
                $decode
            }
        }
    };
}

macro_rules! narrow_number {
    ($($type:ty),*) => {$(
        codec!($type, |n, out| out.number(*n as u64), |input| match input.number() {
            Ok(n) if n <= <$type>::MAX as u64 => Ok(n as $type),
            _ => Err(Corrupt),
        });
    )*};
}

narrow_number!(u16, u32, usize);
codec!(u8, |n, out| out.byte(*n), |input| input.byte());
codec!(u64, |n, out| out.number(*n), |input| input.number());
codec!(bool, |flag, out| out.byte(*flag as u8), |input| Ok(input.byte()? != 0));
codec!(char, |c, out| out.number(*c as u64), |input| {
    char::from_u32(u32::decode(input)?).ok_or(Corrupt)
});
codec!(i64, |n, out| out.number(((n << 1) ^ (n >> 63)) as u64), |input| {
    input.number().map(|n| (n >> 1) as i64 ^ -((n & 1) as i64))
});
codec!(BigInt, |n, out| out.bytes(&n.to_signed_bytes_le()), |input| {
    input.bytes().map(BigInt::from_signed_bytes_le)
});
codec!(String, |text, out| out.bytes(text.as_bytes()), |input| input.text().map(String::from));

macro_rules! pointer {
    ($($pointer:ident),*) => {$(
        codec!($pointer<T> [T: Codec], |it, out| T::encode(it, out), |input| {
            Ok($pointer::new(T::decode(input)?))
        });
        codec!($pointer<[T]> [T: Codec], |items, out| out.slice(items), |input| {
            Ok(Vec::decode(input)?.into())
        });
    )*};
}

pointer!(Box, Rc, Arc);

codec!(Vec<T> [T: Codec], |items, out| out.slice(items), |input| {
    let length = input.length()?;
    let mut items = Vec::with_capacity(length);
    while items.len() < length {
        items.push(T::decode(input)?);
    }
    Ok(items)
});

codec!(
    Option<T> [T: Codec],
    |option, out| {
        out.byte(option.is_some() as u8);
        if let Some(value) = option {
            value.encode(out);
        }
    },
    |input| if input.byte()? == 0 { Ok(None) } else { Ok(Some(T::decode(input)?)) }
);

/// Entries are written in key order, so equal maps have equal bytes.
impl<K: Codec + Ord + Hash, V: Codec> Codec for HashMap<K, V> {
    fn encode(&self, encoder: &mut Encoder) {
        let mut entries: Vec<_> = self.iter().collect();
        entries.sort_unstable_by(|left, right| left.0.cmp(right.0));
        encoder.number(entries.len() as u64);
        for (key, value) in entries {
            key.encode(encoder);
            value.encode(encoder);
        }
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Self> {
        let length = decoder.length()?;
        let mut map = HashMap::with_capacity_and_hasher(length, Default::default());
        for _ in 0..length {
            map.insert(K::decode(decoder)?, V::decode(decoder)?);
        }
        Ok(map)
    }
}

macro_rules! tuple {
    ($($type:ident $index:tt),*) => {
        codec!(
            ($($type),*) [$($type: Codec),*],
            |tuple, out| { $(tuple.$index.encode(out);)* },
            |input| Ok(($($type::decode(input)?),*))
        );
    };
}

tuple!(A 0, B 1);
tuple!(A 0, B 1, C 2);
tuple!(A 0, B 1, C 2, D 3);
