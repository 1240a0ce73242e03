//! Values that are decoded when they are first used.

use super::{Codec, Decoded, Decoder, Encoder, from_bytes, to_bytes};
use std::fmt;
use std::sync::OnceLock;

/// A value, its encoding, or both: each is made from the other on demand.
#[derive(Clone)]
pub struct Lazy<T> {
    value: OnceLock<Box<T>>,
    bytes: OnceLock<Box<[u8]>>,
}

impl<T: Codec> Lazy<T> {
    pub fn new(value: T) -> Lazy<T> {
        Lazy { value: Box::new(value).into(), bytes: OnceLock::new() }
    }

    /// # Panics
    /// If the bytes are corrupt, which the cache's checksums rule out.
    pub fn get(&self) -> &T {
        self.value.get_or_init(|| {
            Box::new(from_bytes(self.bytes()).expect("a checksummed entry should decode"))
        })
    }

    pub fn bytes(&self) -> &[u8] {
        self.bytes.get_or_init(|| to_bytes(self.get()).into())
    }

    /// The same as [`super::fingerprint`] of the value, without decoding it.
    pub fn fingerprint(&self) -> u64 {
        xxhash_rust::xxh3::xxh3_64(self.bytes())
    }
}

impl<T: Codec> Codec for Lazy<T> {
    fn encode(&self, encoder: &mut Encoder) {
        encoder.bytes(self.bytes());
    }

    fn decode(decoder: &mut Decoder<'_>) -> Decoded<Lazy<T>> {
        Ok(Lazy { value: OnceLock::new(), bytes: Box::<[u8]>::from(decoder.bytes()?).into() })
    }
}

impl<T: Codec + fmt::Debug> fmt::Debug for Lazy<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.get().fmt(formatter)
    }
}
