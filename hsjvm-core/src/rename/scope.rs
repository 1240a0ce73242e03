//! What is in scope at the top level of a module.

use super::{Entity, Imports, WithBuiltins, key};
use crate::names::{HashMap, HashSet, Name, Symbol};
use crate::span::Span;
use crate::syntax::ast::Ident;
use crate::syntax::qualifier;

/// The module's own declarations and its imports. Imported names are looked up on demand.
pub struct Scope {
    /// As the module's header spells it.
    pub(super) module: Symbol,
    pub(super) identity: Symbol,
    pub(super) declared: Vec<Declared>,
    /// Indices into `declared`, by key.
    index: HashMap<Name, usize>,
    /// The pattern synonym that each of the module's synonyms, and each field of one, belongs to.
    pub(super) synonyms: HashMap<Name, Name>,
    /// The place of each fixity declaration, by the key of its operator.
    pub(super) fixities: HashMap<Name, Span>,
    pub(super) imports: Vec<ImportScope>,
}

pub(super) struct Declared {
    pub entity: Entity,
    pub span: Span,
}

pub(super) struct ImportScope {
    pub module: Symbol,
    pub alias: Symbol,
    pub qualified: bool,
    pub implicit: bool,
    /// Whether `listed` is all that is imported, or all that is hidden.
    pub only_listed: bool,
    /// Keys.
    pub listed: HashSet<Name>,
    /// Each entry of the list, with the names that it brings.
    pub items: Vec<(Ident, Vec<Name>)>,
    pub span: Span,
}

/// One way in which a name is in scope.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'a> {
    pub entity: &'a Entity,
    /// The index of the import; `None` for the module's own.
    pub import: Option<usize>,
}

impl ImportScope {
    pub fn admits(&self, key: Name) -> bool {
        self.only_listed == (!self.listed.is_empty() && self.listed.contains(&key))
    }

    pub fn answers_to(&self, qualifier: Option<Symbol>) -> bool {
        match qualifier {
            Some(qualifier) => qualifier == self.alias,
            None => !self.qualified,
        }
    }

    /// All that it brings into scope.
    pub fn entities<'a>(&self, imports: &'a dyn Imports) -> Vec<&'a Entity> {
        if self.only_listed {
            let names = self.items.iter().flat_map(|(_, names)| names);
            return names.filter_map(|&name| imports.export(self.module, key(name))).collect();
        }
        let mut all = imports.all_exports(self.module);
        all.retain(|entity| self.listed.is_empty() || self.admits(key(entity.name)));
        all
    }
}

impl Scope {
    pub(super) fn new(module: Symbol, identity: Symbol) -> Scope {
        let (declared, index, synonyms, fixities, imports) = Default::default();
        Scope { module, identity, declared, index, synonyms, fixities, imports }
    }

    /// Whether a global name can be written in this module, with or without a qualifier.
    pub fn contains(&self, name: Name, imports: &dyn Imports) -> bool {
        self.find(name, &WithBuiltins(imports)).is_some()
    }

    pub(super) fn global(&self, name: Name) -> Name {
        Name::global(name.namespace(), self.identity, name.text())
    }

    pub(super) fn own(&self, key: Name) -> Option<&Declared> {
        self.index.get(&key).map(|&index| &self.declared[index])
    }

    pub(super) fn own_mut(&mut self, key: Name) -> Option<&mut Entity> {
        self.index.get(&key).map(|&index| &mut self.declared[index].entity)
    }

    pub(super) fn add(&mut self, key: Name, declared: Declared) {
        self.index.insert(key, self.declared.len());
        self.declared.push(declared);
    }

    /// Every meaning of a name as it was written, with the most deserving import first.
    pub(super) fn candidates<'a>(
        &'a self,
        written: Name,
        imports: &'a dyn Imports,
    ) -> Vec<Candidate<'a>> {
        let qualifier = qualifier(written);
        let includes_own = qualifier.is_none_or(|qualifier| qualifier == self.module);
        self.search(key(written), includes_own, |import| import.answers_to(qualifier), imports)
    }

    /// A global name, if it is in scope under any qualifier.
    pub(super) fn find<'a>(
        &'a self,
        name: Name,
        imports: &'a dyn Imports,
    ) -> Option<Candidate<'a>> {
        let is_own = name.module() == Some(self.identity);
        let found = self.search(key(name), is_own, |_| !is_own, imports);
        found.into_iter().find(|candidate| candidate.entity.name == name)
    }

    fn search<'a>(
        &'a self,
        key: Name,
        includes_own: bool,
        includes: impl Fn(&ImportScope) -> bool,
        imports: &'a dyn Imports,
    ) -> Vec<Candidate<'a>> {
        let mut found = Vec::new();
        if includes_own && let Some(Declared { entity, .. }) = self.own(key) {
            found.push(Candidate { entity, import: None });
        }
        for (index, import) in self.imports.iter().enumerate() {
            if includes(import)
                && import.admits(key)
                && let Some(entity) = imports.export(import.module, key)
            {
                found.push(Candidate { entity, import: Some(index) });
            }
        }
        // As in GHC, an import list is called redundant before an import without one is.
        found
            .sort_by_key(|found| found.import.is_some_and(|index| self.imports[index].only_listed));
        found
    }
}
