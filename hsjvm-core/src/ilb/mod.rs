//! ILB: flat, closure-converted code, in which every function is closed and at the top level.

mod canonical;
pub mod liveness;
mod lower;
mod print;
mod spill;
pub(crate) mod split;
pub mod term;
mod usage;

use crate::anf::term as anf;
use crate::codec::Lazy;
use crate::codec_struct;
use crate::names::{Name, Symbol};

/// A module's code, as the cache keeps it. The linker decodes only the bindings that it reaches.
#[derive(Clone, Debug)]
pub struct Module {
    pub name: Symbol,
    pub(crate) bindings: Vec<(Name, Lazy<term::Binding>)>,
}

codec_struct!(Module { name, bindings });

/// Converts an optimised module.
pub fn lower(module: anf::Module) -> Module {
    let lower = |binding: &anf::Binding| (binding.name, Lazy::new(lower::binding(binding)));
    Module { name: module.name, bindings: module.bindings.iter().map(lower).collect() }
}
