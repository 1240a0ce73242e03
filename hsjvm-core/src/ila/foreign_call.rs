//! Calls from Haskell to JVM code.

use super::value::Rep;
use crate::names::Symbol;
use crate::{codec_struct, symbol};

/// A call of a static method.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ForeignCall {
    /// The internal name, such as `hsjvm/runtime/Files`.
    pub class: Symbol,
    pub method: Symbol,
    /// A `Long` travels as `J`, `I` or `Z`, whichever stands here.
    pub descriptor: Symbol,
    /// One for each parameter of the descriptor, and then a `Token` if the call has an effect.
    pub parameters: Vec<Rep>,
    /// `None` for `void`.
    pub result: Option<Rep>,
}

impl ForeignCall {
    /// Whether it is one of the runtime's operations on `Integer`.
    pub fn is_on_integers(&self) -> bool {
        self.class == symbol!("hsjvm/runtime/Integers")
    }
}

codec_struct!(ForeignCall { class, method, descriptor, parameters, result });
