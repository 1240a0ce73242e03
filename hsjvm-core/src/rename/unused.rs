//! Warnings about imports and bindings that nothing uses.

use super::Renamer;
use super::error::Problem;
use crate::extension::Warning;
use crate::names::{HashSet, Name};
use crate::span::Span;
use crate::syntax::ast::Module;

impl Renamer<'_> {
    pub(super) fn warn_of_unused(&mut self, warning: Warning, name: Name, span: Span) {
        if self.options.warnings.has(warning) && !name.as_str().starts_with('_') {
            self.report(span, Problem::Unused(warning, name));
        }
    }

    pub(super) fn warn_of_unused_globals(&mut self, module: &Module) {
        if self.options.warnings.has(Warning::UnusedImports) {
            self.unused_imports();
        }
        if self.options.warnings.has(Warning::UnusedTopBinds) {
            self.unused_top_level_bindings(module);
        }
    }

    fn unused_imports(&mut self) {
        let useful: HashSet<usize> = self.used_imports.iter().map(|&(import, _)| import).collect();
        for (index, import) in self.scope.imports.iter().enumerate() {
            // `import M ()` is there for its instances.
            if import.implicit || import.only_listed && import.items.is_empty() {
                continue;
            }
            if !useful.contains(&index) {
                self.report(import.span, Problem::UnusedImport(import.module));
                continue;
            }
            for (item, names) in &import.items {
                if !names.iter().any(|&name| self.used_imports.contains(&(index, name))) {
                    self.report(item.span, Problem::UnusedItem(item.name, import.module));
                }
            }
        }
    }

    fn unused_top_level_bindings(&mut self, module: &Module) {
        let exported =
            module.exported.iter().map(|name| *self.scope.synonyms.get(name).unwrap_or(name));
        let mut live: HashSet<_> =
            exported.chain(self.locals.mentioned_outside_bindings()).collect();
        for group in module.values.groups.iter().rev() {
            let binders = || group.bindings.iter().flat_map(|binding| &binding.binders);
            let counts = |name: Name| live.contains(&name) || name.as_str().starts_with('_');
            if binders().any(|binder| counts(binder.name.name)) {
                live.extend(group.bindings.iter().flat_map(|binding| &binding.free));
            }
            for binder in binders().filter(|binder| !live.contains(&binder.name.name)) {
                self.warn_of_unused(Warning::UnusedTopBinds, binder.name.name, binder.name.span);
            }
        }
    }
}
