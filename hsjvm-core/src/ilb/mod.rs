//! ILB: closure-converted code, in which every function is closed and at the top level.

use crate::anf::term as anf;
use crate::codec::Lazy;
use crate::codec_struct;
use crate::names::{Name, Symbol};
use std::fmt;

/// A module's code, as the cache keeps it. The linker decodes only the bindings that it reaches.
#[derive(Clone, Debug)]
pub struct Module {
    pub name: Symbol,
    pub bindings: Vec<(Name, Lazy<anf::Binding>)>,
}

codec_struct!(Module { name, bindings });

/// Converts an optimised module.
pub fn lower(module: anf::Module) -> Module {
    let bindings = module.bindings.into_iter().map(|it| (it.name, Lazy::new(it))).collect();
    Module { name: module.name, bindings }
}

impl fmt::Display for Module {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{self:#?}")
    }
}
