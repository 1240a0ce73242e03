//! Advice for a name that is not in scope: a similar one, or the import that would supply it.

use super::catalogue::Catalogue;
use super::error::Problem;
use super::imports::in_namespace;
use super::{Imports, Renamer, key};
use crate::names::{Name, Namespace, Symbol};
use crate::span::Span;
use crate::spelling::{alternatives, near_misses};
use crate::syntax::qualifier;

/// A hint takes a search through all that is in scope, so only the first errors get one.
const MAX_HINTED: usize = 30;

pub fn did_you_mean(wanted: Name, candidates: impl Iterator<Item = Name>) -> Option<String> {
    let alike = candidates.filter(|candidate| {
        candidate.namespace() == wanted.namespace()
            && candidate.is_constructor() == wanted.is_constructor()
    });
    let prefix = qualifier(wanted).map_or(String::new(), |qualifier| format!("{qualifier}."));
    let close = near_misses(wanted.as_str(), alike.map(Name::as_str));
    let close: Vec<_> = close.iter().map(|name| format!("`{prefix}{name}`")).collect();
    (!close.is_empty()).then(|| format!("did you mean {}?", alternatives(&close)))
}

/// For an entry of an import list that `module` does not export.
pub fn for_import(module: Symbol, name: Name, imports: &dyn Imports) -> Option<String> {
    let constructor = imports.export(module, in_namespace(Namespace::Value, name));
    match constructor.and_then(|constructor| constructor.parent) {
        Some(parent) => Some(format!("it is a constructor: import `{parent}({})`", item(name))),
        None => did_you_mean(name, imports.all_exports(module).iter().map(|entity| entity.name)),
    }
}

/// A name as an import list spells it.
fn item(name: Name) -> String {
    if name.is_operator() { format!("({})", name.text()) } else { name.text().to_string() }
}

impl Renamer<'_> {
    pub(super) fn not_in_scope(&mut self, name: Name, span: Span) {
        let hints = self.scope_hints(name);
        self.report(span, Problem::NotInScope { name, hints });
    }

    pub(super) fn has_time_for_hints(&self) -> bool {
        self.problems.len() < MAX_HINTED
    }

    pub(super) fn scope_hints(&mut self, name: Name) -> Vec<String> {
        if !self.has_time_for_hints() {
            return Vec::new();
        }
        if let Some(hint) = self.among_imports(name) {
            return vec![hint];
        }
        self.similar_name(name).into_iter().chain(self.missing_import(name)).collect()
    }

    fn similar_name(&self, name: Name) -> Option<String> {
        let qualifier = qualifier(name);
        let locals = self.locals.names(name.namespace()).filter(|_| qualifier.is_none());
        let own = self.scope.declared.iter().map(|own| &own.entity);
        let own = own.filter(|_| qualifier.is_none_or(|qualifier| qualifier == self.scope.module));
        let imports = self.scope.imports.iter().filter(|import| import.answers_to(qualifier));
        let imported = imports.flat_map(|import| import.entities(self.imports));
        did_you_mean(name, locals.chain(own.chain(imported).map(|entity| entity.name)))
    }

    /// For a name that an imported module exports, but not in a way that reaches it.
    fn among_imports(&self, name: Name) -> Option<String> {
        let (key, qualifier) = (key(name), qualifier(name));
        let mut exporters: Vec<_> = (self.scope.imports.iter())
            .filter_map(|import| Some((import, self.imports.export(import.module, key)?)))
            .collect();
        exporters.sort_by_key(|(import, _)| (!import.answers_to(qualifier), import.implicit));
        let (import, entity) = exporters.first()?;
        let module = import.module;
        match (import.answers_to(qualifier), import.only_listed) {
            (true, true) => {
                let entry = match entity.parent.filter(|_| name.is_constructor()) {
                    Some(parent) => format!("{}({})", item(parent), item(name)),
                    None => item(name),
                };
                Some(format!("add `{entry}` to the import of `{module}`"))
            }
            (true, false) => Some(format!("the import of `{module}` hides it")),
            _ if import.implicit || !import.admits(key) => None,
            _ => Some(format!("write `{}.{key}`, as `{module}` is imported", import.alias)),
        }
    }

    fn missing_import(&mut self, name: Name) -> Option<String> {
        if name.namespace() == Namespace::Type && !name.is_constructor() && !name.is_operator() {
            return None;
        }
        let qualifier = qualifier(name);
        let imported = self.scope.imports.iter().filter(|import| import.answers_to(qualifier));
        let imported: Vec<_> = imported.map(|import| import.module).collect();
        if let (Some(_), [module, ..]) = (qualifier, &imported[..]) {
            return Some(format!("`{module}` does not export `{}`", name.text()));
        }
        let catalogue = self.catalogue.get_or_insert_with(|| Catalogue::new(self.imports));
        let mut modules = catalogue.exporters(name, self.imports);
        modules.retain(|module| !imported.contains(module) && *module != self.scope.module);
        let lines: Vec<_> = match qualifier {
            Some(alias) if modules.contains(&alias) => vec![format!("`import qualified {alias}`")],
            Some(alias) => {
                let resembles = |module: &Symbol| {
                    module.as_str().split('.').any(|part| part.starts_with(alias.as_str()))
                };
                if modules.iter().any(resembles) {
                    modules.retain(resembles);
                }
                let line = |module| format!("`import qualified {module} as {alias}`");
                modules.iter().take(2).map(line).collect()
            }
            None => modules.iter().take(3).map(|module| format!("`import {module}`")).collect(),
        };
        (!lines.is_empty()).then(|| format!("add {}", alternatives(&lines)))
    }
}
