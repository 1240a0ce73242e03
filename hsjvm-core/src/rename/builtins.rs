//! The exports of `Hsjvm.Builtin`, which has no source.

use std::sync::OnceLock;

use super::{Entity, Imports, Sort, key};
use crate::names::{Name, Symbol, builtin};
use crate::syntax::ast::{Associativity, Fixity};

pub struct WithBuiltins<'a>(pub &'a dyn Imports);

pub const CONS_FIXITY: Fixity = Fixity { associativity: Associativity::Right, precedence: 5 };

fn exports() -> &'static [Entity] {
    static EXPORTS: OnceLock<Vec<Entity>> = OnceLock::new();
    EXPORTS.get_or_init(|| {
        let fixity = Fixity { associativity: Associativity::None, precedence: 4 };
        let equality = Entity { fixity, ..Entity::new(builtin::equality(), Sort::Type) };
        let others = [
            builtin::type_kind(),
            builtin::constraint_kind(),
            builtin::symbol_kind(),
            builtin::nat_kind(),
            builtin::coercible(),
        ];
        std::iter::once(equality).chain(others.map(|name| Entity::new(name, Sort::Type))).collect()
    })
}

/// `~`, which is in scope without an import.
pub fn equality() -> &'static Entity {
    &exports()[0]
}

impl Imports for WithBuiltins<'_> {
    fn export(&self, module: Symbol, wanted: Name) -> Option<&Entity> {
        if module == builtin::module() {
            return exports().iter().find(|entity| key(entity.name) == wanted);
        }
        self.0.export(module, wanted)
    }

    fn all_exports(&self, module: Symbol) -> Vec<&Entity> {
        if module == builtin::module() {
            exports().iter().collect()
        } else {
            self.0.all_exports(module)
        }
    }

    fn importable_modules(&self) -> Vec<(Symbol, &str)> {
        self.0.importable_modules()
    }
}
