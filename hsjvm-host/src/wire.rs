//! How values travel between Rust and the JVM.
//!
//! Note [The wire format]
//! A call crosses JNI once, with one array of bytes each way, however large its values are. Both
//! sides know the types. Each value starts with a tag. Numbers are big-endian; strings, byte
//! arrays, big integers and lists have a 32-bit length; a data value is the Java name of its
//! constructor, and then its fields. `Wire.java` in the runtime is the other side.

use crate::{BigInt, Error, Result};

const NULL: u8 = 0;
const VALUE: u8 = 1;
/// A list of bytes that have no tags of their own.
const BYTES: u8 = 2;
/// In place of a result: the message of an exception.
const FAILURE: u8 = 3;

pub trait Encode {
    fn encode(&self, out: &mut Vec<u8>);

    fn encode_list(items: &[Self], out: &mut Vec<u8>)
    where
        Self: Sized,
    {
        out.push(VALUE);
        out.extend((items.len() as u32).to_be_bytes());
        items.iter().for_each(|item| item.encode(out));
    }
}

pub trait Decode: Sized {
    /// Reads a value whose tag has been read.
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<Self>;

    fn decode_bytes(_bytes: &[u8]) -> Result<Vec<Self>> {
        Err(malformed())
    }
}

pub struct Reader<'a>(&'a [u8]);

pub fn malformed() -> Error {
    Error::Call("the result does not have the type that the bindings expect".to_owned())
}

/// Writes a data value.
pub fn constructor(name: &str, fields: &[&dyn Encode], out: &mut Vec<u8>) {
    name.encode(out);
    fields.iter().for_each(|field| field.encode(out));
}

fn write_bytes(tag: u8, bytes: &[u8], out: &mut Vec<u8>) {
    out.push(tag);
    out.extend((bytes.len() as u32).to_be_bytes());
    out.extend(bytes);
}

impl<'a> Reader<'a> {
    pub(crate) fn response<T: Decode>(bytes: &[u8]) -> Result<T> {
        match Reader(bytes) {
            mut input @ Reader([FAILURE, ..]) => Err(Error::Haskell(input.value()?)),
            mut input => input.value(),
        }
    }

    pub fn value<T: Decode>(&mut self) -> Result<T> {
        let [tag] = self.array()?;
        T::decode(tag, self)
    }

    pub fn text(&mut self) -> Result<&'a str> {
        std::str::from_utf8(self.bytes()?).map_err(|_| malformed())
    }

    fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        self.0.split_off(..length).ok_or_else(malformed)
    }

    fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        self.take(N)?.try_into().map_err(|_| malformed())
    }

    fn length(&mut self) -> Result<usize> {
        Ok(u32::from_be_bytes(self.array()?) as usize)
    }

    fn bytes(&mut self) -> Result<&'a [u8]> {
        let length = self.length()?;
        self.take(length)
    }
}

macro_rules! numbers {
    ($($type:ty),*) => {$(
        impl Encode for $type {
            fn encode(&self, out: &mut Vec<u8>) {
                out.push(VALUE);
                out.extend(self.to_be_bytes());
            }
        }

        impl Decode for $type {
            fn decode(_tag: u8, input: &mut Reader<'_>) -> Result<$type> {
                input.array().map(<$type>::from_be_bytes)
            }
        }
    )*};
}

numbers!(i8, i16, i32, i64, u16, u32, u64, f32, f64);

impl Encode for u8 {
    fn encode(&self, out: &mut Vec<u8>) {
        out.extend([VALUE, *self]);
    }

    fn encode_list(items: &[u8], out: &mut Vec<u8>) {
        write_bytes(BYTES, items, out);
    }
}

impl Decode for u8 {
    fn decode(_tag: u8, input: &mut Reader<'_>) -> Result<u8> {
        input.array().map(u8::from_be_bytes)
    }

    fn decode_bytes(bytes: &[u8]) -> Result<Vec<u8>> {
        Ok(bytes.to_vec())
    }
}

impl Encode for bool {
    fn encode(&self, out: &mut Vec<u8>) {
        u8::from(*self).encode(out);
    }
}

impl Decode for bool {
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<bool> {
        Ok(u8::decode(tag, input)? != 0)
    }
}

impl Encode for char {
    fn encode(&self, out: &mut Vec<u8>) {
        u32::from(*self).encode(out);
    }
}

impl Decode for char {
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<char> {
        let code = u32::decode(tag, input)?;
        char::from_u32(code).ok_or_else(|| Error::Call(format!("U+{code:X} is not a Rust `char`")))
    }
}

impl Encode for str {
    fn encode(&self, out: &mut Vec<u8>) {
        write_bytes(VALUE, self.as_bytes(), out);
    }
}

impl Encode for String {
    fn encode(&self, out: &mut Vec<u8>) {
        self.as_str().encode(out);
    }
}

impl Decode for String {
    fn decode(_tag: u8, input: &mut Reader<'_>) -> Result<String> {
        input.text().map(str::to_owned)
    }
}

impl Encode for BigInt {
    fn encode(&self, out: &mut Vec<u8>) {
        write_bytes(VALUE, &self.to_signed_bytes_be(), out);
    }
}

impl Decode for BigInt {
    fn decode(_tag: u8, input: &mut Reader<'_>) -> Result<BigInt> {
        input.bytes().map(BigInt::from_signed_bytes_be)
    }
}

impl Decode for () {
    fn decode(_tag: u8, _input: &mut Reader<'_>) -> Result<()> {
        Ok(())
    }
}

impl<T: Encode> Encode for Option<T> {
    fn encode(&self, out: &mut Vec<u8>) {
        match self {
            Some(value) => value.encode(out),
            None => out.push(NULL),
        }
    }
}

impl<T: Decode> Decode for Option<T> {
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<Option<T>> {
        (tag != NULL).then(|| T::decode(tag, input)).transpose()
    }
}

impl<T: Encode> Encode for [T] {
    fn encode(&self, out: &mut Vec<u8>) {
        T::encode_list(self, out);
    }
}

impl<T: Encode> Encode for Vec<T> {
    fn encode(&self, out: &mut Vec<u8>) {
        T::encode_list(self, out);
    }
}

impl<T: Decode> Decode for Vec<T> {
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<Vec<T>> {
        if tag == BYTES {
            return T::decode_bytes(input.bytes()?);
        }
        (0..input.length()?).map(|_| input.value()).collect()
    }
}

impl<T: Encode + ?Sized> Encode for &T {
    fn encode(&self, out: &mut Vec<u8>) {
        T::encode(self, out);
    }
}

impl<T: Encode> Encode for Box<T> {
    fn encode(&self, out: &mut Vec<u8>) {
        T::encode(self, out);
    }
}

impl<T: Decode> Decode for Box<T> {
    fn decode(tag: u8, input: &mut Reader<'_>) -> Result<Box<T>> {
        T::decode(tag, input).map(Box::new)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_values_come_back_as_they_went() {
        let value = vec![Some(vec![0u8, 255]), None, Some(Vec::new())];
        let mut bytes = Vec::new();
        value.encode(&mut bytes);
        assert_eq!(Reader::response(&bytes), Ok(value));
    }

    #[test]
    fn a_failure_and_a_cut_response_are_errors() {
        let failure = Reader::response::<i64>(&[FAILURE, 0, 0, 0, 2, b'n', b'o']);
        assert_eq!(failure, Err(Error::Haskell("no".to_owned())));
        assert_eq!(Reader::response::<i64>(&[VALUE, 0]), Err(malformed()));
    }
}
