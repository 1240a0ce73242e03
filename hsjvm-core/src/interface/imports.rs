//! The stages' view of other modules.

use super::usage::{Question, Usage};
use super::{Interface, Table, Tables, is_home};
use crate::codec::{self, Codec, Lazy};
use crate::names::{HashMap, HashSet, Name, Symbol, WordHasher};
use crate::{optimise, rename, types};
use std::cell::RefCell;
use std::collections::BTreeSet;
use std::hash::Hasher;
use std::sync::Arc;

/// The interfaces that one module can see, and the questions that were asked of them.
pub struct Imports<'a> {
    direct: HashMap<Symbol, &'a Tables>,
    visible: Vec<&'a Tables>,
    by_identity: HashMap<Symbol, &'a Tables>,
    with_orphans: Vec<Symbol>,
    importable: &'a dyn Fn() -> Vec<(Symbol, &'a str)>,
    /// Covers everything that a question could be about.
    fingerprint: u64,
    asked: RefCell<HashSet<Question>>,
}

impl<'a> Imports<'a> {
    /// `direct` has each import under the name that the module writes. `visible` has all that it
    /// imports, directly or not, sorted by identity. `importable` lists the name and text of
    /// every module that it might import, for hints.
    pub fn new(
        direct: &[(Symbol, &'a Interface)],
        visible: &[(Symbol, &'a Interface)],
        importable: &'a dyn Fn() -> Vec<(Symbol, &'a str)>,
    ) -> Imports<'a> {
        let mut hasher = WordHasher::default();
        for (name, interface) in direct.iter().chain(visible) {
            hasher.write_u64(name.content_hash());
            hasher.write_u64(interface.fingerprint);
        }
        let by_name = |modules: &[(Symbol, &'a Interface)]| {
            modules.iter().map(|&(name, interface)| (name, &interface.tables)).collect()
        };
        Imports {
            direct: by_name(direct),
            visible: visible.iter().map(|(_, interface)| &interface.tables).collect(),
            by_identity: by_name(visible),
            with_orphans: visible.iter().filter(|it| it.1.has_orphans).map(|it| it.0).collect(),
            importable,
            fingerprint: hasher.finish(),
            asked: RefCell::default(),
        }
    }

    /// The questions asked so far, with their answers.
    pub(crate) fn usage(&self) -> Usage {
        let asked = self.asked.borrow();
        let answers = asked.iter().map(|&question| (question, self.answer(question))).collect();
        Usage { imports: self.fingerprint, answers: Lazy::new(answers) }
    }

    /// Whether these imports answer every question as the earlier ones did.
    pub fn agree_with(&self, usage: &Usage) -> bool {
        usage.imports == self.fingerprint
            || usage.answers.get().iter().all(|&(question, was)| self.answer(question) == was)
    }

    /// A fingerprint of the entries that a question finds, none of which it decodes.
    fn answer(&self, question: Question) -> u64 {
        match question {
            Question::Export(module, key) => {
                digest(self.exports(module).and_then(|it| it.get(&key)))
            }
            Question::AllExports(module) => digest(self.direct.get(&module).map(|it| &it.exports)),
            Question::Value(name) => digest(self.declared(name, |it| &it.values)),
            Question::TypeConstructor(name) => {
                digest(self.declared(name, |it| &it.type_constructors))
            }
            Question::Constructor(name) => digest(self.declared(name, |it| &it.constructors)),
            Question::PatternSynonym(name) => {
                digest(self.declared(name, |it| &it.pattern_synonyms))
            }
            Question::Instances(class, key) => digest(self.instances_for(class, key)),
            Question::AllInstances(class) => digest(self.everywhere(class, |it| &it.instances)),
            Question::Equations(family) => digest(self.everywhere(family, |it| &it.equations)),
            Question::Facts(name) => digest(self.declared(name, |it| &it.facts)),
            Question::SharedFamilies => codec::fingerprint(&self.families_of_several()),
        }
    }

    fn ask(&self, question: Question) {
        self.asked.borrow_mut().insert(question);
    }

    fn exports(&self, module: Symbol) -> Option<&'a HashMap<Name, Lazy<rename::Entity>>> {
        Some(self.direct.get(&module)?.exports.get())
    }

    /// The entry for `name` in the module that declares it.
    fn declared<T: Codec>(&self, name: Name, table: Select<T>) -> Option<&'a Lazy<T>> {
        table(self.by_identity.get(&name.module()?)?).get().get(&name)
    }

    /// The entries for `name` in all visible modules.
    fn everywhere<T: Codec + 'a>(
        &self,
        name: Name,
        table: Select<T>,
    ) -> impl Iterator<Item = &'a Lazy<T>> {
        self.visible.iter().filter_map(move |&tables| table(tables).get().get(&name))
    }

    /// Looks only where such instances can be, so that its cost does not grow with the program.
    fn instances_for(
        &self,
        class: Name,
        key: Option<Name>,
    ) -> impl Iterator<Item = &'a Lazy<Vec<Arc<types::Instance>>>> {
        let home_of_type = key.and_then(Name::module).filter(|&it| Some(it) != class.module());
        let others = self.with_orphans.iter().copied().filter(move |&it| !is_home(it, class, key));
        class.module().into_iter().chain(home_of_type).chain(others).filter_map(move |module| {
            self.by_identity.get(&module)?.instances.get().get(&class)?.get().get(&key)
        })
    }

    fn families_of_several(&self) -> Vec<Name> {
        let mut seen = HashSet::default();
        let families =
            self.visible.iter().flat_map(|tables| tables.equations.get().keys().copied());
        let repeated: BTreeSet<Name> = families.filter(|&family| !seen.insert(family)).collect();
        repeated.into_iter().collect()
    }
}

type Select<T> = fn(&Tables) -> &Table<T>;

fn digest<'a, T: Codec + 'a>(entries: impl IntoIterator<Item = &'a Lazy<T>>) -> u64 {
    let mut hasher = WordHasher::default();
    for entry in entries {
        hasher.write_u64(entry.fingerprint());
    }
    hasher.finish()
}

fn concatenated<'a, T: Codec + 'a>(
    lists: impl Iterator<Item = &'a Lazy<Vec<Arc<T>>>>,
) -> Vec<Arc<T>> {
    lists.flat_map(Lazy::get).cloned().collect()
}

impl rename::Imports for Imports<'_> {
    fn export(&self, module: Symbol, key: Name) -> Option<&rename::Entity> {
        self.ask(Question::Export(module, key));
        Some(self.exports(module)?.get(&key)?.get())
    }

    fn all_exports(&self, module: Symbol) -> Vec<&rename::Entity> {
        self.ask(Question::AllExports(module));
        self.exports(module).into_iter().flat_map(HashMap::values).map(Lazy::get).collect()
    }

    /// Only errors use this, and a module with errors is not cached.
    fn importable_modules(&self) -> Vec<(Symbol, &str)> {
        (self.importable)()
    }
}

impl types::ImportedTypes for Imports<'_> {
    fn value(&self, name: Name) -> Option<Arc<types::Value>> {
        self.ask(Question::Value(name));
        Some(self.declared(name, |it| &it.values)?.get().clone())
    }

    fn type_constructor(&self, name: Name) -> Option<Arc<types::TypeConstructor>> {
        self.ask(Question::TypeConstructor(name));
        Some(self.declared(name, |it| &it.type_constructors)?.get().clone())
    }

    fn constructor(&self, name: Name) -> Option<Arc<types::Constructor>> {
        self.ask(Question::Constructor(name));
        Some(self.declared(name, |it| &it.constructors)?.get().clone())
    }

    fn pattern_synonym(&self, name: Name) -> Option<Arc<types::PatternSynonym>> {
        self.ask(Question::PatternSynonym(name));
        Some(self.declared(name, |it| &it.pattern_synonyms)?.get().clone())
    }

    fn instances(&self, class: Name, key: Option<Name>) -> Vec<Arc<types::Instance>> {
        self.ask(Question::Instances(class, key));
        concatenated(self.instances_for(class, key))
    }

    fn all_instances(&self, class: Name) -> Vec<Arc<types::Instance>> {
        self.ask(Question::AllInstances(class));
        let everywhere = self.everywhere(class, |it| &it.instances);
        concatenated(everywhere.flat_map(|instances| instances.get().values()))
    }

    fn equations(&self, family: Name) -> Vec<Arc<types::Equation>> {
        self.ask(Question::Equations(family));
        concatenated(self.everywhere(family, |it| &it.equations))
    }

    fn shared_families(&self) -> Vec<Name> {
        self.ask(Question::SharedFamilies);
        self.families_of_several()
    }
}

impl optimise::Imports for Imports<'_> {
    fn facts(&self, name: Name) -> Option<&optimise::Facts> {
        self.ask(Question::Facts(name));
        Some(self.declared(name, |it| &it.facts)?.get())
    }
}
