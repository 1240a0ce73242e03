//! Names of values and types, before and after renaming.

use super::interner::{Interned, Interner};
use super::{Symbol, WordHasher};
use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Namespace {
    /// Variables, fields, methods, data constructors and pattern synonyms.
    Value,
    /// Type variables, type constructors, families and classes.
    Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Origin {
    /// As the parser read it. The renamer replaces every such name.
    Source { qualifier: Option<Symbol> },
    /// Bound inside a declaration. The number is unique within the module.
    Local(u32),
    /// Declared at the top level of this module.
    Global(Symbol),
}

/// An interned name: compared by address, and hashed and ordered by content.
#[derive(Clone, Copy)]
pub struct Name(&'static Entry);

struct Entry {
    hash: u64,
    namespace: Namespace,
    origin: Origin,
    text: Symbol,
}

impl Interned for Entry {
    #[inline(always)]
    fn stored_hash(&self) -> u64 {
        self.hash
    }
}

static NAMES: Interner<Entry> = Interner::new();

impl Name {
    pub fn new(namespace: Namespace, origin: Origin, text: Symbol) -> Name {
        let mut hasher = WordHasher::default();
        hasher.write_u64(text.content_hash() ^ namespace as u64);
        hasher.write_u64(match origin {
            Origin::Source { qualifier: None } => 0,
            Origin::Source { qualifier: Some(qualifier) } => !qualifier.content_hash(),
            Origin::Local(number) => u64::from(number) + 1,
            Origin::Global(module) => module.content_hash(),
        });
        let hash = hasher.finish();
        Name(NAMES.intern(
            hash,
            |it| it.text == text && it.namespace == namespace && it.origin == origin,
            || Entry { hash, namespace, origin, text },
        ))
    }

    pub fn source(namespace: Namespace, qualifier: Option<Symbol>, text: Symbol) -> Name {
        Name::new(namespace, Origin::Source { qualifier }, text)
    }

    pub fn local(namespace: Namespace, number: u32, text: Symbol) -> Name {
        Name::new(namespace, Origin::Local(number), text)
    }

    pub fn global(namespace: Namespace, module: Symbol, text: Symbol) -> Name {
        Name::new(namespace, Origin::Global(module), text)
    }

    /// A value name of the same origin whose text is `prefix` followed by this one's.
    pub fn prefixed(self, prefix: &str) -> Name {
        let text = Symbol::new(&format!("{prefix}{}", self.text()));
        Name::new(Namespace::Value, self.origin(), text)
    }

    #[inline(always)]
    pub fn namespace(self) -> Namespace {
        self.0.namespace
    }

    #[inline(always)]
    pub fn origin(self) -> Origin {
        self.0.origin
    }

    /// The text without any qualifier.
    #[inline(always)]
    pub fn text(self) -> Symbol {
        self.0.text
    }

    #[inline(always)]
    pub fn as_str(self) -> &'static str {
        self.0.text.as_str()
    }

    /// The module that declares a global name.
    #[inline(always)]
    pub fn module(self) -> Option<Symbol> {
        match self.0.origin {
            Origin::Global(module) => Some(module),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn is_local(self) -> bool {
        matches!(self.0.origin, Origin::Local(_))
    }

    /// A hash of the name's parts, the same in every run.
    #[inline(always)]
    pub fn content_hash(self) -> u64 {
        self.0.hash
    }

    /// Whether the name is made of symbol characters, as `>>=` and `:|` are.
    pub fn is_operator(self) -> bool {
        self.as_str().starts_with(|first: char| !first.is_alphanumeric() && !"_([".contains(first))
    }

    /// Whether the name is spelt as a constructor: `Just`, `:|`, `[]`, `(,)`.
    pub fn is_constructor(self) -> bool {
        let is_capital = |c: char| c.to_lowercase().next() != Some(c) || c.is_uppercase();
        self.as_str().starts_with(|first: char| is_capital(first) || ":([".contains(first))
    }
}

impl PartialEq for Name {
    #[inline(always)]
    fn eq(&self, other: &Name) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Name {}

impl Hash for Name {
    #[inline(always)]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        hasher.write_u64(self.0.hash);
    }
}

impl Ord for Name {
    fn cmp(&self, other: &Name) -> Ordering {
        let parts = |name: &Name| (name.origin(), name.text(), name.namespace());
        parts(self).cmp(&parts(other))
    }
}

impl PartialOrd for Name {
    fn partial_cmp(&self, other: &Name) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// The name as a user wrote it.
impl fmt::Display for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Origin::Source { qualifier: Some(qualifier) } = self.origin() {
            write!(formatter, "{qualifier}.")?;
        }
        formatter.write_str(self.as_str())
    }
}

/// The name with its module or number.
impl fmt::Debug for Name {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.origin() {
            Origin::Source { .. } => write!(formatter, "{self}"),
            Origin::Local(number) => write!(formatter, "{self}_{number}"),
            Origin::Global(module) => write!(formatter, "{module}.{self}"),
        }
    }
}
