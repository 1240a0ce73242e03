//! Interned text.

use super::WordHasher;
use super::interner::{Interned, Interner};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

/// Text that is compared by address, and hashed and ordered by content.
#[derive(Clone, Copy)]
pub struct Symbol(&'static Entry);

struct Entry {
    hash: u64,
    text: Box<str>,
}

impl Interned for Entry {
    #[inline(always)]
    fn stored_hash(&self) -> u64 {
        self.hash
    }
}

static SYMBOLS: Interner<Entry> = Interner::new();

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        let mut hasher = WordHasher::default();
        hasher.write_usize(text.len());
        hasher.write(text.as_bytes());
        let hash = hasher.finish();
        Symbol(SYMBOLS.intern(hash, |it| &*it.text == text, || Entry { hash, text: text.into() }))
    }

    #[inline(always)]
    pub fn as_str(self) -> &'static str {
        &self.0.text
    }

    /// A hash of the text, the same in every run.
    #[inline(always)]
    pub fn content_hash(self) -> u64 {
        self.0.hash
    }
}

impl PartialEq for Symbol {
    #[inline(always)]
    fn eq(&self, other: &Symbol) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Symbol {}

impl Hash for Symbol {
    #[inline(always)]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.hash);
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> Ordering {
        if self == other { Ordering::Equal } else { self.as_str().cmp(other.as_str()) }
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Symbol {
        Symbol::new(text)
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.as_str())
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), formatter)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_text_is_one_symbol_even_after_the_table_grows() {
        let intern_all = || (0..40_000).map(|n| Symbol::new(&format!("s{n}"))).collect::<Vec<_>>();
        let symbols = intern_all();
        assert_eq!(symbols, intern_all());
        assert_eq!(symbols[39_999].as_str(), "s39999");
    }

    #[test]
    fn order_is_that_of_the_text() {
        assert!(Symbol::new("zebra") > Symbol::new("aardvark"));
    }
}
