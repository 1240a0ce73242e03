//! What a module tells its importers, and what each importer made of it.
//!
//! An [`Interface`] bundles the stages' summaries. A module being compiled reads interfaces
//! through [`Imports`], which remembers every question. The module needs compiling again only when
//! one of those questions has a new answer, which is what its [`Usage`] checks.

mod imports;
mod usage;

pub use imports::Imports;
pub use usage::Usage;

use crate::codec::{self, Codec, Lazy};
use crate::names::{HashMap, Name, Symbol};
use crate::{codec_struct, optimise, rename, types};
use std::hash::Hash;
use std::sync::Arc;

/// Neither a table nor its entries are decoded before they are needed, so importing a module
/// costs in proportion to what is used of it.
type Table<T> = Lazy<HashMap<Name, Lazy<T>>>;

/// The instances of one class, by the type constructor at their head.
type Instances = HashMap<Option<Name>, Lazy<Vec<Arc<types::Instance>>>>;

pub struct Interface {
    tables: Tables,
    /// Changes whenever anything in `tables` does.
    fingerprint: u64,
    /// Whether it has an instance that is not in the module of its class or of its type.
    has_orphans: bool,
}

struct Tables {
    exports: Table<rename::Entity>,
    values: Table<Arc<types::Value>>,
    type_constructors: Table<Arc<types::TypeConstructor>>,
    constructors: Table<Arc<types::Constructor>>,
    pattern_synonyms: Table<Arc<types::PatternSynonym>>,
    instances: Table<Instances>,
    equations: Table<Vec<Arc<types::Equation>>>,
    facts: Table<optimise::Facts>,
}

codec_struct!(Interface { tables, fingerprint, has_orphans });
codec_struct!(Tables {
    exports,
    values,
    type_constructors,
    constructors,
    pattern_synonyms,
    instances,
    equations,
    facts,
});

impl Interface {
    pub(crate) fn new(
        module: Symbol,
        names: rename::Summary,
        types: types::Summary,
        facts: optimise::Summary,
    ) -> Interface {
        let has_orphans = types.instances.iter().any(|it| !is_home(module, it.class, it.key()));
        let instances = grouped(types.instances, |instance| instance.class).into_iter();
        let instances = instances.map(|(class, all)| (class, lazy(grouped(all, |it| it.key()))));
        let tables = Tables {
            exports: table(names.exports),
            values: table(types.values),
            type_constructors: table(types.type_constructors),
            constructors: table(types.constructors),
            pattern_synonyms: table(types.pattern_synonyms),
            instances: table(instances),
            equations: table(grouped(types.equations, |equation| equation.family)),
            facts: Lazy::new(facts),
        };
        Interface { fingerprint: codec::fingerprint(&tables), tables, has_orphans }
    }
}

/// Whether `module` declares the class of an instance, or the type constructor at its head.
fn is_home(module: Symbol, class: Name, key: Option<Name>) -> bool {
    class.module() == Some(module) || key.and_then(Name::module) == Some(module)
}

fn table<T: Codec>(entries: impl IntoIterator<Item = (Name, T)>) -> Table<T> {
    Lazy::new(lazy(entries))
}

fn lazy<K: Eq + Hash, T: Codec>(entries: impl IntoIterator<Item = (K, T)>) -> HashMap<K, Lazy<T>> {
    entries.into_iter().map(|(key, entry)| (key, Lazy::new(entry))).collect()
}

fn grouped<K: Eq + Hash, T>(items: Vec<T>, key: impl Fn(&T) -> K) -> HashMap<K, Vec<T>> {
    let mut groups = HashMap::<K, Vec<T>>::default();
    for item in items {
        groups.entry(key(&item)).or_default().push(item);
    }
    groups
}
