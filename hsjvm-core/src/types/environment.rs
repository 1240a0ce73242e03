//! The declarations that a module can see: its own, its imports', and the wired-in ones.

use std::cell::RefCell;
use std::hash::Hash;
use std::rc::Rc;
use std::sync::Arc;

use super::{
    Constructor, Equation, Instance, PatternSynonym, TypeConstructor, Value, builtin as wired_in,
};
use crate::codec_struct;
use crate::names::{HashMap, Name, Symbol, builtin};

/// What the type checker tells a module's importers, in an order that the source fixes.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub values: Vec<(Name, Arc<Value>)>,
    pub type_constructors: Vec<(Name, Arc<TypeConstructor>)>,
    pub constructors: Vec<(Name, Arc<Constructor>)>,
    pub pattern_synonyms: Vec<(Name, Arc<PatternSynonym>)>,
    /// To be found by `class` and [`Instance::key`].
    pub instances: Vec<Arc<Instance>>,
    /// To be found by `family`.
    pub equations: Vec<Arc<Equation>>,
}

codec_struct!(Summary {
    values,
    type_constructors,
    constructors,
    pattern_synonyms,
    instances,
    equations,
});

/// The summaries of all that a module imports, directly or not. Each question is asked once.
pub trait ImportedTypes {
    fn value(&self, name: Name) -> Option<Arc<Value>>;
    fn type_constructor(&self, name: Name) -> Option<Arc<TypeConstructor>>;
    fn constructor(&self, name: Name) -> Option<Arc<Constructor>>;
    fn pattern_synonym(&self, name: Name) -> Option<Arc<PatternSynonym>>;
    /// The instances of `class` whose [`Instance::key`] is `key`.
    fn instances(&self, class: Name, key: Option<Name>) -> Vec<Arc<Instance>>;
    fn all_instances(&self, class: Name) -> Vec<Arc<Instance>>;
    /// The equations of an open type family or a data family.
    fn equations(&self, family: Name) -> Vec<Arc<Equation>>;
    /// The families to which more than one module adds equations, in a fixed order.
    fn shared_families(&self) -> Vec<Name>;
}

/// A module's own declarations of one sort, and those of other modules that it has asked for.
struct Table<T> {
    entries: RefCell<HashMap<Name, Option<Arc<T>>>>,
    declared: Vec<Name>,
}

impl<T> Table<T> {
    fn new() -> Self {
        Table { entries: RefCell::default(), declared: Vec::new() }
    }

    fn get(&self, name: Name, find: impl FnOnce() -> Option<Arc<T>>) -> Option<Arc<T>> {
        if let Some(entry) = self.entries.borrow().get(&name) {
            return entry.clone();
        }
        let entry = find();
        self.entries.borrow_mut().insert(name, entry.clone());
        entry
    }

    fn insert(&mut self, name: Name, entry: T) {
        if !matches!(self.entries.get_mut().insert(name, Some(Arc::new(entry))), Some(Some(_))) {
            self.declared.push(name);
        }
    }

    fn into_declared(self) -> Vec<(Name, Arc<T>)> {
        let mut entries = self.entries.into_inner();
        self.declared.into_iter().filter_map(|name| Some((name, entries.remove(&name)??))).collect()
    }
}

/// Instances or equations under some key: the imported ones, and then the module's own.
pub type Candidates<T> = Rc<Vec<Arc<T>>>;

struct Index<K, T> {
    own: HashMap<K, Vec<Arc<T>>>,
    combined: RefCell<HashMap<K, Candidates<T>>>,
}

impl<K: Copy + Eq + Hash, T> Index<K, T> {
    fn new() -> Self {
        Index { own: HashMap::default(), combined: RefCell::default() }
    }

    fn get(&self, key: K, imported: impl FnOnce() -> Vec<Arc<T>>) -> Candidates<T> {
        let mut combined = self.combined.borrow_mut();
        let entry = combined.entry(key).or_insert_with(|| {
            let mut all = imported();
            all.extend(self.own.get(&key).into_iter().flatten().cloned());
            Rc::new(all)
        });
        entry.clone()
    }

    fn insert(&mut self, key: K, item: &Arc<T>) {
        self.own.entry(key).or_default().push(item.clone());
        if let Some(all) = self.combined.get_mut().get_mut(&key) {
            Rc::make_mut(all).push(item.clone());
        }
    }

    fn replace(&mut self, key: K, old: &Arc<T>, new: &Arc<T>) {
        let combined = self.combined.get_mut().get_mut(&key).map(Rc::make_mut);
        let items = self.own.get_mut(&key).into_iter().chain(combined).flatten();
        items.filter(|item| Arc::ptr_eq(item, old)).for_each(|item| *item = new.clone());
    }
}

pub struct Environment<'a> {
    module: Symbol,
    imports: &'a dyn ImportedTypes,
    values: Table<Value>,
    type_constructors: Table<TypeConstructor>,
    constructors: Table<Constructor>,
    pattern_synonyms: Table<PatternSynonym>,
    instances_by_key: Index<(Name, Option<Name>), Instance>,
    instances_by_class: Index<Name, Instance>,
    equations_by_family: Index<Name, Equation>,
    instances: Vec<Arc<Instance>>,
    instance_positions: HashMap<Name, usize>,
    equations: Vec<Arc<Equation>>,
}

impl<'a> Environment<'a> {
    pub fn new(module: Symbol, imports: &'a dyn ImportedTypes) -> Environment<'a> {
        Environment {
            module,
            imports,
            values: Table::new(),
            type_constructors: Table::new(),
            constructors: Table::new(),
            pattern_synonyms: Table::new(),
            instances_by_key: Index::new(),
            instances_by_class: Index::new(),
            equations_by_family: Index::new(),
            instances: Vec::new(),
            instance_positions: HashMap::default(),
            equations: Vec::new(),
        }
    }

    /// The module being checked.
    pub fn module(&self) -> Symbol {
        self.module
    }

    fn is_imported(&self, name: Name) -> bool {
        name.module().is_some_and(|module| module != self.module && module != builtin::module())
    }

    pub fn value(&self, name: Name) -> Option<Arc<Value>> {
        self.values.get(name, || self.is_imported(name).then(|| self.imports.value(name))?)
    }

    pub fn type_constructor(&self, name: Name) -> Option<Arc<TypeConstructor>> {
        self.type_constructors.get(name, || match self.is_imported(name) {
            true => self.imports.type_constructor(name),
            false => wired_in::type_constructor(name).map(Arc::new),
        })
    }

    pub fn constructor(&self, name: Name) -> Option<Arc<Constructor>> {
        self.constructors.get(name, || match self.is_imported(name) {
            true => self.imports.constructor(name),
            false => wired_in::constructor(name).map(Arc::new),
        })
    }

    pub fn pattern_synonym(&self, name: Name) -> Option<Arc<PatternSynonym>> {
        let find = || self.is_imported(name).then(|| self.imports.pattern_synonym(name))?;
        self.pattern_synonyms.get(name, find)
    }

    /// The instances of `class` whose [`Instance::key`] is `key`.
    pub fn instances(&self, class: Name, key: Option<Name>) -> Candidates<Instance> {
        self.instances_by_key.get((class, key), || self.imports.instances(class, key))
    }

    /// Prefer [`Environment::instances`]: after this, any new instance recompiles the module.
    pub fn all_instances(&self, class: Name) -> Candidates<Instance> {
        self.instances_by_class.get(class, || self.imports.all_instances(class))
    }

    pub fn equations(&self, family: Name) -> Candidates<Equation> {
        self.equations_by_family.get(family, || self.imports.equations(family))
    }

    pub fn shared_families(&self) -> Vec<Name> {
        self.imports.shared_families()
    }

    /// Like the other `declare` methods, this replaces an earlier declaration of the name.
    pub fn declare_value(&mut self, name: Name, value: Value) {
        self.values.insert(name, value);
    }

    pub fn declare_type_constructor(&mut self, declared: TypeConstructor) {
        self.type_constructors.insert(declared.name, declared);
    }

    pub fn declare_constructor(&mut self, declared: Constructor) {
        self.constructors.insert(declared.name, declared);
    }

    pub fn declare_pattern_synonym(&mut self, declared: PatternSynonym) {
        self.pattern_synonyms.insert(declared.name, declared);
    }

    /// An instance that replaces one with the same dictionary must keep its head.
    pub fn declare_instance(&mut self, declared: Instance) {
        let (class, key) = (declared.class, declared.key());
        let new = Arc::new(declared);
        if let Some(&position) = self.instance_positions.get(&new.dictionary) {
            let old = std::mem::replace(&mut self.instances[position], new.clone());
            self.instances_by_key.replace((class, key), &old, &new);
            self.instances_by_class.replace(class, &old, &new);
        } else {
            self.instances_by_key.insert((class, key), &new);
            self.instances_by_class.insert(class, &new);
            self.instance_positions.insert(new.dictionary, self.instances.len());
            self.instances.push(new);
        }
    }

    pub fn declare_equation(&mut self, declared: Equation) {
        let new = Arc::new(declared);
        self.equations_by_family.insert(new.family, &new);
        self.equations.push(new);
    }

    pub fn into_summary(self) -> Summary {
        Summary {
            values: self.values.into_declared(),
            type_constructors: self.type_constructors.into_declared(),
            constructors: self.constructors.into_declared(),
            pattern_synonyms: self.pattern_synonyms.into_declared(),
            instances: self.instances,
            equations: self.equations,
        }
    }
}
