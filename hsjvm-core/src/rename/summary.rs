//! What the renamer tells a module's importers, and how it asks about its own imports.

use crate::names::{Name, Symbol};
use crate::syntax::ast::{Associativity, Fixity};

/// A module's exports. Each is under its key: the unqualified `Source` name that refers to it.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub exports: Vec<(Name, Entity)>,
}

/// Something with a global name, and all that the renamer needs to know of it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entity {
    pub name: Name,
    pub sort: Sort,
    pub fixity: Fixity,
    /// The type or class under which an import list can name it.
    pub parent: Option<Name>,
    /// The fields of a constructor, or what a type or class declares, exported or not.
    pub parts: Vec<Name>,
    /// Of a type or class: the exports whose parent it is.
    pub children: Vec<Name>,
}

impl Entity {
    pub(super) fn new(name: Name, sort: Sort) -> Entity {
        let (parts, children) = (Vec::new(), Vec::new());
        Entity { name, sort, fixity: Fixity::DEFAULT, parent: None, parts, children }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sort {
    Variable,
    Field,
    /// A data constructor or pattern synonym without record syntax, with its number of fields.
    Constructor {
        arity: u32,
    },
    RecordConstructor,
    Type,
    Class,
}

/// The exports of the modules that the current one imports directly. The renamer resolves names
/// one at a time, so its cost does not depend on how much those modules export.
pub trait Imports {
    /// The export of `module` under `key`. That there is none is a dependency too.
    fn export(&self, module: Symbol, key: Name) -> Option<&Entity>;

    /// Every export of `module`. Asked only for `module M` exports, and for hints.
    fn all_exports(&self, module: Symbol) -> Vec<&Entity>;

    /// The name and text of each module that could be imported. Asked only for the hint that
    /// names a missing import.
    fn importable_modules(&self) -> Vec<(Symbol, &str)>;
}

crate::codec_struct!(Entity { name, sort, fixity, parent, parts, children });
crate::codec_enum!(Sort {
    0 => Variable,
    1 => Field,
    2 => Constructor { arity },
    3 => RecordConstructor,
    4 => Type,
    5 => Class,
});
crate::codec_struct!(Fixity { associativity, precedence });
crate::codec_enum!(Associativity { 0 => Left, 1 => Right, 2 => None });
