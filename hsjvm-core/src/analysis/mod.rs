//! The type level of a module: dependency order, kinds, and the declarations of types, classes,
//! families and instances.
//!
//! A source type is read twice. [`kinds`] checks it and remembers the kind of each variable; then
//! `convert` makes a [`Type`](crate::types::Type) of it. The steps are apart because the synonyms
//! of a recursive group have kinds before they have expansions.

mod class;
mod convert;
mod data;
mod declare;
pub mod dependency;
mod deriving;
mod error;
mod family;
mod functional_dependency;
mod generic;
mod instance;
mod kinds;
mod roles;
mod signature;
mod termination;

pub use convert::TypeScope;
pub use declare::{Declarations, declare};
pub use deriving::{Derivation, Implementation, StockClass};
pub use error::Error;
pub use generic::halves;
pub use kinds::Kinds;
pub use signature::PatternSignature;
