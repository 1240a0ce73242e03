//! The syntax tree of one module, which the parser builds and the renamer rewrites in place.
//!
//! Note [After renaming]
//! Later stages see only renamed trees, in which:
//!
//! - Every [`Name`] is `Global` or `Local`. A local name, type variables included, is bound once
//!   in its module, so one flat table serves as an environment and nothing is ever shadowed.
//! - No `Unresolved` node is left: operators are applications, and parentheses are gone.
//! - Record puns and wildcards are spelt out, and each field belongs to its constructor.
//! - Every type variable has a binder; see Note [Implicit type variables].
//! - Value bindings are in dependency order, with their signatures and pragmas attached.
//! - `Strict` and `StrictData` have become bang patterns and strict fields.
//! - Syntax whose extension is off has been refused.

mod binding;
mod build;
mod declaration;
mod expression;
mod module;
mod pattern;
mod types;

pub use binding::*;
pub use declaration::*;
pub use expression::*;
pub use module::*;
pub use pattern::*;
pub use types::*;

use crate::names::Name;
use crate::span::Span;

/// A name at one place in the source.
#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// One element of an infix phrase, as written. Fixities are not known until renaming.
#[derive(Clone, Debug)]
pub enum Infix<T> {
    Operand(T),
    Operator(Ident),
    /// A prefix minus.
    Negate(Span),
}
