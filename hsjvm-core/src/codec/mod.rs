//! The binary form of interfaces and cached code.
//!
//! Numbers are LEB128. A symbol or name is spelt out where it first occurs and numbered after
//! that. A [`Lazy`] value is a self-contained run of bytes, so it can be skipped, fingerprinted
//! and decoded alone. Decoding checks every length and tag, and never panics.

mod lazy;
mod standard;

pub use lazy::Lazy;

use crate::names::{HashMap, Name, Namespace, Origin, Symbol};

/// The bytes are not an encoding of the expected type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Corrupt;

pub type Decoded<T> = Result<T, Corrupt>;

pub trait Codec: Sized {
    fn encode(&self, encoder: &mut Encoder);
    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Self>;
}

pub fn to_bytes<T: Codec>(value: &T) -> Vec<u8> {
    let mut encoder = Encoder::default();
    value.encode(&mut encoder);
    encoder.bytes
}

pub fn from_bytes<T: Codec>(bytes: &[u8]) -> Decoded<T> {
    let mut decoder = Decoder { bytes, position: 0, symbols: Vec::new(), names: Vec::new() };
    let value = T::decode(&mut decoder)?;
    if decoder.position == bytes.len() { Ok(value) } else { Err(Corrupt) }
}

/// A hash of the value's encoding.
pub fn fingerprint<T: Codec>(value: &T) -> u64 {
    xxhash_rust::xxh3::xxh3_64(&to_bytes(value))
}

#[derive(Default)]
pub struct Encoder {
    bytes: Vec<u8>,
    symbols: HashMap<Symbol, u64>,
    names: HashMap<Name, u64>,
}

impl Encoder {
    #[inline(always)]
    pub fn byte(&mut self, byte: u8) {
        self.bytes.push(byte);
    }

    pub fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    /// Writes a length and then the bytes.
    pub fn bytes(&mut self, bytes: &[u8]) {
        self.number(bytes.len() as u64);
        self.bytes.extend_from_slice(bytes);
    }

    /// Writes a length and then the items, as a `Vec` does.
    pub fn slice<T: Codec>(&mut self, items: &[T]) {
        self.number(items.len() as u64);
        for item in items {
            item.encode(self);
        }
    }
}

pub struct Decoder<'a> {
    bytes: &'a [u8],
    position: usize,
    symbols: Vec<Symbol>,
    names: Vec<Name>,
}

impl<'a> Decoder<'a> {
    #[inline(always)]
    pub fn byte(&mut self) -> Decoded<u8> {
        if self.position >= self.bytes.len() {
            return Err(Corrupt);
        }
        self.position += 1;
        Ok(self.bytes[self.position - 1])
    }

    pub fn number(&mut self) -> Decoded<u64> {
        let (mut number, mut shift) = (0, 0);
        while shift < 64 {
            let Ok(byte) = self.byte() else { break };
            number |= ((byte & 0x7f) as u64) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
            shift += 7;
        }
        Err(Corrupt)
    }

    /// Reads the length of a sequence whose items take at least a byte each.
    pub fn length(&mut self) -> Decoded<usize> {
        match self.number() {
            Ok(length) if length <= (self.bytes.len() - self.position) as u64 => {
                Ok(length as usize)
            }
            _ => Err(Corrupt),
        }
    }

    pub fn bytes(&mut self) -> Decoded<&'a [u8]> {
        let length = self.length()?;
        self.position += length;
        Ok(&self.bytes[self.position - length..self.position])
    }

    pub fn text(&mut self) -> Decoded<&'a str> {
        std::str::from_utf8(self.bytes()?).map_err(|_| Corrupt)
    }
}

impl Codec for Symbol {
    fn encode(&self, encoder: &mut Encoder) {
        let next = encoder.symbols.len() as u64 + 1;
        match *encoder.symbols.entry(*self).or_insert(next) {
            earlier if earlier != next => encoder.number(earlier),
            _ => {
                encoder.byte(0);
                encoder.bytes(self.as_str().as_bytes());
            }
        }
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Symbol> {
        match decoder.number()? as usize {
            0 => {
                let symbol = Symbol::new(decoder.text()?);
                decoder.symbols.push(symbol);
                Ok(symbol)
            }
            earlier if earlier <= decoder.symbols.len() => Ok(decoder.symbols[earlier - 1]),
            _ => Err(Corrupt),
        }
    }
}

impl Codec for Name {
    fn encode(&self, encoder: &mut Encoder) {
        let next = encoder.names.len() as u64 + 1;
        match *encoder.names.entry(*self).or_insert(next) {
            earlier if earlier != next => encoder.number(earlier),
            _ => {
                encoder.byte(0);
                self.namespace().encode(encoder);
                self.origin().encode(encoder);
                self.text().encode(encoder);
            }
        }
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Name> {
        match decoder.number()? as usize {
            0 => {
                let (namespace, origin, text) = Codec::decode(decoder)?;
                let name = Name::new(namespace, origin, text);
                decoder.names.push(name);
                Ok(name)
            }
            earlier if earlier <= decoder.names.len() => Ok(decoder.names[earlier - 1]),
            _ => Err(Corrupt),
        }
    }
}

/// Implements [`Codec`] for `Point { x, y }`, or for the tuple struct `Id(number)`.
#[macro_export]
#[doc(hidden)]
macro_rules! codec_struct {
    ($type:ident $({ $($field:ident),* $(,)? })? $(( $($item:ident),* ))?) => {
        impl $crate::codec::Codec for $type {
            fn encode(&self, encoder: &mut $crate::codec::Encoder) {
                let $type $({ $($field),* })? $(( $($item),* ))? = self;
                $($($crate::codec::Codec::encode($field, encoder);)*)?
                $($($crate::codec::Codec::encode($item, encoder);)*)?
            }

            fn decode(decoder: &mut $crate::codec::Decoder<'_>) -> $crate::codec::Decoded<Self> {
                $($(let $field = $crate::codec::Codec::decode(decoder)?;)*)?
                $($(let $item = $crate::codec::Codec::decode(decoder)?;)*)?
                Ok($type $({ $($field),* })? $(( $($item),* ))?)
            }
        }
    };
}

/// Implements [`Codec`] for `Shape { 0 => Dot, 1 => Circle(radius), 2 => Box { width, height } }`.
#[macro_export]
#[doc(hidden)]
macro_rules! codec_enum {
    ($type:ident {
        $($tag:literal => $variant:ident $({ $($field:ident),* $(,)? })? $(( $($item:ident),* ))?),*
        $(,)?
    }) => {
        impl $crate::codec::Codec for $type {
            fn encode(&self, encoder: &mut $crate::codec::Encoder) {
                match self {$(
                    $type::$variant $({ $($field),* })? $(( $($item),* ))? => {
                        encoder.byte($tag);
                        $($($crate::codec::Codec::encode($field, encoder);)*)?
                        $($($crate::codec::Codec::encode($item, encoder);)*)?
                    }
                )*}
            }

            fn decode(decoder: &mut $crate::codec::Decoder<'_>) -> $crate::codec::Decoded<Self> {
                match decoder.byte() {
                    $(Ok($tag) => {
                        $($(let $field = $crate::codec::Codec::decode(decoder)?;)*)?
                        $($(let $item = $crate::codec::Codec::decode(decoder)?;)*)?
                        Ok($type::$variant $({ $($field),* })? $(( $($item),* ))?)
                    })*
                    _ => Err($crate::codec::Corrupt),
                }
            }
        }
    };
}

codec_enum!(Namespace { 0 => Value, 1 => Type });
codec_enum!(Origin { 0 => Source { qualifier }, 1 => Local(number), 2 => Global(module) });

#[cfg(test)]
mod tests {
    use super::*;

    type Sample = (Vec<Name>, Option<i64>, Lazy<(String, Name)>);

    fn sample() -> Sample {
        let name = Name::global(Namespace::Value, "Data.List".into(), "sort".into());
        (vec![name, name.prefixed("$w"), name], Some(i64::MIN), Lazy::new(("é".into(), name)))
    }

    #[test]
    fn values_survive_a_round_trip() {
        let (names, number, lazy) = from_bytes::<Sample>(&to_bytes(&sample())).unwrap();
        assert_eq!((&names, number, lazy.get()), (&sample().0, sample().1, sample().2.get()));
    }

    #[test]
    fn every_truncation_is_refused() {
        let bytes = to_bytes(&sample());
        assert!((0..bytes.len()).all(|length| from_bytes::<Sample>(&bytes[..length]).is_err()));
    }
}
