//! The record of what a module used from its imports.

use crate::codec::Lazy;
use crate::names::{Name, Symbol};
use crate::{codec_enum, codec_struct};

/// One lookup in another module's interface. One that finds nothing counts too: a new export can
/// make a name ambiguous, and a new instance can overlap the chosen one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Question {
    Export(Symbol, Name),
    AllExports(Symbol),
    Value(Name),
    TypeConstructor(Name),
    Constructor(Name),
    PatternSynonym(Name),
    Instances(Name, Option<Name>),
    AllInstances(Name),
    Equations(Name),
    Facts(Name),
    SharedFamilies,
}

/// All that a module's compiled form depends on, beyond its own source and options.
pub struct Usage {
    /// A fingerprint of whole interfaces. While it stays the same, the answers need no checking.
    pub(super) imports: u64,
    pub(super) answers: Lazy<Vec<(Question, u64)>>,
}

codec_struct!(Usage { imports, answers });
codec_enum!(Question {
    0 => Export(module, key),
    1 => AllExports(module),
    2 => Value(name),
    3 => TypeConstructor(name),
    4 => Constructor(name),
    5 => PatternSynonym(name),
    6 => Instances(class, key),
    7 => AllInstances(class),
    8 => Equations(family),
    9 => Facts(name),
    10 => SharedFamilies,
});
