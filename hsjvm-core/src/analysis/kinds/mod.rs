//! Kind inference.
//!
//! Note [Kinds are checked and forgotten]
//! A [`Type`] holds no kind arguments. Only a type constructor keeps its exact, polymorphic kind.
//! A binder keeps the outline of its own, in which whatever is not known exactly is
//! [`Type::unknown_kind`]. That is enough for visible type applications and Note [Kind guards].

mod declarations;
mod types;
mod unify;

use crate::extension::{Extension, Extensions};
use crate::names::{HashMap, Name};
use crate::types::Type;

use super::TypeScope;

/// The kinds of one module's type variables.
pub struct Kinds {
    extensions: Extensions,
    /// The renamer binds each name once, so this table needs no scopes.
    variables: HashMap<Name, Type>,
    /// What the kind variables of a declaration's head stand for in its standalone signature.
    aliases: TypeScope,
    /// By the number of the meta.
    solutions: Vec<Option<Type>>,
    /// Set while the kinds of a recursive group are inferred: its members may each have a name of
    /// their own for one kind variable.
    variables_may_merge: bool,
    star: Type,
    constraint: Type,
    unknown: Type,
}

impl Kinds {
    pub fn new(extensions: Extensions) -> Kinds {
        Kinds {
            extensions,
            variables: HashMap::default(),
            aliases: TypeScope::default(),
            solutions: Vec::new(),
            variables_may_merge: false,
            star: Type::star(),
            constraint: Type::constraint(),
            unknown: Type::unknown_kind(),
        }
    }

    pub(super) fn allows(&self, extension: Extension) -> bool {
        self.extensions.has(extension)
    }
}
